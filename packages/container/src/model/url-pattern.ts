/** Why a `url-pattern` is not valid, with the remedy, or null if it is valid. */
export function urlPatternFault(pattern: string): string | null {
  const name = `url-pattern ${JSON.stringify(pattern)}`;
  if (pattern === '') return null;
  if (/[\r\n]/.test(pattern)) return `${name} holds a line break. Give each pattern a url-pattern of its own.`;
  if (pattern.startsWith('*.')) {
    if (!pattern.includes('/')) return null;
    return `${name} mixes an extension with a path. Use "${pattern.split('/')[0]}", or a path prefix such as "/name/*".`;
  }
  const rooted = pattern.startsWith('/') ? pattern : `/${pattern}`;
  const star = rooted.indexOf('*.');
  if (star >= 0) {
    const prefix = rooted.slice(0, rooted.lastIndexOf('/', star) + 1);
    const extension = rooted.slice(star).split('/')[0];
    return `${name} mixes a path prefix with an extension. Use "${prefix}*" or "${extension}".`;
  }
  if (rooted === pattern) return null;
  return `${name} starts with neither "/" nor "*.". Use "${/^\.\w+$/.test(pattern) ? `*${pattern}` : rooted}".`;
}

/** Why a valid pattern will not match what its author most likely meant, with the remedy, or null. */
export function urlPatternDoubt(pattern: string): string | null {
  const name = `url-pattern ${JSON.stringify(pattern)}`;
  if (pattern.startsWith('*.')) {
    if (pattern.includes('*', 1)) return `${name} takes its second "*" literally. Use "/*", or one extension.`;
    const dot = pattern.lastIndexOf('.');
    if (dot === 1) return null;
    return `${name} never selects a servlet, as an extension is what follows the last dot. Use "*${pattern.slice(dot)}".`;
  }
  const star = pattern.replace(/\/\*$/, '').indexOf('*');
  if (star < 0) return null;
  const prefix = pattern.slice(0, star).replace(/\/$/, '');
  return `${name} takes "*" literally, as it is a wildcard only in a final "/*". For a path prefix use "${prefix}/*".`;
}

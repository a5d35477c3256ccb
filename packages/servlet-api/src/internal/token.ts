const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** Whether `text` is a token of RFC 9110, as the names of methods, headers and cookies must be. */
export function isToken(text: string): boolean {
  return TOKEN.test(text);
}

const PATHS = [
  ...['/one', '/both', '/narrowing', '/below', '/handing', '/starting', '/wrapped.jsp', '/trailers'],
  ...['/shelf.jsp?label=new&labelString=x', '/hidden.jsp', '/caught.jsp', '/null.jsp'],
  ...['call', 'loop', 'deep', 'array', 'wrapped', 'task'].map((how) => `/failing/${how}`),
];

/** The status and text of each answer, by path. */
export async function play(origin) {
  const answers = {};
  for (const path of PATHS) {
    const response = await fetch(origin + path);
    answers[path] = `${response.status} ${(await response.text()).trim()}`;
  }
  return answers;
}

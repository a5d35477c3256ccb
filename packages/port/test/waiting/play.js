/** Each row's requests are sent at once, and the rows in turn. */
export const ROUNDS = [
  ['/unit?name=first'],
  ['/unit?name=ann', '/unit?name=bob', '/unit?name=cy'],
  ['/once', '/once?again', '/once?more', '/declared.jsp', '/declared.jsp?again'],
  ['/made', '/added'],
  ['/down'],
  ['/down?again'],
  ['/retried'],
  ['/actions.jsp?owner=ann&count=2', '/el.jsp?name=total', '/statics.jsp', '/tags.jsp', '/tags.jsp?again'],
  ['/named.jsp?name=shop.Greet', '/named.jsp?name=shop.Nothing', '/named.jsp?name=..%2Fx'],
];

/** The text of each answer, or its status if that is an error. */
export async function play(origin) {
  const answers = {};
  for (const paths of ROUNDS) {
    const texts = paths.map((path) =>
      fetch(origin + path).then((answer) => (answer.ok ? answer.text() : answer.status)),
    );
    for (const [index, text] of (await Promise.all(texts)).entries()) answers[paths[index]] = text;
  }
  return answers;
}

import { type Markup, markup } from '@nodelet/examples/common';
import { HttpServlet, type HttpServletRequest, type HttpServletResponse } from '@nodelet/servlet-api';

/** Cookies and credentials of other applications on this host arrive here too. A script must not learn them. */
const SECRET_HEADER = /^(cookie|(proxy-)?authorization)$/i;

/** Shows what a request brought. */
export default class GetPostServlet extends HttpServlet {
  protected override doGet(request: HttpServletRequest, response: HttpServletResponse): void {
    const form = markup`
      <section>
        <h2>Send a POST</h2>
        <form action="get_post" method="post">
          <p>The form has two hidden fields named <code>variable1</code>, and this one.</p>
          <input type="hidden" name="variable1" value="one">
          <input type="hidden" name="variable1" value="two">
          <label>variable2 <input name="variable2" value="three"></label>
          <button class="primary" name="button" value="submit">Submit</button>
        </form>
      </section>`;
    sendPage(request, response, [parameters(request), form, headers(request)]);
  }

  protected override doPost(request: HttpServletRequest, response: HttpServletResponse): void {
    sendPage(request, response, [
      parameters(request),
      headers(request),
      markup`<p><a href="get_post">Back to GET</a></p>`,
    ]);
  }
}

/** The JavaScript way: a getter read as a property, and an enumeration in `for…of`. */
function headers(request: HttpServletRequest): Markup {
  const rows: Markup[] = [];
  for (const name of request.headerNames) {
    rows.push(row(name, SECRET_HEADER.test(name) ? ['(not shown)'] : [...request.getHeaders(name)]));
  }
  return table('Headers', rows);
}

/** The Java way, which works as well. */
function parameters(request: HttpServletRequest): Markup {
  const rows: Markup[] = [];
  const names = request.getParameterNames();
  while (names.hasMoreElements()) {
    const name = names.nextElement();
    rows.push(row(name, request.getParameterValues(name) ?? []));
  }
  return table('Parameters', rows);
}

function row(name: string, values: readonly string[]): Markup {
  return markup`\n<tr><th scope="row">${name}</th><td>${values.map((value) => markup`<div>${value}</div>`)}</td></tr>`;
}

function table(title: string, rows: readonly Markup[]): Markup {
  const content = rows.length === 0 ? markup`<p>None</p>` : markup`<table>${rows}\n</table>`;
  return markup`\n<section id="${title.toLowerCase()}"><h2>${title}</h2>${content}</section>`;
}

function sendPage(request: HttpServletRequest, response: HttpServletResponse, sections: readonly Markup[]): void {
  response.setContentType('text/html;charset=UTF-8');
  response.getWriter().println(markup`<!doctype html>
<html lang="en">
<head>
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${request.method} request</title>
  <link rel="stylesheet" href="style.css">
</head>
<body>
<header>
  <h1>${request.method} request</h1>
  <p>To <code>${request.requestURI}</code>, at ${new Date().toUTCString()}.</p>
</header>
<main>${sections}
</main>
</body>
</html>`);
}

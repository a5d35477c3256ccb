import { expect } from 'chai';
import { attribute, classes, CORE, OWN, servlet, tag, TAGS, tld, TS, TS_TAG, webXml, withApp } from '../pages.js';

const PAUSE = 'await new Promise((resolve) => setTimeout(resolve, 2));';

describe('pages that are called the Java way, and pages that wait', () => {
  const site = withApp({
    'WEB-INF/web.xml': webXml(servlet('Slow') + servlet('Around')),
    'WEB-INF/x.tld': tld(
      ['Thrice', 'Copy', 'AwaitedCopy', 'Careful', 'Careless'].map((name) => tag(name, 'scriptless')).join('') +
        tag('Classic', 'JSP') +
        tag('Include', 'empty', attribute('path')) +
        '<function><name>id</name><function-class>x.Bean</function-class><function-signature>int id(int)</function-signature></function>',
    ),
    ...classes({
      Bean: '{ static id(n) { return n; } }',
      Other: '{}',
      Slow: `extends api.HttpServlet { async doGet(request, response) { ${PAUSE}
        if (request.getParameter('fail')) throw new Error('slow failure');
        response.getWriter().print('slow'); response.getWriter().close(); } }`,
      Around: `extends api.HttpServlet { doGet(request, response) {
        response.getWriter().print('head ');
        const result = request.getRequestDispatcher(request.getParameter('page')).include(request, response);
        response.getWriter().print(' foot ' + result); } }`,
      Thrice: `extends jsp.SimpleTagSupport { doTag() {
        for (let i = 1; i <= 3; i++) {
          this.getJspContext().setAttribute('i', i);
          this.getJspContext().getOut().print('<');
          this.getJspBody().invoke(null);
          this.getJspContext().getOut().print('>');
        } } }`,
      Copy: `extends jsp.SimpleTagSupport { doTag() {
        const copy = new api.StringWriter(); this.getJspBody().invoke(copy); this.getJspContext().getOut().print('(' + copy + ')'); } }`,
      AwaitedCopy: `extends jsp.SimpleTagSupport { async doTag() {
        for (const round of [1, 2]) {
          const copy = new api.StringWriter(); await this.getJspBody().invoke(copy); this.getJspContext().getOut().print('(' + copy + ')');
        } } }`,
      Careful: `extends jsp.SimpleTagSupport { async doTag() {
        try { await this.getJspBody().invoke(null); } catch (error) { this.getJspContext().getOut().print('caught ' + error.message); } } }`,
      Careless: `extends jsp.SimpleTagSupport { async doTag() { await null; this.getJspBody().invoke(null); } }`,
      Classic: `extends jsp.BodyTagSupport {
        async doStartTag() { ${PAUSE} return 2; }
        async doAfterBody() { ${PAUSE} this.getPreviousOut().print(this.bodyContent.getString().toUpperCase()); return 0; }
        async doEndTag() { return 6; } }`,
      Include: `extends jsp.TagSupport { setPath(path) { this.path = path; }
        doEndTag() { const out = this.pageContext.getOut(); out.print('<'); this.pageContext.include(this.path, false); out.print('>'); return 6; } }`,
    }),
    'WEB-INF/word.js': "export const word = 'word';",
    'WEB-INF/tags/wrap.tag': '<%@ tag dynamic-attributes="rest" %>[<jsp:doBody/>]',
    'WEB-INF/tags/pause.tag': `${TS_TAG}<% ${PAUSE} %><jsp:doBody var="body"/>paused \${body}`,
    'error.jsp': '<%@ page isErrorPage="true" language="typescript" %>error: <%= exception.getMessage() %>',
    'browser.jsp': '<script type="module">\nimport "./browser.js";\n</script>',
    'browser.js': 'globalThis.browserCodeRan = true;',
  });
  const HEAD = `${CORE}${OWN}${TAGS}<%@ page errorPage="/error.jsp" %>`;
  const SLOW = '<jsp:include page="/Slow"/>';
  const FAILS = '<jsp:include page="/Slow?fail=1"/>';
  const gives = (title, text, expected) => {
    const page = site.page(HEAD + text);
    it(title, async () => expect(await page()).to.equal(expected));
  };

  const busy = site.page(
    `${TS}${HEAD}<%@ taglib prefix="fn" uri="jakarta.tags.functions" %><%@ page import="x.*, java.util.*" %>` +
      "<%! import { word } from '/WEB-INF/word.js'; %>" +
      '<jsp:useBean id="b" class="x.Bean"/><t:wrap a="1"><x:Copy>${x:id(1)}${fn:length("ab")}</x:Copy></t:wrap>' +
      '<%= await word %><% new Other(); new ArrayList(); Integer.parseInt("1"); await pageContext.include("/browser.js", false) %>',
  );
  it('has finished on return from the very first include, whatever the page needs', async () => {
    const text = await site.app.text(`/Around?page=${busy.path}`);
    expect(text).to.equal('head [(12)]wordglobalThis.browserCodeRan = true; foot undefined');
  });

  it('does not load the modules that a page imports for the browser', () => {
    expect(globalThis.browserCodeRan).to.equal(undefined);
  });

  gives(
    'waits for an include in a loop',
    `<c:forEach var="n" begin="1" end="2">\${n}${SLOW}</c:forEach>.`,
    '1slow2slow.',
  );
  gives(
    'waits inside buffered bodies',
    `<c:set var="v">a${SLOW}b</c:set><x:Classic>\${v}${SLOW}</x:Classic>.`,
    'ASLOWBSLOW.',
  );
  gives('waits inside tag files', `<t:wrap><t:pause>${SLOW}</t:pause></t:wrap>.`, '[paused slow].');
  gives('waits for a forward', 'dropped<jsp:forward page="/Slow"/>', 'slow');
  gives(
    'keeps order and variables for a handler that does not wait for its body',
    `<x:Thrice>\${i}<c:set var="v">${SLOW}</c:set>\${v}\${i}<c:set var="n" value="\${i}"/></x:Thrice>\${n}`,
    '<1slow1><2slow2><3slow3>3',
  );
  gives(
    'keeps order where such handlers are nested',
    `<x:Thrice><x:Include path="/Slow"/><x:Include path="/Slow"/></x:Thrice>.`,
    `${'<<slow><slow>>'.repeat(3)}.`,
  );
  gives(
    'keeps order for a scriptlet that does not wait',
    `${TS}a<% pageContext.include('/Slow'); %>b<% pageContext.include('/Slow'); out.flush(); %>c`,
    'aslowbslowc',
  );
  gives('fills the writer of a handler that waits', `<x:AwaitedCopy>a${SLOW}</x:AwaitedCopy>.`, '(aslow)(aslow).');
  gives(
    'lets a handler that waits catch the error of its body',
    `<x:Careful>${FAILS}</x:Careful>.`,
    'caught slow failure.',
  );
  gives(
    'gives c:catch a late error',
    `<c:catch var="e"><x:Thrice>${FAILS}</x:Thrice></c:catch> \${e.message}`,
    '< slow failure',
  );
  gives('gives the error page a late error', `dropped<t:wrap>${FAILS}</t:wrap>`, 'error: slow failure');
  gives('ends only after a body that an async handler left behind', `<x:Careless>${SLOW}</x:Careless>`, 'slow');
  gives(
    'reports an error thrown while an include is under way',
    `${TS}<% pageContext.include('/Slow', false); throw new Error('early'); %>`,
    'error: early',
  );

  const early = site.page(`${HEAD}<x:Copy>${SLOW}</x:Copy>`);
  it('fails aloud where a handler reads its writer too early', async () => {
    expect(await early()).to.match(/^error: .* Make doTag async, and await invoke\(\)\.$/);
  });

  const shared = site.page(`${HEAD}<c:forEach var="n" items="\${paramValues.n}">${SLOW}\${n}</c:forEach>`);
  it('keeps requests apart while they wait', async () => {
    const answers = await Promise.all([1, 2, 3].map((n) => shared(`?n=${n}&n=${n}`)));
    expect(answers).to.deep.equal(['slow1slow1', 'slow2slow2', 'slow3slow3']);
  });
});

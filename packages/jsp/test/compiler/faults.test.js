import { expect } from 'chai';
import { classes, CORE, OWN, problemsIn, tag, TAGS, tld, TS } from '../pages.js';

const JSP = 'xmlns:jsp="http://java.sun.com/JSP/Page"';

/** Each page has `¦` where the fault is to be reported. */
const PAGES = [
  ['¦<%-- a', 'This comment is not closed.'],
  ['a ¦<% b', 'This scriptlet is not closed.'],
  ['¦<jsp:scriptlet>a', '<jsp:scriptlet> is not closed.'],
  ['¦<%@ page a="b" >', 'This directive is not closed.'],
  ['¦<%@ pgae %>', 'Did you mean "page"?'],
  ['¦<%@ attribute name="a" %>', 'belongs in a tag file'],
  ['<%@ page ¦contenttype="a" %>', 'Did you mean "contentType"?'],
  ['<%@ page ¦session="no" %>', 'must be "true" or "false"'],
  ['<%@ page ¦buffer="8k" %>', 'a size such as "16kb"'],
  ['<%@ page buffer="none" ¦autoFlush="false" %>', 'must have autoFlush on'],
  ['<%@ page ¦language="groovy" %>', 'Use "typescript".'],
  ['<%@ page ¦extends="a.B" %>', 'cannot extend'],
  ['<%@ page info="a" %>\n<%@ page ¦info="b" %>', 'but "a" at a.jsp:2'],
  ['¦<%@ page pageEncoding="UTF-9" %>', 'The encoding "UTF-9" is not known.'],
  ['¦<%@ include %>', 'needs a "file"'],
  ['¦<%@ include file="../secret" %>', 'leads outside the application'],
  ['¦<%@ taglib uri="jakarta.tags.core" %>', 'needs a "prefix"'],
  ['¦<%@ taglib prefix="d" %>', 'needs one of "uri" and "tagdir"'],
  ['¦<%@ taglib prefix="c" uri="urn:x" %>', 'already stands for'],
  ['¦<%@ taglib prefix="d" tagdir="/tags" %>', 'must begin with /WEB-INF/tags'],
  ['¦<%@ taglib prefix="d" uri="/WEB-INF/d.tld" %>', 'no tag library descriptor at "/WEB-INF/d.tld"'],
  [
    '¦<%@ taglib prefix="d" uri="http://java.sun.com/jsp/jst1/core" %>',
    'Did you mean "http://java.sun.com/jsp/jstl/core"?',
  ],
  ['¦<%@ taglib prefix="d" uri="http://example.test/tags" %>', 'jars are not read'],
  ['<%@ taglib prefix="s" uri="jakarta.tags.xml" %>¦<s:parse/>', 'xml tags are not supported'],
  ['¦<c:foreach/>', 'Did you mean "forEach"?'],
  ['¦<c:if test="a">\n<p>', '<c:if> is not closed.'],
  ['<c:if test="a">¦</c:when>', 'Expected </c:if> here.'],
  ['<c:if ¦test>', 'has no value'],
  ['<c:if test=¦a>', 'in quotes'],
  ['<c:if test=¦"a>', 'is not closed'],
  ['<c:out value="¦${a["b"]}"/>', 'the other kind of quote'],
  ['<c:out value="a" ¦value="b"/>', 'twice'],
  ['<c:out value="a"¦;/>', 'Expected an attribute'],
  ['<c:out value="${a} ${b ¦c}"/>', ''],
  ['${a +¦}', ''],
  ['¦#{a}', 'deferred expression'],
  ['¦<c:set var="a" value="b">c</c:set>', 'both a "value" and a body'],
  ['¦<d:if/><%@ taglib prefix="d" uri="jakarta.tags.core" %>', 'used before its taglib directive'],
  ['<%@ taglib prefix="f" uri="jakarta.tags.fmt" %>¦<f:param value="a"/>', 'belongs inside <f:message>'],
  ['<%@ taglib prefix="f" uri="jakarta.tags.fmt" %><f:setLocale value="de" ¦scope="all"/>', 'is not one of'],
  ['¦<c:out/>', 'needs the attribute "value"'],
  ['<c:set ¦var="${a}"/>', 'must be fixed text'],
  ['<c:set ¦var=""/>', 'is empty'],
  ['<c:set var="a" ¦scope="sesion"/>', 'Did you mean "session"?'],
  ['<c:if test="a" ¦scope="page"/>', 'but no "var"'],
  ['¦<c:set value="a"/>', 'needs a "var"'],
  ['¦<c:forEach begin="1"/>', 'both "begin" and "end"'],
  ['<c:forEach items="a" ¦step="two"/>', 'whole number'],
  ['¦<c:when test="a"/>', 'directly inside <c:choose>'],
  ['¦<c:choose> </c:choose>', 'at least one "when"'],
  ['<c:choose>¦<!-- a --></c:choose>', 'can hold only'],
  ['<c:choose><c:otherwise/>¦<c:when test="a"/></c:choose>', 'must be the last'],
  ['¦<c:param name="a"/>', 'belongs inside'],
  ['¦<c:remove var="a">b</c:remove>', 'cannot have a body'],
  ['<c:out><jsp:attribute name="value"/>¦b</c:out>', 'goes in one <jsp:body>'],
  ['¦<jsp:usebean/>', 'Did you mean "useBean"?'],
  ['¦<jsp:param name="a" value="b"/>', 'directly inside <jsp:include>'],
  ['<jsp:include page="a">¦b</jsp:include>', 'only <jsp:param>'],
  ['<jsp:text>¦<b></jsp:text>', 'cannot hold elements'],
  ['¦<jsp:element/>', 'the one attribute "name"'],
  ['¦<jsp:doBody/>', 'belongs in a tag file'],
  ['¦<jsp:useBean id="a"/>', 'needs a "class" or a "type"'],
  ['<jsp:useBean id="a" ¦class="x.Baen"/>', 'Did you mean "Bean"?'],
  ['<jsp:useBean id="a" ¦class="java.util.Absent"/>', 'not among the classes that Nodelet provides'],
  [`${TS}<jsp:useBean id="a" type="a" ¦scope="session"/>`, 'no session scope'],
  ['<jsp:setProperty name="a" property="*" ¦value="b"/>', 'cannot have a "value"'],
  ['¦<x:Absent/>', 'The class x.Absent is not in WEB-INF/classes.'],
  ['¦<%= new Date() %>', 'nodelet port'],
  [`${TS}<t:plain>¦<%= 1 %></t:plain>`, 'The body of <t:plain> cannot have scripts'],
  [`${TS}<%\n  const a = 1;\n  let b: ¦= 2; %>`, 'Unexpected "="'],
  [`${TS}<% [1].forEach(() => { %>¦<t:plain/><% }); %>`, 'Use a for loop.'],
  [`${TS}<% if (true) { %>a¦`, 'close what they open'],
  [`${'<c:if test="a">'.repeat(200)}¦<c:if test="a">`, 'nested more than 200 deep'],
];
const TAG_FILES = [
  ['¦<%@ page session="false" %>', 'Use "tag" here'],
  ['<%@ tag ¦body-content="JSP" %>', 'empty, scriptless or tagdependent'],
  ['<%@ attribute name="a" %>¦<%@ variable name-given="a" %>', 'already has an attribute or variable'],
  ['¦<%@ attribute name="a" fragment="true" type="String" %>', 'cannot have a "type"'],
  ['¦<%@ variable alias="a" %>', 'needs "name-given"'],
  ['¦<%@ variable name-from-attribute="a" alias="b" %>', 'rtexprvalue="false"'],
  ['¦<%@ variable name-given="a" scope="page" %>', 'NESTED, AT_BEGIN or AT_END'],
  ['<jsp:invoke ¦fragment="a"/>', 'declares no attribute "a"'],
];
const DOCUMENTS = [
  ['<a><b></a¦>', 'not well-formed'],
  ['<a>\n¦${b</a>', 'not closed'],
  [`<jsp:text ${JSP}>¦<b/></jsp:text>`, 'cannot hold elements'],
  [`<a ${JSP}>¦<jsp:output doctype-system="a"/></a>`, 'needs both'],
];
const TLDS = [
  ['¦<web-app/>', 'begins with <taglib>'],
  ['<taglib>¦<tag><name>a</name></tag></taglib>', '<tag> needs a <tag-class>.'],
  [`<taglib>¦${tag('Bean', 'some')}</taglib>`, 'is not one of'],
  ['<taglib>¦<tag-file><name>a</name><path>/a.tag</path></tag-file></taglib>', 'no tag file "/a.tag"'],
  [
    '<taglib>¦<function><name>a</name><function-class>x.Bean</function-class><function-signature>a</function-signature></function></taglib>',
    'is not of the form',
  ],
];

describe('checking pages', () => {
  const SOUND = {
    'WEB-INF/x.tld': tld(tag('Absent', 'empty')),
    'WEB-INF/tags/plain.tag': '',
    ...classes({ Bean: '{ static { throw new Error("ran"); } }' }),
  };
  const kinds = [
    ['a.jsp', PAGES, `${CORE}${TAGS}${OWN}\n`],
    ['WEB-INF/tags/a.tag', TAG_FILES, ''],
    ['a.jspx', DOCUMENTS, ''],
    ['WEB-INF/a.tld', TLDS, ''],
  ];
  for (const [file, faults, head] of kinds) {
    for (const [marked, message] of faults) {
      it(`locates the fault in ${marked.slice(-70)}`, async () => {
        const lines = (head + marked).split('¦')[0].split('\n');
        const problems = await problemsIn({ ...SOUND, [file]: head + marked.replace('¦', '') });
        expect(problems).to.have.length(1);
        expect(problems[0].split(' ')[0]).to.equal(`${file}:${lines.length}:${lines.at(-1).length + 1}`);
        expect(problems[0]).to.include(message);
      });
    }
  }

  it('passes a sound application, and runs none of it', async () => {
    const page = `${TS}<%! import '/WEB-INF/classes/x/Bean.mjs'; throw 1; %><jsp:useBean id="b" class="x.Bean"/>`;
    expect(await problemsIn({ ...SOUND, 'a.jsp': page })).to.deep.equal([]);
  });

  it('checks an included file as a part of its page, once', async () => {
    const page = `${TS}<% if (true) { %><%@ include file="foot.jsp" %>`;
    expect(await problemsIn({ 'a.jsp': page, 'foot.jsp': '<% } %>' })).to.deep.equal([]);
    expect(await problemsIn({ 'a.jsp': page, 'b.jsp': page, 'foot.jsp': '<% } %>${' })).to.have.length(1);
  });

  it('reports files that include each other', async () => {
    const [problem] = await problemsIn({
      'a.jsp': '<%@ include file="b.jsp" %>',
      'b.jsp': '<%@ include file="a.jsp" %>',
    });
    expect(problem).to.include('includes itself: /a.jsp → /b.jsp → /a.jsp');
  });

  it('warns of bytes that do not fit the encoding', async () => {
    const legacy = Buffer.from('<%@ page pageEncoding="UTF-8" %>\né', 'latin1');
    const problems = await problemsIn({ 'a.jsp': ' é', 'b.jsp': legacy });
    expect(problems[0]).to.match(/^a.jsp:1:2 .* Add pageEncoding="UTF-8"/);
    expect(problems[1]).to.match(/^b.jsp:2:1 .*windows-1252/);
  });
});

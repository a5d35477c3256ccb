import { expect } from 'chai';
import fc from 'fast-check';
import { toExecutable } from '../../dist/compiler/executable.js';
import { generate } from '../../dist/compiler/module.js';
import { Units } from '../../dist/compiler/unit.js';
import { Modules } from '../../dist/sources/modules.js';
import { decodePage, isScript, PageError, parsePage, walk } from '../../dist/internal/parser.js';
import { CORE } from '../pages.js';

const parse = (text, file = 'a.jsp') => parsePage(decodePage(file, Buffer.from(text)));

function compile(text, path) {
  const files = {
    root: '/app',
    read: (name) => (name === path ? Buffer.from(text) : null),
    isFile: () => false,
    list: () => [],
    walk: () => [],
  };
  const units = new Units(files, new Modules('/app', null), { config: null, version: 6.1 });
  return toExecutable(generate(units.get(path), units), '/app');
}

// prettier-ignore
const PIECES = [
  '<%', '%>', '<%=', '<%!', '<%@', '<%--', '--%>', '${', '#{', '}', '\\', '"', "'", '<', '>', '/>', '</', '=', ' ', '\r\n', 'a', '1', '\u2028',
  '<c:if test="', '</c:if>', '<c:out value="a"', '<c:forEach items="a" var="b">', '</c:forEach>', '<c:url value="a">', '</c:url>', '<c:param name="a"/>',
  '<jsp:attribute name="value">', '</jsp:attribute>', '<jsp:body>', '</jsp:body>', '<jsp:text>', '</jsp:text>', '<jsp:element name="a">', '</jsp:element>',
  '<![CDATA[', ']]>', '&quot;', '&lt;', 'page ', 'import="a.*"', '<jsp:directive.page ', '${a}', '${a.b(', '<b ', '<b>', '</b>', '<!--', '-->', '__proto__',
];
const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(''));

/** Tags that nest properly, with any of their attributes, so that the compiler is reached. */
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('', ' ', 'a', '${a}', '`\'"\\\u2028'),
    fc
      .tuple(
        fc.constantFrom(
          ...[
            'out value="1"',
            'set var="a"',
            'if test="1"',
            'choose',
            'when test="1"',
            'otherwise',
            'catch',
            'forEach items="1"',
          ].map((it) => `c:${it}`),
          ...['url', 'param name="1"', 'import url="1"', 'redirect', 'forTokens items="" delims=""'].map(
            (it) => `c:${it}`,
          ),
          ...[
            'attribute name="value"',
            'attribute name="var"',
            'body',
            'element name="1"',
            'include page="1"',
            'param name="1" value=""',
          ].map((it) => `jsp:${it}`),
        ),
        fc.constantFrom('', '', '', ' var="a\'"', ' value="${a}b"', ' end="${1}"', ' default=""', ' scope="page"'),
        fc.array(tie('tree'), { maxLength: 3 }),
      )
      .map(([start, more, children]) => `<${start}${more}>${children.join('')}</${start.split(' ')[0]}>`),
  ),
}));

describe('the page parser', () => {
  it('gives the exact place of every script', () => {
    const text = `${CORE}a<% one %\\> %>\r\n<%= two %><%! three %><c:out value="<%= \\"four\\" %>"/><jsp:scriptlet>five</jsp:scriptlet>`;
    const scripts = [...walk(parse(text))].filter(isScript);
    expect(
      scripts.map(({ kind, code, codeStart, codeEnd, quoting }) => [
        kind,
        code,
        text.slice(codeStart, codeEnd),
        quoting,
      ]),
    ).to.deep.equal([
      ['scriptlet', ' one %> ', ' one %\\> ', 'script'],
      ['expression', ' two ', ' two ', 'script'],
      ['declaration', ' three ', ' three ', 'script'],
      ['expression', ' "four" ', ' \\"four\\" ', 'attribute'],
      ['scriptlet', 'five', 'five', 'script'],
    ]);
  });

  it('does so in a JSP document', () => {
    const text =
      '<!DOCTYPE a [<!ENTITY two "2">]><a xmlns:j="http://java.sun.com/JSP/Page"><j:include page="%= a &lt; b %"/>\r\n<j:expression>1 &lt; &two;</j:expression></a>';
    const scripts = [...walk(parse(text, 'a.jspx'))].filter(isScript);
    expect(scripts.map(({ code, codeStart, codeEnd }) => [code, text.slice(codeStart, codeEnd)])).to.deep.equal([
      [' a < b ', ' a &lt; b '],
      ['1 < 2', '1 &lt; &two;'],
    ]);
  });

  it('accounts for every character of a page that it accepts', () => {
    const property = fc.property(soup, (rest) => {
      const text = Buffer.from(CORE + rest).toString('latin1');
      try {
        expect(
          parse(CORE + rest)
            .map(({ start, end }) => text.slice(start, end))
            .join(''),
        ).to.equal(text);
      } catch (error) {
        if (!(error instanceof PageError)) throw error;
      }
    });
    fc.assert(property, { seed: 4, numRuns: 2000 });
  });

  const UTF_8 = `${CORE}<%@ page pageEncoding="UTF-8" %>`;
  const ROOT = '<a xmlns:jsp="http://java.sun.com/JSP/Page" xmlns:c="jakarta.tags.core">';
  const inputs = [
    ['any text', '/a.jsp', soup.map((text) => UTF_8 + text)],
    ['any nesting of tags', '/a.jsp', tree.map((text) => UTF_8 + text)],
    ['any document', '/a.jspx', fc.oneof(soup, tree).map((text) => `${ROOT}${text}</a>`)],
    ['any bytes', '/a.jsp', fc.uint8Array({ maxLength: 40 })],
  ];
  for (const [what, path, input] of inputs) {
    it(`gives a page or a located error for ${what}`, () => {
      let compiled = 0;
      const property = fc.property(input, (text) => {
        try {
          compile(text, path);
          compiled++;
        } catch (error) {
          if (!(error instanceof PageError)) throw error;
          expect(error.message).to.match(/^a\.jspx?:[1-9]\d*:[1-9]\d* error: \S/);
        }
      });
      fc.assert(property, { seed: 4, numRuns: 1000 });
      expect(compiled).to.be.above(50);
    });
  }

  // At this size, work that grew with the square of the input would run far past the time limit of a test.
  for (const piece of [
    '<',
    '<a',
    '<a:',
    '${',
    '\\',
    '<%',
    '<%-- ',
    '<%@ page ',
    '<c:out value="',
    ' ',
    '</c:if ',
    '${a}',
    '<%/*%>',
    'import ',
  ]) {
    it(`gets through 400 KB of ${piece}`, () => {
      try {
        expect(compile(CORE + piece.repeat(400_000 / piece.length / (piece === '${a}' ? 10 : 1)), '/a.jsp')).to.be.a(
          'function',
        );
      } catch (error) {
        expect(error).to.be.instanceOf(PageError);
        expect(error.message.length).to.be.below(700);
      }
    });
  }
});

/** Puts TypeScript where a page has Java, and leaves every byte of its template as it is. */
import { getCharset } from '@nodelet/java/internal/charset';
import {
  attributeOf,
  type DirectiveNode,
  isBlank,
  isScript,
  type ScriptNode,
  type Source,
  type TextNode,
  walk,
} from '@nodelet/jsp/internal/parser';
import { MappedText } from '../print/mapped-text.js';
import { commentedOut } from '../print/text.js';
import type { Untranslatable } from '../syntax/node.js';
import { inlineComment, type PageCode, pageStub } from './translate.js';
import type { PageClass, PageFile, PageUnit } from './unit.js';

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: MappedText | string;
}

const LANGUAGE = 'language="typescript"';
const JSP_NAMESPACE = 'xmlns:jsp="http://java.sun.com/JSP/Page"';

function escaped(code: string, quoting: ScriptNode['quoting'], delimiter = '"'): string {
  if (quoting === 'xml') return code.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll(']]>', ']]&gt;');
  const quoted = quoting === 'attribute' ? code.replaceAll('\\', '\\\\').replaceAll(delimiter, `\\${delimiter}`) : code;
  return quoted.replaceAll('%>', '%\\>');
}

/** Code as it stands between delimiters: on their line if it is short, else on lines of its own. */
function laidOut(code: MappedText, indent = '', margin = ''): MappedText {
  const lines = code.text.replace(/^\s*\n|\s+$/g, '').split('\n');
  if (lines.length === 1) return code.laidOutAs(` ${lines[0].trim()} `);
  return code.laidOutAs(`\n${lines.map((line) => (line === '' ? '' : margin + indent + line)).join('\n')}\n${margin}`);
}

/** A part of a page as it is, in which each line comes from itself. */
function unchanged(source: Source, start: number, end: number): MappedText {
  const text = source.text.slice(start, end);
  const offsets = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length)];
  const marks = offsets
    .filter((offset) => offset < text.length)
    .map((offset) => ({ offset, origin: { source, start: start + offset } }));
  return new MappedText(text, marks);
}

/** The white space before a script that begins its line. */
function marginOf({ source, start }: ScriptNode): string {
  const before = source.text.slice(source.text.lastIndexOf('\n', start) + 1, start);
  return before.trim() === '' ? before.replaceAll('\r', '') : '';
}

/** The edits to the files of one page. */
export class Rewrite {
  readonly #edits = new Map<Source, Edit[]>();
  /** What the page itself gains at its top, which it does not need where another includes it. */
  #header: Edit | null = null;

  /** @param keepsImports whether EL or `useBean` may need the classes that directives import */
  constructor(
    readonly unit: PageUnit,
    keepsImports: boolean,
  ) {
    for (const node of unit.directives('page', 'tag')) {
      const { source, start, end, attributes } = node;
      const dropped = keepsImports ? [] : attributes.filter(({ name }) => name === 'import');
      if (dropped.length === attributes.length && this.#canDrop(node)) this.edit(source, start, end, '');
      else
        for (const each of dropped) this.edit(source, source.text.slice(0, each.start).trimEnd().length, each.end, '');
      for (const each of attributes)
        if (each.name === 'language') this.edit(source, each.valueStart, each.valueEnd, 'typescript');
    }
  }

  /**
   * Where blank text is trimmed, a directive keeps apart what would otherwise be one text. So the white space that
   * would not have been sent goes with it.
   */
  #canDrop({ source, start, end }: DirectiveNode): boolean {
    const { xml } = this.unit.files.get(source)!;
    if (!this.unit.trims && !xml) return true;
    const texts = [...walk(this.unit.nodes)].filter(
      (node): node is TextNode => node.kind === 'text' && node.source === source,
    );
    const isGone = (text: TextNode): boolean =>
      !!this.#edits.get(source)?.some((edit) => edit.start === text.start && edit.end === text.end);
    const after = texts.find((text) => text.start === end);
    let before = texts.find((text) => text.end === start);
    if (xml) return [before, after].every((text) => !text || isBlank(text.text));
    // An earlier directive that was dropped may have left the text before it next to this one.
    for (let at = start; !before || isGone(before);) {
      const gone = this.#edits.get(source)?.find((edit) => edit.end === at && edit.start < at && edit.text === '');
      if (!gone) break;
      before = texts.find((text) => text.end === (at = gone.start));
    }
    if (!after) return true;
    const [unsent = ''] = /^\s+(?=<|$)/.exec(source.text.slice(after.start, after.end)) ?? [];
    if (unsent !== '') this.edit(source, end, end + unsent.length, '');
    const rest = after.text.slice(unsent.length);
    if (before && !isGone(before) && /^\s+$/.test(before.text) && !/^(<|$)/.test(rest))
      this.edit(source, before.start, before.end, '');
    return true;
  }

  edit(source: Source, start: number, end: number, text: Edit['text']): void {
    if (!this.#edits.has(source)) this.#edits.set(source, []);
    this.#edits.get(source)!.push({ start, end, text });
  }

  #replace(node: ScriptNode, code: MappedText): void {
    const { source, start, codeStart, codeEnd, quoting } = node;
    const delimiter = source.text.slice(0, start).trimEnd().at(-1)!;
    const isXmlAttribute = quoting === 'xml' && source.text[start] === '%';
    const written = (part: string): string => {
      const text = escaped(part, quoting, delimiter);
      return this.#fitted(source, isXmlAttribute ? text.replaceAll(delimiter, `&#${delimiter.charCodeAt(0)};`) : text);
    };
    this.edit(source, codeStart, codeEnd, code.map(written));
  }

  /** In the file's line ends, and with escapes for what its encoding lacks. */
  #fitted(source: Source, code: string): string {
    const charset = getCharset(this.unit.files.get(source)!.readAs);
    const escape = (char: string): string =>
      charset.decode(charset.encode(char)) === char ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
    const text = charset.name.startsWith('UTF') ? code : code.replace(/[^\0-\x7f]/g, escape);
    return source.text.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;
  }

  #script(source: Source, kind: 'scriptlet' | 'declaration', code: MappedText): MappedText {
    const { xml } = this.unit.files.get(source)!;
    const text = laidOut(code, kind === 'declaration' ? '  ' : '').map((part) =>
      this.#fitted(source, escaped(part, xml ? 'xml' : 'script')),
    );
    if (xml) return MappedText.join(`<jsp:${kind} ${JSP_NAMESPACE}>`, text, `</jsp:${kind}>`);
    return MappedText.join(kind === 'declaration' ? '<%!' : '<%', text, '%>');
  }

  #begin(preamble: MappedText, first?: MappedText): void {
    const { top, isTag } = this.unit;
    const { source, nodes, xml } = top;
    const name = isTag ? 'tag' : 'page';
    const isSaid = this.unit.directives(name).some((node) => node.source === source && attributeOf(node, 'language'));
    const directive = isSaid
      ? ''
      : xml
        ? `<jsp:directive.${name} ${JSP_NAMESPACE} ${LANGUAGE}/>`
        : `<%@ ${name} ${LANGUAGE} %>`;
    const text = MappedText.join(
      directive,
      preamble.text === '' ? '' : this.#script(source, 'declaration', preamble),
      first ? this.#script(source, 'scriptlet', first) : '',
    );
    const root = xml ? nodes.find((node) => 'prefix' in node) : undefined;
    const start = root ? (root.children[0]?.start ?? source.text.lastIndexOf('</')) : 0;
    this.#header = { start, end: start, text };
  }

  translated(java: PageClass, { preamble, declarations, pieces, expressions }: PageCode): this {
    for (const [index, { node }] of java.declarations.entries())
      this.#replace(node, laidOut(declarations[index], '  ', marginOf(node)));
    for (const [index, { scriptlets, anchor, expression }] of java.slots.entries()) {
      const code = MappedText.join(pieces[index], index === java.slots.length - 1 ? pieces[index + 1] : '');
      for (const node of scriptlets)
        this.#replace(node, node === scriptlets[0] ? laidOut(code, '', marginOf(node)) : new MappedText(' '));
      if (scriptlets.length === 0 && code.text.trim() !== '')
        this.edit(anchor.source, anchor.start, anchor.start, this.#script(anchor.source, 'scriptlet', code));
      if (expression) this.#replace(expression, MappedText.join(' ', expressions.get(index)!, ' '));
    }
    this.#begin(preamble);
    return this;
  }

  /** The Java stays as comments, and the page throws before it reaches them. */
  async stubbed(failure: Untranslatable): Promise<this> {
    const { source, nodes } = this.unit.top;
    for (const node of walk(nodes)) {
      if (node.source !== source) continue;
      if (node.kind === 'directive' && node.name === 'include')
        this.edit(
          source,
          node.start,
          node.end,
          this.#script(source, 'scriptlet', new MappedText(commentedOut(source.text.slice(node.start, node.end)))),
        );
      if (!isScript(node)) continue;
      const code = node.code.replaceAll('\r\n', '\n').replace(/^\s*\n|\s+$/g, '');
      this.#replace(
        node,
        node.kind === 'expression'
          ? new MappedText(` null ${inlineComment(code)} `)
          : laidOut(new MappedText(commentedOut(code))),
      );
    }
    const { preamble, code } = await pageStub(failure);
    this.#begin(preamble, code);
    return this;
  }

  textOf({ source }: PageFile, withHeader: boolean): MappedText {
    const edits = [...(withHeader && this.#header ? [this.#header] : []), ...(this.#edits.get(source) ?? [])].sort(
      (a, b) => a.start - b.start || a.end - b.end,
    );
    const parts = edits.flatMap(({ start, text }, index) => [
      unchanged(source, edits[index - 1]?.end ?? 0, start),
      MappedText.join(text).orFrom({ source, start }),
    ]);
    return MappedText.join(...parts, unchanged(source, edits.at(-1)?.end ?? 0, source.text.length));
  }
}

/** In the encoding that the file had, with its byte-order mark. */
export function encodePage({ bytes, readAs }: PageFile, text: string): Uint8Array {
  const mark =
    [
      [0xef, 0xbb, 0xbf],
      [0xfe, 0xff],
      [0xff, 0xfe],
    ].find((each) => each.every((byte, index) => bytes[index] === byte)) ?? [];
  return Buffer.concat([Buffer.from(mark), getCharset(readAs).encode(text)]);
}

import { createRequire } from 'node:module';
import type * as Saxes from 'saxes';
import {
  type Attribute,
  type DirectiveNode,
  type ElementNode,
  type ELNode,
  fail,
  isAction,
  isBlank,
  type PageNode,
  qualifiedName,
  type Span,
  TAG_DIRECTORY,
  type TextNode,
} from './nodes.js';
import type { Source } from './source.js';
import { endOfEL, type ParseState, UNCLOSED_EL } from './state.js';

export const JSP_NAMESPACE = 'http://java.sun.com/JSP/Page';
const WRITTEN_ATTRIBUTE = /\s+([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/dy;
const SCRIPT_KINDS = ['scriptlet', 'expression', 'declaration'] as const;

interface Open {
  readonly node: ElementNode;
  readonly children: PageNode[];
  /** Its content is passed on as it is: the body of a `tagdependent` tag. */
  readonly verbatim: boolean;
}

/** Parses a JSP document: a `.jspx` or `.tagx` file. */
export function parseXmlSyntax(source: Source, state: ParseState): PageNode[] {
  return new DocumentParser(source, state).parse();
}

class DocumentParser {
  readonly #source: Source;
  readonly #state: ParseState;
  readonly #top: PageNode[] = [];
  readonly #open: Open[] = [];
  /** The namespaces that are tag libraries, and the URI that nodes carry for each. */
  readonly #libraries = new Map<string, string>();
  #text = '';
  #textStart = 0;

  constructor(source: Source, state: ParseState) {
    this.#source = source;
    this.#state = state;
  }

  parse(): PageNode[] {
    const { SaxesParser } = createRequire(import.meta.url)('saxes') as typeof Saxes;
    const { text } = this.#source;
    const parser = new SaxesParser({ xmlns: true });
    const tagStart = (): number => text.lastIndexOf('<', parser.position - 1);
    parser.on('error', ({ message }) => {
      const reason = message.replace(/^\d+:\d+: /, '');
      this.#source.fail(
        Math.max(0, Math.min(parser.position, text.length) - 1),
        `This is not well-formed XML: ${reason}`,
      );
    });
    parser.on('doctype', (doctype) => {
      for (const [, name, , value] of doctype.matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])([^<&"']*)\2/g)) {
        if (value.length <= 1000) parser.ENTITIES[name] = value;
      }
    });
    parser.on('text', (data) => void (this.#text += data));
    parser.on('cdata', (data) => {
      const script = this.#scriptKind(this.#open.at(-1)?.node);
      if (!script) this.#endText(Math.max(this.#textStart, text.lastIndexOf('<![CDATA[', parser.position)));
      this.#text += data;
      if (!script) this.#endText(parser.position);
    });
    parser.on('comment', () => {
      const parent = this.#open.at(-1);
      if (!parent || this.#scriptKind(parent.node)) return;
      // The event comes before the closing `>` is read.
      const [start, end] = [text.lastIndexOf('<!--', parser.position - 4), text.indexOf('>', parser.position - 1) + 1];
      this.#endText(start);
      parent.children.push({ kind: 'comment', source: this.#source, start, end });
      this.#textStart = end;
    });
    parser.on('opentag', (tag) => this.#start(tag, tagStart(), parser.position));
    parser.on('closetag', (tag) => this.#end(tag.isSelfClosing ? parser.position : tagStart(), parser.position));
    parser.write(text).close();
    return this.#top;
  }

  #start(tag: Saxes.SaxesTagNS, start: number, end: number): void {
    this.#endText(start);
    const span = { source: this.#source, start, end };
    const parent = this.#open.at(-1);
    if (parent && (this.#scriptKind(parent.node) || isAction(parent.node, 'text'))) {
      fail(span, `<${qualifiedName(parent.node)}> cannot hold elements. Write "<" as "&lt;", or use a CDATA section.`);
    }
    this.#state.enter(span);
    const isJsp = tag.uri === JSP_NAMESPACE;
    const isNamedPart = isJsp && parent?.node.kind === 'tag' && (tag.local === 'attribute' || tag.local === 'body');
    const inVerbatim = parent?.verbatim === true && !isNamedPart;

    const attributes: Attribute[] = [];
    let declarations = 0;
    WRITTEN_ATTRIBUTE.lastIndex = start + 1 + tag.name.length;
    for (let written; (written = WRITTEN_ATTRIBUTE.exec(this.#source.text));) {
      const { name, value, prefix, local } = tag.attributes[written[1]];
      const isDeclaration = name === 'xmlns' || prefix === 'xmlns';
      if (isDeclaration && !inVerbatim && this.#declare(name === 'xmlns' ? '' : local, value, span)) continue;
      const isText = isDeclaration || inVerbatim || (isJsp && tag.local.startsWith('directive.'));
      attributes.splice(isDeclaration ? declarations++ : attributes.length, 0, this.#attribute(written, value, isText));
    }

    let kind: ElementNode['kind'] = 'markup';
    if (!inVerbatim && isJsp) kind = 'action';
    else if (!inVerbatim && this.#libraries.has(tag.uri)) kind = 'tag';
    if (kind !== 'markup') attributes.splice(0, declarations);
    const uri = this.#libraries.get(tag.uri) ?? tag.uri;
    const node: ElementNode = { ...span, kind, prefix: tag.prefix, name: tag.local, uri, attributes, children: [] };
    const verbatim =
      inVerbatim ||
      (isNamedPart && tag.local === 'body' && parent.verbatim) ||
      (kind === 'tag' && this.#state.host.bodyOf?.(uri, tag.local, node) === 'tagdependent');
    this.#open.push({ node, children: [], verbatim });
    this.#textStart = end;
  }

  /** Tells whether the namespace is JSP's own or a tag library, and so is left out of the output. */
  #declare(prefix: string, uri: string, at: Span): boolean {
    if (uri === JSP_NAMESPACE) return true;
    const { host, prefixes } = this.#state;
    const target = uri.replace(/^urn:jsptld:/, '');
    const isLibrary = target !== uri || uri.startsWith(TAG_DIRECTORY) || (host.isLibrary?.(uri, at) ?? false);
    if (!isLibrary) return false;
    this.#libraries.set(uri, host.declareLibrary?.(prefix, target, at) ?? target);
    prefixes.set(prefix, this.#libraries.get(uri)!);
    return true;
  }

  #attribute(written: RegExpExecArray, value: string, isText: boolean): Attribute {
    const source = this.#source;
    const [valueStart, valueEnd] = written.indices![2] ?? written.indices![3];
    const span = { source, start: valueStart, end: valueEnd };
    let parts: Attribute['parts'];
    if (!isText && value.length > 2 && value.startsWith('%=') && value.endsWith('%')) {
      const code = { code: value.slice(2, -1), codeStart: valueStart + 2, codeEnd: valueEnd - 1 };
      parts = [{ ...span, ...code, kind: 'expression', quoting: 'xml' }];
    } else parts = this.#split(value, span, isText);
    return {
      source,
      start: written.indices![1][0],
      end: valueEnd + 1,
      name: written[1],
      value,
      valueStart,
      valueEnd,
      parts,
    };
  }

  #end(contentEnd: number, end: number): void {
    const open = this.#open.at(-1)!;
    const kind = this.#scriptKind(open.node);
    const code = this.#text;
    if (kind) this.#text = '';
    this.#endText(contentEnd);
    this.#open.pop();
    this.#state.depth--;
    this.#textStart = end;

    const { source, start, name, attributes } = open.node;
    let node: PageNode = { ...open.node, children: open.children, end };
    if (kind) node = { kind, source, start, end, code, codeStart: open.node.end, codeEnd: contentEnd, quoting: 'xml' };
    else if (open.node.kind === 'action' && name.startsWith('directive.')) {
      const directive: DirectiveNode = {
        kind: 'directive',
        source,
        start,
        end,
        name: name.slice(10),
        attributes,
        children: [],
      };
      node = { ...directive, children: this.#state.apply(directive) };
    }
    (this.#open.at(-1)?.children ?? this.#top).push(node);
  }

  #scriptKind(node: ElementNode | undefined): (typeof SCRIPT_KINDS)[number] | undefined {
    return node && SCRIPT_KINDS.find((kind) => isAction(node, kind));
  }

  /** Text that is only white space is dropped, except in `jsp:text` and `jsp:attribute`. */
  #endText(end: number): void {
    const [parent, text, start] = [this.#open.at(-1), this.#text, this.#textStart];
    [this.#text, this.#textStart] = ['', end];
    if (!parent) return;
    const keepsSpace = isAction(parent.node, 'text') || isAction(parent.node, 'attribute');
    if (!keepsSpace && isBlank(text)) return;
    for (const part of this.#split(text, { source: this.#source, start, end }, parent.verbatim))
      parent.children.push(part);
  }

  /** Offsets inside the text are right up to its first entity or CRLF, and near after that. */
  #split(value: string, { source, start, end }: Span, isText: boolean): (TextNode | ELNode)[] {
    const parts: (TextNode | ELNode)[] = [];
    const span = (from: number, to: number): Span => ({
      source,
      start: Math.min(start + from, end),
      end: to === value.length ? end : Math.min(start + to, end),
    });
    let [text, from] = ['', 0];
    for (let i = 0; i < value.length;) {
      if (!isText && this.#state.startsEL(value, i)) {
        if (text !== '') parts.push({ kind: 'text', text, ...span(from, i) });
        [text, from] = ['', endOfEL(value, i)];
        if (from < 0) fail(span(i, i), UNCLOSED_EL);
        parts.push({ kind: 'el', expression: value.slice(i, from), ...span(i, from) });
        i = from;
      } else {
        if (!isText && value[i] === '\\' && this.#state.startsEL(`${value[i + 1]}{`, 0)) i++;
        text += value[i++];
      }
    }
    if (text !== '') parts.push({ kind: 'text', text, ...span(from, value.length) });
    return parts;
  }
}

import { matchAt, readAttributes, skipSpace } from './attributes.js';
import { type DirectiveNode, type ElementNode, type PageNode, qualifiedName, type ScriptNode } from './nodes.js';
import type { Source } from './source.js';
import { endOfEL, ParseState, UNCLOSED_EL } from './state.js';

const TAG_START = /<(\/?)([\p{L}\p{N}_.-]+):([\p{L}\p{N}_.-]+)/uy;
const WORD = /[A-Za-z]*/y;
const PLAIN_TEXT = /[^<\\$#]*/y;
const SCRIPT_KINDS = { '!': 'declaration', '=': 'expression' } as const;

/** JSTL 1.0 is older than EL in pages: its tags read their attributes as EL themselves. */
const EVALUATES_OWN_EL = /^http:\/\/java\.sun\.com\/jstl\/(core|fmt)$/;
const WITH_EL = Object.assign(new ParseState(), { deferredAsLiteral: true });

/** Parses a `.jsp`, `.jspf` or `.tag` file. */
export function parseStandardSyntax(source: Source, state: ParseState): PageNode[] {
  return new Parser(source, state).content(null);
}

class Parser {
  readonly #source: Source;
  readonly #text: string;
  readonly #state: ParseState;
  #at = 0;

  constructor(source: Source, state: ParseState) {
    this.#source = source;
    this.#text = source.text;
    this.#state = state;
  }

  /** Reads up to and past the end tag of `parent`, or to the end of the file. */
  content(parent: ElementNode | null, bodyIsText = false): PageNode[] {
    const nodes: PageNode[] = [];
    while (!(parent && this.#skipEndTag(qualifiedName(parent)))) {
      if (this.#at >= this.#text.length) return parent ? this.#unclosed(parent) : nodes;
      nodes.push(this.#node(parent, bodyIsText));
    }
    return nodes;
  }

  #node(parent: ElementNode | null, bodyIsText: boolean): PageNode {
    const start = this.#at;
    if (this.#skip('<%--')) {
      this.#until('--%>', start, 'comment');
      return { kind: 'comment', ...this.#span(start) };
    }
    if (this.#skip('<%@')) return this.#directive(start, false);
    if (this.#skip('<%')) return this.#script(start);
    if (this.#state.startsEL(this.#text, start)) return this.#expression();
    const tag = this.#tagAt(start);
    if (tag === null) return this.#templateText();
    const [whole, slash, prefix, name] = tag;
    if (slash !== '') {
      const expected = parent ? `Expected </${qualifiedName(parent)}> here.` : 'Remove it, or add one.';
      this.#source.fail(start, `</${prefix}:${name}> has no matching start tag. ${expected}`);
    }
    if (prefix === 'jsp' && this.#skip('<jsp:directive.')) return this.#directive(start, true);
    this.#at += whole.length;
    if (prefix === 'jsp' && (name === 'scriptlet' || name === 'expression' || name === 'declaration')) {
      return this.#scriptElement(start, name);
    }
    return this.#element(start, prefix, name, bodyIsText);
  }

  /** A start or end tag of a standard action or a declared library. */
  #tagAt(offset: number): RegExpExecArray | null {
    TAG_START.lastIndex = offset;
    const tag = TAG_START.exec(this.#text);
    if (tag === null || tag[2] === 'jsp' || this.#state.prefixes.has(tag[2])) return tag;
    if (this.#state.errorOnUndeclaredNamespace) {
      this.#source.fail(offset, `The prefix "${tag[2]}" is not declared. Add a taglib directive for it.`);
    }
    const { undeclared } = this.#state;
    if (!undeclared.has(tag[2])) undeclared.set(tag[2], { source: this.#source, start: offset, end: offset });
    return null;
  }

  #templateText(): PageNode {
    const [source, start] = [this.#text, this.#at];
    let text = '';
    for (;;) {
      const plain = matchAt(PLAIN_TEXT, source, this.#at);
      text += plain;
      const at = (this.#at += plain.length);
      if (at >= source.length || source.startsWith('<%', at) || this.#state.startsEL(source, at) || this.#tagAt(at)) {
        return { kind: 'text', text, ...this.#span(start) };
      }
      if (this.#skip('<\\%')) text += '<%';
      else if (!this.#state.elIgnored && (this.#skip('\\$') || this.#skip('\\#'))) text += source[at + 1];
      else text += source[this.#at++];
    }
  }

  #expression(): PageNode {
    const start = this.#at;
    this.#at = endOfEL(this.#text, start);
    if (this.#at < 0) this.#source.fail(start, UNCLOSED_EL);
    return { kind: 'el', expression: this.#text.slice(start, this.#at), ...this.#span(start) };
  }

  #script(start: number): ScriptNode {
    const mark = this.#text[this.#at];
    const kind = mark === '!' || mark === '=' ? SCRIPT_KINDS[mark] : 'scriptlet';
    const codeStart = kind === 'scriptlet' ? this.#at : ++this.#at;
    const code = this.#until('%>', start, kind).replaceAll('%\\>', '%>');
    return { kind, code, codeStart, codeEnd: this.#at - 2, quoting: 'script', ...this.#span(start) };
  }

  #scriptElement(start: number, kind: ScriptNode['kind']): ScriptNode {
    const empty = this.#endOfStartTag(`jsp:${kind}`);
    const codeStart = this.#at;
    let [code, codeEnd] = ['', codeStart];
    while (!empty && !this.#skipEndTag(`jsp:${kind}`)) {
      if (this.#at >= this.#text.length) this.#source.fail(start, `<jsp:${kind}> is not closed. Add </jsp:${kind}>.`);
      code += this.#characterData();
      codeEnd = this.#at;
    }
    return { kind, code, codeStart, codeEnd, quoting: 'script', ...this.#span(start) };
  }

  /** One character, or a whole CDATA section. */
  #characterData(): string {
    const start = this.#at;
    return this.#skip('<![CDATA[') ? this.#until(']]>', start, 'CDATA section') : this.#text[this.#at++];
  }

  #directive(start: number, asElement: boolean): DirectiveNode {
    const nameStart = skipSpace(this.#text, this.#at);
    const name = matchAt(WORD, this.#text, nameStart);
    const { attributes, end } = readAttributes(this.#source, nameStart + name.length, null);
    this.#at = end;
    let closed = !asElement && this.#skip('%>');
    if (asElement) {
      closed = this.#endOfStartTag(`jsp:directive.${name}`);
      if (!closed) this.#at = skipSpace(this.#text, this.#at);
      closed ||= this.#skipEndTag(`jsp:directive.${name}`);
    }
    if (!closed) this.#source.fail(start, `This directive is not closed. End it with "${asElement ? '/>' : '%>'}".`);
    const node: DirectiveNode = { kind: 'directive', name, attributes, children: [], ...this.#span(start) };
    return { ...node, children: this.#state.apply(node) };
  }

  #element(start: number, prefix: string, name: string, inTextBody: boolean): ElementNode {
    const uri = this.#state.prefixes.get(prefix) ?? '';
    const state = EVALUATES_OWN_EL.test(uri) && this.#state.elIgnored ? WITH_EL : this.#state;
    const { attributes, end } = readAttributes(this.#source, this.#at, state);
    this.#at = end;
    const empty = this.#endOfStartTag(`${prefix}:${name}`);
    const kind = prefix === 'jsp' ? 'action' : 'tag';
    const node: ElementNode = { kind, prefix, name, uri, attributes, children: [], ...this.#span(start) };
    const bodyIsText = kind === 'tag' && this.#state.host.bodyOf?.(uri, name, node) === 'tagdependent';
    if (empty) return node;

    this.#state.enter(node);
    let children: PageNode[];
    if (kind === 'action' && name === 'text') children = this.#textAction(node);
    else if (kind === 'action' && name === 'body' && inTextBody) children = this.#uninterpreted(node);
    else if (bodyIsText && !this.#namedPartFollows()) children = this.#uninterpreted(node);
    else children = this.content(node, bodyIsText);
    this.#state.depth--;
    return { ...node, children, end: this.#at };
  }

  #namedPartFollows(): boolean {
    return matchAt(/<jsp:(attribute|body)\b/y, this.#text, skipSpace(this.#text, this.#at)) !== '';
  }

  #uninterpreted(parent: ElementNode): PageNode[] {
    const start = this.#at;
    for (let end = start; (end = this.#text.indexOf('</', end)) >= 0; end += 2) {
      this.#at = end;
      if (!this.#skipEndTag(qualifiedName(parent))) continue;
      return end === start
        ? []
        : [{ kind: 'text', text: this.#text.slice(start, end), source: this.#source, start, end }];
    }
    return this.#unclosed(parent);
  }

  #textAction(parent: ElementNode): PageNode[] {
    const nodes: PageNode[] = [];
    for (let start = this.#at, text = ''; ;) {
      const span = this.#span(start);
      const ended = this.#skipEndTag('jsp:text');
      if (ended || this.#state.startsEL(this.#text, this.#at)) {
        if (text !== '') nodes.push({ kind: 'text', text, ...span });
        if (ended) return nodes;
        nodes.push(this.#expression());
        [start, text] = [this.#at, ''];
      } else if (this.#at >= this.#text.length) this.#unclosed(parent);
      else if (this.#skip('\\$') || this.#skip('\\#')) text += this.#text[this.#at - 1];
      else if (matchAt(/<(?!!\[CDATA\[)/y, this.#text, this.#at) === '') text += this.#characterData();
      else this.#source.fail(this.#at, '<jsp:text> cannot hold elements. Put markup in a CDATA section.');
    }
  }

  /** Reads `>` or `/>`, and tells whether it was the second. */
  #endOfStartTag(name: string): boolean {
    this.#at = skipSpace(this.#text, this.#at);
    if (this.#skip('/>')) return true;
    if (this.#skip('>')) return false;
    return this.#source.fail(this.#at, `Expected an attribute, ">" or "/>" in <${name}>.`);
  }

  #skipEndTag(name: string): boolean {
    if (!this.#text.startsWith('</', this.#at) || !this.#text.startsWith(name, this.#at + 2)) return false;
    const close = skipSpace(this.#text, this.#at + name.length + 2);
    if (this.#text[close] === '>') this.#at = close + 1;
    return this.#text[close] === '>';
  }

  #unclosed(element: ElementNode): never {
    const name = qualifiedName(element);
    return this.#source.fail(element.start, `<${name}> is not closed. Add </${name}>, or end the tag with "/>".`);
  }

  #until(delimiter: string, start: number, what: string): string {
    const end = this.#text.indexOf(delimiter, this.#at);
    if (end < 0) this.#source.fail(start, `This ${what} is not closed. End it with "${delimiter}".`);
    const text = this.#text.slice(this.#at, end);
    this.#at = end + delimiter.length;
    return text;
  }

  #skip(text: string): boolean {
    const found = this.#text.startsWith(text, this.#at);
    if (found) this.#at += text.length;
    return found;
  }

  #span(start: number): { source: Source; start: number; end: number } {
    return { source: this.#source, start, end: this.#at };
  }
}

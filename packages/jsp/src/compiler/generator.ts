import { CORE } from '../jstl/core/library.js';
import type { TagInfo } from '../taglib/library.js';
import { type Attribute, type ElementNode, fail, type PageNode, type ScriptNode, type Span } from '../parser/nodes.js';
import type { AsyncMembers } from '../sources/async-members.js';
import { writeAction } from './actions.js';
import { Code, quote } from './code.js';
import { writeCoreTag } from './core-tags.js';
import { writeCustomTag } from './custom-tags.js';
import { Expressions } from './expressions.js';
import { ClassImports, importsIn } from './imports.js';
import { Links } from './links.js';
import { writeMarkup } from './markup.js';
import { isVariableName, Scripts } from './scripts.js';
import { TagUse } from './tag-use.js';
import type { Unit, Units } from './unit.js';

/** What surrounds the nodes being written. */
export interface Surroundings {
  /** How this function hands over something that may be a promise. */
  readonly wait: 'yield' | 'await';
  /** The statement that ends the whole page from here. */
  readonly skipPage: string;
  /** The nearest handler. */
  readonly parent: { readonly code: string; readonly simple: boolean } | null;
  /** The tag that forbids scripts here. */
  readonly scriptless: string | null;
  /** The variable that gathers `c:param`s. */
  readonly query: string | null;
}

/**
 * Writes the body of a page or tag file as JavaScript. The code knows the page context as `$c`, the current writer as
 * `out`, and the run time as `$rt` and `$el`.
 */
export class Generator {
  readonly unit: Unit;
  readonly units: Units;
  readonly links: Links;
  readonly imports: ClassImports;
  readonly scripts: Scripts;
  readonly expressions: Expressions;
  /** What the page has to wait for, among the members of beans and handlers. */
  readonly async: AsyncMembers;
  readonly code = new Code();
  around: Surroundings;
  /** The custom tags that enclose the nodes being written. */
  readonly #open: ElementNode[] = [];
  /** The scripting variables in reach, and the order in which they came. */
  readonly variables = new Set<string>();
  readonly #declared: string[] = [];
  /** What lines are put down to. */
  #at: Span;
  #names = 0;
  /** Text that is not written yet, so that it can be joined to the next. */
  #text = '';
  readonly #trims: boolean;

  constructor(unit: Unit, units: Units) {
    this.unit = unit;
    this.units = units;
    this.links = new Links(units);
    const entries = unit.directives.imports.flatMap(({ value }) => importsIn(value));
    this.imports = new ClassImports(entries, units.files, units.modules);
    this.scripts = new Scripts(unit, units, this.links, this.imports);
    this.async = units.modules.asyncMembers.and([this.scripts.text]);
    const waitFor = (code: string): string => this.waitFor(code);
    this.expressions = new Expressions(unit, units, this.links, this.imports, { members: this.async, waitFor });
    this.#at = unit.start;
    this.#trims = unit.directives.flag('trimDirectiveWhitespaces', unit.properties.trimWhitespace);
    this.around = {
      wait: this.scripts.awaits ? 'await' : 'yield',
      skipPage: unit.tag ? SKIP_PAGE : 'return;',
      parent: unit.tag ? { code: '$tag', simple: true } : null,
      scriptless: null,
      query: null,
    };
  }

  line(code: string): void {
    this.endText();
    this.code.add(code, this.#at);
  }

  text(text: string): void {
    this.#text += text;
  }

  endText(): void {
    if (this.#text !== '') this.code.add(`out.write(${quote(this.#text)});`, this.#at);
    this.#text = '';
  }

  /** Code for the value of `code`, which may be a promise. */
  waitFor(code: string): string {
    return `(${this.around.wait} ${code})`;
  }

  /** A statement that runs `code` to its end. */
  run(code: string): void {
    this.line(`${this.around.wait} ${code};`);
  }

  /** The same, but it waits only if `isAsync`. */
  runIf(isAsync: boolean, code: string): void {
    this.line(`${isAsync ? `${this.around.wait} ` : ''}${code};`);
  }

  /** Code for a new instance of one of the application's classes. */
  instanceOf(type: string): string {
    return this.async.any ? this.waitFor(`$rt.instantiate(${type})`) : `new ${type}()`;
  }

  newName(hint: string): string {
    return `$${hint}${this.#names++}`;
  }

  /** Declares a constant, and gives its name. */
  keep(hint: string, code: string): string {
    const name = this.newName(hint);
    this.line(`const ${name} = ${code};`);
    return name;
  }

  /** Gives scripts a variable in the current block, unless they have it. Tells whether they can have it. */
  declare(name: string): boolean {
    if (!this.scripts.present || this.around.scriptless || !isVariableName(name)) return false;
    if (this.variables.has(name)) return true;
    this.line(`let ${name} = null;`);
    this.variables.add(name);
    this.#declared.push(name);
    return true;
  }

  /** Writes the inside of a block that the caller opens and closes. */
  within<T>(changes: Partial<Surroundings>, write: () => T): T {
    const [outer, declared] = [this.around, this.#declared.length];
    this.around = { ...outer, ...changes };
    const result = write();
    this.around = outer;
    for (const name of this.#declared.splice(declared)) this.variables.delete(name);
    return result;
  }

  /** Writes `head {`, the nodes and `}`. */
  block(head: string, nodes: readonly PageNode[], changes: Partial<Surroundings> = {}): void {
    this.line(`${head} {`);
    this.within(changes, () => this.nodes(nodes));
    this.line('}');
  }

  nodes(nodes: readonly PageNode[]): void {
    for (const node of nodes) this.at(node, () => this.#node(node));
  }

  at<T>(span: Span, write: () => T): T {
    const outer = this.#at;
    this.#at = span;
    const result = write();
    this.#at = outer;
    return result;
  }

  /** Runs nodes into a string, and gives the code for it. */
  capture(nodes: readonly PageNode[], changes: Partial<Surroundings> = {}): string {
    if (nodes.every((node) => node.kind === 'text'))
      return quote(nodes.map(({ text }) => this.#trimmed(text)).join(''));
    const body = this.keep('body', '(out = $c.pushBody())');
    this.block('try', nodes, changes);
    this.line(`finally { out = $rt.restore($c, ${body}.getEnclosingWriter()); }`);
    return `${body}.getString()`;
  }

  /** Makes a `JspFragment` of nodes, and gives its name. */
  fragment(nodes: readonly PageNode[], owner: string, parent: Surroundings['parent']): string {
    const name = this.newName('fragment');
    const changes = { wait: 'yield', skipPage: SKIP_PAGE, parent, scriptless: owner } as const;
    this.block(`const ${name} = new $rt.Fragment($c, function* (out)`, nodes, changes);
    this.line(');');
    return name;
  }

  /** Code for an attribute's value. A script's value is taken as it is, and any other is coerced to `type`. */
  attribute({ parts }: Attribute, type: string): string {
    const [first] = parts;
    if (first?.kind !== 'expression') return this.expressions.attribute(parts, type);
    const name = this.newName('value');
    this.#script(first, `const ${name} = (`, ') ?? null;');
    return name;
  }

  #trimmed(text: string): string {
    return this.#trims ? text.replace(/^\s+(?=<|$)/, '') : text;
  }

  #node(node: PageNode): void {
    switch (node.kind) {
      case 'text':
        return this.text(this.#trimmed(node.text));
      case 'el':
        return this.line(`out.write(${this.expressions.text(node)});`);
      case 'expression':
        return this.#script(node, 'out.print((', '));');
      case 'scriptlet':
        return this.#script(node);
      case 'declaration':
        return this.#checkScriptAllowed(node);
      case 'directive':
        return this.nodes(node.children);
      case 'action':
        return writeAction(this, node);
      case 'tag':
        return this.#tag(node);
      case 'markup':
        return writeMarkup(this, node);
    }
  }

  #tag(node: ElementNode): void {
    const info = this.units.tag(node.uri, node.name, node);
    const use = new TagUse(this, node, info);
    if (info === CORE.tags![node.name]) return writeCoreTag(this, use);
    if (typeof info.handler === 'function') this.#checkJstlTag(use, info);
    this.#open.push(node);
    writeCustomTag(this, use, info);
    this.#open.pop();
  }

  /** What JSTL's validator refuses before a page runs. */
  #checkJstlTag(use: TagUse, { within }: TagInfo): void {
    const { node } = use;
    use.scope();
    if (!within || this.#open.some(({ name }) => within.includes(name))) return;
    fail(node, `${use.label} belongs inside ${within.map((name) => `<${node.prefix}:${name}>`).join(' or ')}.`);
  }

  #script(node: ScriptNode, before?: string, after?: string): void {
    this.#checkScriptAllowed(node);
    this.endText();
    if (before) this.code.add(before, node);
    this.scripts.write(node, this.code);
    if (after) this.code.add(after, { source: node.source, start: node.codeEnd });
  }

  #checkScriptAllowed(node: ScriptNode): void {
    const { scriptless } = this.around;
    if (scriptless) fail(node, `The body of ${scriptless} cannot have scripts in it. Use EL and tags.`);
  }
}

const SKIP_PAGE = 'throw new $rt.SkipPageException();';

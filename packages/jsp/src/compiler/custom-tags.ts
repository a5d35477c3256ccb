import { classProperties } from '@nodelet/support/beans';
import { asThrowable } from '@nodelet/java/internal/lang';
import { TagData, type TagExtraInfo } from '../api/tag-extra-info.js';
import { fail } from '../parser/nodes.js';
import type { TagInfo, TagVariable } from '../taglib/library.js';
import { quote } from './code.js';
import type { Generator } from './generator.js';
import type { TagUse } from './tag-use.js';

type Scope = TagVariable['scope'];
type Handler = new () => object;

const SCOPES: readonly Scope[] = ['NESTED', 'AT_BEGIN', 'AT_END'];

/** Stands for a class that has not been loaded, so that the rest of the page can still be checked. */
class Unloaded {
  doStartTag(): void {}
  setDynamicAttribute(): void {}
}

export function writeCustomTag(g: Generator, use: TagUse, info: TagInfo): void {
  new CustomTag(g, use, info).write();
}

/** One use of a tag file or of a classic or simple handler. */
class CustomTag {
  readonly #g: Generator;
  readonly #use: TagUse;
  readonly #info: TagInfo;
  /** Null for a tag file. */
  readonly #type: Handler | null;
  readonly #name: string;
  readonly #variables: readonly TagVariable[];

  constructor(g: Generator, use: TagUse, info: TagInfo) {
    this.#g = g;
    this.#use = use;
    this.#info = info;
    const { handler } = info;
    const type = typeof handler === 'string' ? (g.links.classNamed(handler, use.node) ?? Unloaded) : handler;
    this.#type = (type ?? null) as Handler | null;
    this.#name = g.newName('tag');
    this.#variables = this.#findVariables();
  }

  write(): void {
    const g = this.#g;
    const simple = this.#type === null || this.#has('doTag');
    if (!simple && !this.#has('doStartTag')) {
      fail(this.#use.node, `The class of ${this.#use.label} is not a tag handler: it has no doTag or doStartTag.`);
    }
    this.#declare('AT_BEGIN');
    this.#declare('AT_END');
    g.line(`{ const ${this.#name} = ${this.#creation()};`);
    if (this.#has('setJspId')) g.line(`${this.#name}.setJspId(${quote(`${g.unit.path}:${this.#name.slice(4)}`)});`);
    if (simple) this.#writeSimple();
    else this.#writeClassic();
    this.#refresh('AT_BEGIN', 'AT_END');
    g.line('}');
  }

  #creation(): string {
    const { links } = this.#g;
    if (!this.#type) return `new $rt.TagFileHandler(${links.toTagFile(this.#info.tagFile!)}, $c)`;
    return this.#isOwn ? this.#g.instanceOf(links.to(this.#type)) : `new ${links.to(this.#type)}()`;
  }

  /** Whether its class is the application's, and not one of JSTL's. */
  get #isOwn(): boolean {
    return typeof this.#info.handler === 'string';
  }

  /** A statement that calls a method of the handler which is seldom async. */
  #calling(method: string, call: string): string {
    return `${this.#isOwn && this.#g.async.hasMethod(method) ? this.#g.waitFor(call) : call};`;
  }

  #has(method: string): boolean {
    return this.#type !== null && method in (this.#type.prototype as object);
  }

  #writeSimple(): void {
    const [g, tag, { body, label }] = [this.#g, this.#name, this.#use];
    if (this.#type) g.line(this.#calling('setJspContext', `${tag}.setJspContext($c)`));
    if (g.around.parent) g.line(`${tag}.setParent(${g.around.parent.code});`);
    this.#setAttributes(true);
    if (body.length > 0) g.line(`${tag}.setJspBody(${g.fragment(body, label, { code: tag, simple: true })});`);
    g.run(`${tag}.doTag()`);
  }

  #writeClassic(): void {
    const [g, tag] = [this.#g, this.#name];
    const { parent } = g.around;
    g.line(this.#calling('setPageContext', `${tag}.setPageContext($c)`));
    g.line(`${tag}.setParent(${parent?.simple ? `new $rt.TagAdapter(${parent.code})` : (parent?.code ?? 'null')});`);
    this.#setAttributes(false);
    const outer = g.keep('out', 'out');
    g.line('try {');
    const start = g.keep('start', g.waitFor(`${tag}.doStartTag()`));
    this.#refresh('AT_BEGIN');
    if (this.#use.body.length > 0) this.#writeClassicBody(start);
    g.line(`if (${g.waitFor(`${tag}.doEndTag()`)} === 5) ${g.around.skipPage}`);
    if (this.#has('doCatch')) {
      g.line(`} catch ($error) { out = $rt.restore($c, ${outer});`);
      g.run(`${tag}.doCatch($rt.asThrowable($error))`);
    }
    g.line('} finally {');
    if (this.#has('doFinally')) g.run(`${tag}.doFinally()`);
    g.line(`${this.#has('release') ? this.#calling('release', `${tag}.release()`) : ''} }`);
  }

  /** `start` holds what doStartTag gave: 0 skips the body, 1 includes it, and 2 buffers it. */
  #writeClassicBody(start: string): void {
    const [g, tag, { body, label }] = [this.#g, this.#name, this.#use];
    const buffers = this.#has('setBodyContent');
    const scriptless = this.#info.body === 'scriptless' ? label : g.around.scriptless;
    g.line(`if (${start}) {`);
    if (buffers) {
      g.line(
        `if (${start} !== 1) { ${tag}.setBodyContent(out = $c.pushBody()); ${g.waitFor(`${tag}.doInitBody()`)}; }`,
      );
      g.line('try {');
    }
    g.within({ parent: { code: tag, simple: false }, scriptless }, () => {
      this.#declare('NESTED');
      g.line('do {');
      this.#refresh('NESTED', 'AT_BEGIN');
      g.block('', body);
      g.line(`} while (${this.#has('doAfterBody') ? `${g.waitFor(`${tag}.doAfterBody()`)} === 2` : 'false'});`);
    });
    if (buffers) g.line(`} finally { if (${start} !== 1) out = $c.popBody(); }`);
    g.line('}');
  }

  #setAttributes(simple: boolean): void {
    const [g, use, tag] = [this.#g, this.#use, this.#name];
    const parent = { code: tag, simple };
    for (const [name, attribute] of use.attributes) {
      const declared = Object.hasOwn(this.#info.attributes, name) ? this.#info.attributes[name] : null;
      const write = (): string => {
        if (declared === null) return this.#dynamic(name);
        if (!declared.fragment) return this.#setter(name, declared.type ?? null, (type) => use.value(name, type));
        const nodes = 'body' in attribute ? attribute.body : attribute.parts;
        const isValue = use.isScript(name) || (!('body' in attribute) && nodes.length === 1 && nodes[0].kind === 'el');
        return this.#setter(name, 'Object', () =>
          isValue ? use.value(name, 'Object') : g.fragment(nodes, use.label, parent),
        );
      };
      g.at(use.at(name), () => g.line(g.within({ parent }, write)));
    }
  }

  #dynamic(name: string): string {
    if (this.#type && !this.#has('setDynamicAttribute')) {
      fail(this.#use.at(name), `The class of ${this.#use.label} needs a setDynamicAttribute method to take "${name}".`);
    }
    const colon = name.indexOf(':');
    const uri = colon < 0 ? 'null' : quote(this.#g.unit.prefixes.get(name.slice(0, colon)) ?? '');
    const args = `${uri}, ${quote(name.slice(colon + 1))}, ${this.#use.value(name, 'Object')}`;
    return this.#calling('setDynamicAttribute', `${this.#name}.setDynamicAttribute(${args})`);
  }

  #setter(name: string, declaredType: string | null, value: (type: string) => string): string {
    const tag = this.#name;
    if (this.#type === null) return `$rt.TagFileHandler.setAttribute(${tag}, ${quote(name)}, ${value(declaredType!)});`;
    const type = classProperties(this.#type.prototype as object).get(name)?.type ?? declaredType;
    const asIs = type !== null || this.#use.isScript(name);
    const method = `set${name[0].toUpperCase()}${name.slice(1)}`;
    if (asIs && this.#has(method)) return this.#calling(method, `${tag}[${quote(method)}](${value(type ?? 'Object')})`);
    return this.#calling(
      method,
      `$rt.${asIs ? 'assignAsIs' : 'assign'}(${tag}, ${quote(name)}, ${value(type ?? 'Object')})`,
    );
  }

  #findVariables(): TagVariable[] {
    const [use, { variables = [], extraInfo }] = [this.#use, this.#info];
    const type = extraInfo
      ? (this.#g.links.classNamed(extraInfo, use.node) as (new () => TagExtraInfo) | undefined)
      : null;
    const declared = variables.map((it) => ({ ...it, given: it.given ?? use.literal(it.fromAttribute!) }));
    return type ? [...declared, ...this.#askExtraInfo(type)] : declared;
  }

  #askExtraInfo(type: new () => TagExtraInfo): TagVariable[] {
    const use = this.#use;
    const data = new TagData(
      [...use.attributes.keys()].map((name) => [name, use.literal(name) ?? TagData.REQUEST_TIME_VALUE]),
    );
    let faults: string[];
    try {
      const extra = new type();
      faults = (extra.validate(data) ?? []).map((fault) => fault.getMessage());
      if (faults.length === 0) {
        return (extra.getVariableInfo(data) ?? []).map((it) => ({
          given: it.getVarName(),
          type: it.getClassName(),
          declare: it.getDeclare(),
          scope: SCOPES[it.getScope()],
        }));
      }
    } catch (error) {
      faults = [asThrowable(error).toString()];
    }
    return fail(use.node, `${this.#info.extraInfo} refuses this use of ${use.label}: ${faults.join('; ')}`);
  }

  #declare(scope: Scope): void {
    for (const { given, declare, scope: own } of this.#variables)
      if (given && declare && own === scope) this.#g.declare(given);
  }

  /** Copies attributes to the scripting variables of the same names. */
  #refresh(...scopes: Scope[]): void {
    const g = this.#g;
    if (!g.scripts.present || g.around.scriptless) return;
    for (const { given, declare, scope, type } of this.#variables) {
      if (!given || !scopes.includes(scope) || (declare ? !g.variables.has(given) : !g.scripts.names(given))) continue;
      g.line(`${given} = ${unboxedIfNumber(`$c.findAttribute(${quote(given)})`, type)};`);
    }
  }
}

function unboxedIfNumber(code: string, type: string): string {
  return /^(java\.lang\.)?(double|float)$/i.test(type) ? `$el.unbox(${code})` : code;
}

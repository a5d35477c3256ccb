import type { Exports } from '../sources/modules.js';
import { fail, isScript, type ScriptNode, walk } from '../parser/nodes.js';
import { Code, quote } from './code.js';
import { capitalisedWords, type ClassImports, IMPLICIT_PACKAGES, IMPORT_STATEMENT } from './imports.js';
import type { Links } from './links.js';
import type { Unit, Units } from './unit.js';

/** The scriptlets, expressions and declarations of one page or tag file. */
export class Scripts {
  /** The `import` statements and the declarations, for the top level of the module. */
  readonly topLevel = new Code();
  /** The modules of the `import` statements, each of which is known as `$module` and its index. */
  readonly modules: (() => Exports | undefined)[] = [];
  /** The classes that scripts name, through the `import` attribute or with no import. */
  readonly classes = new Map<string, unknown>();
  readonly text: string;
  readonly present: boolean;
  readonly awaits: boolean;
  #words: Set<string> | undefined;
  readonly #withoutImports = new Map<ScriptNode, string>();

  constructor(unit: Unit, units: Units, links: Links, imports: ClassImports) {
    const nodes = [...walk(unit.nodes)].filter(isScript);
    if (nodes.length > 0 && unit.properties.scriptingInvalid) {
      fail(nodes[0], 'The descriptor sets scripting-invalid for this page. Use EL and tags here.');
    }
    const written = nodes.filter(({ code }) => !isOnlyComments(code));
    if (written.length > 0 && !unit.directives.typescript) {
      const advice = `If it is TypeScript, add language="typescript" to the ${unit.tag ? 'tag' : 'page'} directive; if not, translate the application with "nodelet port".`;
      fail(written[0], `This ${written[0].kind} counts as Java, as no other language is named. ${advice}`);
    }
    const statements = new Set<string>();
    for (const node of written) this.#hoistImports(node, statements, units, links);
    for (const node of written) if (node.kind === 'declaration') this.write(node, this.topLevel);

    this.present = written.length > 0;
    this.text = [...this.#withoutImports.values()].join('\n');
    this.awaits = written.some(({ kind, code }) => kind !== 'declaration' && /\bawait\b/.test(code));
    // What `Class.forName` of a computed name is given in a ported page.
    if (this.text.includes('$classLoader')) this.classes.set('$classLoader', units.modules.loader);
    const ownNames = new Set([...statements].flatMap(capitalisedWords));
    for (const name of new Set(capitalisedWords(this.text))) {
      if (ownNames.has(name) || (name in globalThis && !imports.isImportedByName(name))) continue;
      const qualified = imports.resolve(name, IMPLICIT_PACKAGES);
      if (qualified !== null) this.#bind(name, qualified, unit, links);
    }
  }

  /** Whether any script has this word in it. */
  names(word: string): boolean {
    return (this.#words ??= new Set(this.text.match(/[\p{L}\p{N}_$]+/gu))).has(word);
  }

  /** Adds a script's own lines. */
  write(node: ScriptNode, code: Code): void {
    code.addScript(this.#withoutImports.get(node) ?? '', node.source, node.codeStart);
  }

  /** An interface has no class, and a page may name one only as a type: the fault shows if the class is ever used. */
  #bind(name: string, qualified: string, unit: Unit, links: Links): void {
    const at = unit.directives.imports.find(({ value }) => value.includes(qualified)) ?? unit.start;
    try {
      this.classes.set(name, links.classNamed(qualified, at));
    } catch (error) {
      if (new RegExp(`(new|extends|instanceof)\\s+${name}\\b|\\b${name}\\.\\w`).test(this.text)) throw error;
    }
  }

  #hoistImports(node: ScriptNode, statements: Set<string>, units: Units, links: Links): void {
    const { source, codeStart } = node;
    const rest = node.code.replace(IMPORT_STATEMENT, (statement, mark: string, specifier: string, offset: number) => {
      const at = { source, start: codeStart + offset, end: codeStart + offset };
      const plain = newPartOf(statement.replace(/\s+/g, ' ').replace(/ ?;?$/, ';'), specifier, statements);
      if (plain !== null) {
        const load = (): Exports | undefined => units.modules.imported(specifier, source.path);
        const index = this.modules.push(() => links.loading(`module "${specifier}"`, at, load)) - 1;
        this.topLevel.add(
          plain.replace(mark + specifier + mark, () => quote(`$module${index}`)),
          at,
        );
      }
      return statement.replace(/[^\r\n]/g, ' ');
    });
    this.#withoutImports.set(node, rest);
  }
}

/**
 * A page and the files that it includes are one module, and each may import the same names. This is a statement without
 * those that are `known` already, which it adds its own to. Null if nothing is left of it.
 */
function newPartOf(statement: string, specifier: string, known: Set<string>): string | null {
  const isNew = (key: string): boolean => !known.has(key) && !!known.add(key);
  const [, list, rest] = /^import ?\{([^}]*)\}(.*)$/.exec(statement) ?? [];
  if (!list?.trim()) return isNew(statement) ? statement : null;
  const names = list.split(',').filter((name) => name.trim() !== '' && isNew(`${name.trim()} from ${specifier}`));
  return names.length > 0 ? `import {${names.join(',')}}${rest}` : null;
}

/** Such a script is the same in Java and TypeScript. */
function isOnlyComments(code: string): boolean {
  const comment = /\s+|\/\/.*|\/\*[^]*?\*\//y;
  let end = 0;
  while (comment.test(code)) end = comment.lastIndex;
  return end === code.length;
}

// prettier-ignore
const RESERVED = new Set([
  'arguments', 'await', 'break', 'case', 'catch', 'class', 'const', 'continue', 'debugger', 'default', 'delete', 'do',
  'else', 'enum', 'eval', 'export', 'extends', 'false', 'finally', 'for', 'function', 'if', 'implements', 'import', 'in',
  'instanceof', 'interface', 'let', 'new', 'null', 'package', 'private', 'protected', 'public', 'return', 'static',
  'super', 'switch', 'this', 'throw', 'true', 'try', 'typeof', 'var', 'void', 'while', 'with', 'yield', 'out',
]);

/** Whether a bean, attribute or variable can be given to scripts under its own name. */
export function isVariableName(name: string): boolean {
  return /^[\p{L}_][\p{L}\p{N}_$]*$/u.test(name) && !RESERVED.has(name);
}

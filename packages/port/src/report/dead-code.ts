/**
 * Finds the code that nothing can reach. It goes by names and not by resolved calls, so that it holds for members that
 * could not be resolved, and it counts whatever a container, a library or reflection might call as reached.
 */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { isScript, walk } from '@nodelet/jsp/internal/parser';
import type { Location } from '@nodelet/support/problems';
import { decodeText } from '@nodelet/support/text-file';
import type { ClassSymbol } from '../model/symbols.js';
import { supertypes } from '../model/types.js';
import { isPage, isScript as isScriptFile } from '../project/layout.js';
import { CLASS_KINDS } from '../resolve/declarations.js';
import type { Scope } from '../resolve/scope.js';
import { annotationsOf, namesOf, typeNamed } from '../resolve/type-syntax.js';
import type { Node, Source } from '../syntax/node.js';
import type { Model } from './model.js';

const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;
const DOTTED = /[\p{L}_][\p{L}\p{N}_$]*(\.[\p{L}_][\p{L}\p{N}_$]*)*/gu;
const CONFIGURATION =
  /^(WEB|META)-INF\/(?!.*node_modules\/).*(\.(xml|tld|betwixt|properties|json|txt|conf|cfg|ini|ya?ml)|\/services\/[^/]+)$/;

const FOR_COMPILERS = /^(Override|SuppressWarnings|Deprecated|FunctionalInterface|SafeVarargs|Serial|Generated)$/;
const OF_TESTS =
  /^(Test|ParameterizedTest|RepeatedTest|(Before|After)(Class|Each|All|Method|Test|Suite)?|Ignore|Disabled|DisplayName|RunWith|ExtendWith|Nested|TestInstance|TestMethodOrder|FixMethodOrder|Order|SpringBootTest)$/;
const OF_JAX_RS = /^(Path|ApplicationPath|Provider|Produces|Consumes)$/;
/** Classes of other servers and frameworks that are found by what they extend. */
const FOUND_BY_PARENT = /springframework|websocket|Initializer$|Endpoint$/;
const CALLED_BY_JAVA =
  /^(toString|equals|hashCode|clone|finalize|iterator|close|(read|write)Object|readResolve|writeReplace)$/;
const REFLECTS = /^(get(Declared)?Methods?|getBeanInfo|newProxyInstance)$/;

const lastName = (annotation: Node): string => namesOf(annotation.get('name')).at(-1)!;
const nameOf = (method: Node): string => method.get('name').text;

/** Whether a server that reads JAX-RS classes is among the libraries. IDEs make such classes for projects with none. */
function hasJaxRs({ survey }: Model): boolean {
  const { compiled, layout, carried } = survey;
  const descriptor = carried.get('WEB-INF/web.xml');
  const texts = [
    ...compiled.map((file) => basename(file)),
    layout.buildText,
    descriptor ? readFileSync(descriptor, 'latin1') : '',
  ];
  return texts.some((text) => /jersey|resteasy|cxf/i.test(text));
}

class Liveness {
  readonly live = new Set<Node>();
  /** What becomes live once a name is met. */
  readonly #waiting = new Map<string, (() => void)[]>();
  readonly #met = new Set<string>();
  readonly #work: (() => void)[] = [];

  readonly #roots: ReadonlyMap<Source, Node>;

  constructor({ javaFiles }: Model) {
    this.#roots = new Map(javaFiles.map(({ root }) => [root.source, root]));
  }

  meet(key: string): void {
    if (this.#met.has(key)) return;
    this.#met.add(key);
    this.#work.push(...(this.#waiting.get(key) ?? []));
  }

  when(keys: readonly string[], step: () => void): void {
    if (keys.some((key) => this.#met.has(key))) this.#work.push(step);
    else for (const key of keys) (this.#waiting.get(key) ?? this.#waiting.set(key, []).get(key)!).push(step);
  }

  settle(): void {
    while (this.#work.length > 0) this.#work.pop()!();
  }

  /** Only a qualified name in a text names a class; any word may name a method. */
  readNames(text: string): void {
    for (const name of text.match(DOTTED) ?? []) {
      const parts = name.split(/[.$]/);
      for (let count = 1; count <= parts.length; count++) this.meet(`class ${parts.slice(0, count).join('.')}`);
    }
  }

  /** @param imports those of a page; in a script, a word may name a class of any package */
  readCode(text: string, imports?: readonly string[]): void {
    this.readNames(text);
    for (const word of text.match(WORD) ?? []) {
      this.meet(word);
      if (!imports) this.meet(`script ${word}`);
      for (const name of imports ?? [])
        if (name.endsWith(`.${word}`) || name.endsWith('*')) this.readNames(name.replace('*', word));
    }
    if (/\bmain\s*\(/.test(text)) this.meet('main()');
    if (/\b(forName|loadClass)\s*\(\s*(?!"[^"]*"\s*\))/.test(text)) this.meet('any class');
    if (/\bget(Declared)?Methods?\s*\(/.test(text)) this.meet('any method');
  }

  #read(root: Node, scope: Scope): void {
    const dropped = new Set<Node>();
    for (const node of root.descendants()) {
      if (node.type === 'identifier' || node.type === 'type_identifier') {
        this.meet(node.text);
        const type = scope.findType(node.text);
        if (type?.kind === 'class') this.meet(`class ${type.symbol.qualifiedName}`);
      } else if (/^(string_literal|scoped_\w*identifier|field_access)$/.test(node.type))
        this.readNames(node.text.replace(/\s/g, node.type === 'string_literal' ? ' ' : ''));
      else if (node.type === 'expression_statement') dropped.add(node.children[0]);
      else if (node.type === 'method_invocation') {
        const name = node.find('name')?.text ?? '';
        if (name === 'main') this.meet('main()');
        if (REFLECTS.test(name)) this.meet('any method');
        const isComputed = node.find('arguments')?.children[0]?.type !== 'string_literal';
        // A class that is only loaded is a driver.
        if (/^(forName|loadClass)$/.test(name) && isComputed && !dropped.has(node)) this.meet('any class');
      }
    }
  }

  addClass(symbol: ClassSymbol): void {
    const { node, body, outer, scope } = symbol.source!;
    if (this.live.has(node)) return;
    this.live.add(node);
    if (outer) this.addClass(outer);
    this.#work.push(() => {
      for (const part of node.children) if (part.role !== 'body') this.#read(part, scope);
      const root = this.#roots.get(node.source);
      for (const each of root?.childrenOf('import_declaration') ?? []) if (each.has('static')) this.#read(each, scope);
      for (const member of body.filter(({ type }) => !CLASS_KINDS[type])) {
        const add = (): void => void (this.live.has(member) || (this.live.add(member), this.#read(member, scope)));
        const keys = member.type === 'method_declaration' && !member.error ? this.#callersOf(member, symbol) : null;
        if (keys) this.when(keys, add);
        else add();
      }
    });
  }

  /** The names by which a method may be called; null if it may be called without any. */
  #callersOf(method: Node, symbol: ClassSymbol): string[] | null {
    const name = nameOf(method);
    const marks = annotationsOf(method).map(lastName);
    if (marks.some((mark) => OF_TESTS.test(mark))) return [];
    const isStatic = method.child('modifiers')?.has('static');
    if (name === 'main' && isStatic) return startsServer(method) ? null : ['main()'];
    if (marks.some((mark) => !FOR_COMPILERS.test(mark))) return null;
    const count = method.find('parameters')?.children.length;
    const isAccessor = (/^(get|is)\p{Lu}/u.test(name) && count === 0) || (/^set\p{Lu}/u.test(name) && count === 1);
    const isInherited = supertypes(symbol.type).some(
      (type) => type.kind !== 'class' || (type.symbol.library && type.symbol.members.methods.has(name)),
    );
    return !isStatic && (isAccessor || isInherited || CALLED_BY_JAVA.test(name)) ? null : [name, 'any method'];
  }
}

/** A `main` that starts an embedded server is where the application's servlets are declared. */
const startsServer = (node: Node): boolean => /\b(addServlet|addFilter|ServletHolder)\b/.test(node.text);

/** `found` by the container or a framework, `never` by anything but a test runner or a server that is not there. */
function discoveryOf(symbol: ClassSymbol, readsJaxRs: boolean): 'found' | 'never' | 'named' {
  const { node, body, scope } = symbol.source!;
  const parents = supertypes(symbol.type).flatMap((type) => (type.kind === 'missing' ? type.name : []));
  const marks = annotationsOf(node).filter((each) => !FOR_COMPILERS.test(lastName(each)));
  if (marks.some((each) => /^Web(Servlet|Filter|Listener)$/.test(lastName(each)))) return 'found';
  const isTest = [node, ...body].flatMap(annotationsOf).some((each) => OF_TESTS.test(lastName(each)));
  if (isTest || parents.some((name) => name.endsWith('TestCase'))) return 'never';
  if (!readsJaxRs && marks.some((each) => OF_JAX_RS.test(lastName(each)))) return 'never';
  const isFrameworks = (annotation: Node): boolean => {
    const type = typeNamed(namesOf(annotation.get('name')), scope);
    const isLombok =
      type.kind === 'missing' &&
      (type.name.startsWith('lombok.') || (!type.name.includes('.') && scope.unit.wildcards.includes('lombok')));
    return !isLombok && lastName(annotation) !== 'MultipartConfig';
  };
  const isFound =
    marks.some(isFrameworks) ||
    parents.some((name) => FOUND_BY_PARENT.test(name)) ||
    body.some(
      (member) => member.type === 'method_declaration' && member.find('name')?.text === 'main' && startsServer(member),
    ) ||
    (node.error !== null && node.source.text.includes('@Web'));
  return isFound ? 'found' : 'named';
}

const isBefore = (a: Location, b: Location): boolean => a.line < b.line || (a.line === b.line && a.column <= b.column);

/** Tells whether a place in a Java file is in code that nothing reaches. */
export function findDeadCode(model: Model): (place: Location) => boolean {
  const liveness = new Liveness(model);
  const classes = model.classes.filter(({ source }) => source!.nesting !== 'local' && source!.nesting !== 'anonymous');
  const readsJaxRs = hasJaxRs(model);
  for (const symbol of classes) {
    const discovery = discoveryOf(symbol, readsJaxRs);
    const keys = [
      symbol.source!.outer ? symbol.name : `script ${symbol.name}`,
      `class ${symbol.qualifiedName}`,
      ...(discovery === 'never' ? [] : ['any class']),
    ];
    liveness.when(discovery === 'found' ? ['start'] : keys, () => liveness.addClass(symbol));
  }
  liveness.meet('start');
  const read = new Set(model.pages.units.map(({ top }) => top.path));
  for (const unit of model.pages.units) {
    const imports = unit
      .settings('import')
      .flatMap((list) => list.split(',').map((name) => name.replace(/^\s*static\s|[\s;]/g, '')));
    const isJava = model.pages.classOf(unit) !== null;
    for (const node of walk(unit.nodes)) {
      if (isScript(node)) liveness.readCode(node.code, isJava ? imports : undefined);
      else if (node.kind === 'el') liveness.readCode(node.expression, imports);
      else if ('attributes' in node && node.kind !== 'markup')
        for (const { name, value } of node.attributes) if (name !== 'import') liveness.readCode(value, imports);
    }
  }
  for (const [path, file] of model.survey.carried) {
    const isCode = isPage(path) ? !read.has(path) : path.startsWith('WEB-INF/classes/') && isScriptFile(path);
    if (!isCode && !CONFIGURATION.test(path)) continue;
    const text = decodeText(readFileSync(file)).text;
    liveness.readCode(text, isCode ? undefined : []);
    if (path === 'WEB-INF/web.xml' && text.includes('InvokerServlet')) liveness.meet('any class');
  }
  liveness.settle();

  const dead = new Map<string, Node[]>();
  for (const { source } of classes) {
    const { node, body } = source!;
    const nodes = liveness.live.has(node)
      ? body.filter((each) => each.source === node.source && !liveness.live.has(each))
      : [node];
    dead.set(node.location.file, [...(dead.get(node.location.file) ?? []), ...nodes]);
  }
  return (place) =>
    dead
      .get(place.file)
      ?.some((node) => isBefore(node.location, place) && isBefore(place, node.source.locate(node.end - 1))) ?? false;
}

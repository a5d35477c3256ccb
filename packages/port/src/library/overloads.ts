/** Java's overloads of a library method. JavaScript has one method of a name, which may stand for several. */
import { readFileSync } from 'node:fs';
import type { ClassSymbol, ClassType, Method, PrimitiveName, Type } from '../model/symbols.js';
import { ancestors, bindingsOf, BOXES, erasure, primitive, substitute, supertypes } from '../model/types.js';
import { langType, libraryType } from './library.js';

interface Shape {
  readonly parameters: readonly Type[];
  readonly varargs: boolean;
}

/** A library method with exactly the parameters of one of Java's overloads, as the type in hand has them. */
export interface Overload extends Method {
  /** The method that stands for it. */
  readonly declared: Method;
  /** Its name and parameters in any class, as in `write(char[],int,int)`. */
  readonly key: string;
}

let recorded: ReadonlyMap<string, string[]> | undefined;

/** What `scripts/record-overloads.js` found in the JDK and in Tomcat. */
function recordOf({ qualifiedName }: ClassSymbol, name: string): string[] | undefined {
  recorded ??= new Map(
    readFileSync(new URL('../java-overloads.txt', import.meta.url), 'utf8')
      .split(/\r?\n/)
      .map((line) => line.split(' '))
      .map(([method, ...lists]) => [method, lists]),
  );
  return recorded.get(`${qualifiedName}.${name}`);
}

function readType(text: string): Type {
  const element = text.replace(/(\[]|\.\.\.)$/, '');
  if (element !== text) return { kind: 'array', element: readType(element) };
  if (Object.hasOwn(BOXES, text)) return primitive(text as PrimitiveName);
  const [, outer, inner] = /^(.*?[A-Z]\w*)(?:\.(\w+))?$/.exec(text) ?? [text, text];
  const type = outer.includes('.') ? libraryType(outer) : langType(outer);
  const symbol = inner && type.kind === 'class' && type.symbol.nested.get(inner);
  if (!inner) return type;
  return symbol ? { kind: 'class', symbol, args: [] } : { kind: 'missing', name: text };
}

const takes = ({ required, parameters, varargs }: Method, count: number): boolean =>
  count >= required && (varargs || count <= parameters.length);

/** `(int,?)`, where `?` is a type variable of the class, which one of `methods` has in that place. */
export function readOverload(text: string, methods: readonly Method[]): Shape {
  const names = text === '()' ? [] : text.slice(1, -1).split(',');
  const variableAt = (index: number): Type =>
    methods
      .filter((method) => takes(method, names.length))
      .map(({ parameters }) => parameters[index])
      .find((type) => type?.kind === 'variable') ?? langType('Object');
  const parameters = names.map((name, index) => (name === '?' ? variableAt(index) : readType(name)));
  return { parameters, varargs: text.endsWith('...)') };
}

/** Those that a declaration shows: one for each optional parameter and each option of a union. */
export function declaredOverloads({ parameters, required, varargs }: Method): Shape[] {
  const shapes: Shape[] = [];
  let lists: Type[][] = [[]];
  for (const [index, type] of parameters.entries()) {
    if (index >= required && !varargs) shapes.push(...lists.map((list) => ({ parameters: list, varargs })));
    const options = type.kind === 'union' ? type.options.filter(({ kind }) => kind !== 'null') : [type];
    lists = lists.flatMap((list) => options.map((option) => [...list, option]));
  }
  return [...shapes, ...lists.map((list) => ({ parameters: list, varargs }))];
}

const methodsOf = ({ members }: ClassSymbol, name: string): Method[] =>
  (members.methods.get(name) ?? []).filter(({ isStatic }) => !isStatic);

function shapesOf(symbol: ClassSymbol, name: string, record: string[] | undefined): Shape[] {
  if (!record) return methodsOf(symbol, name).flatMap(declaredOverloads);
  const methods = ancestors(symbol).flatMap((each) => methodsOf(each, name));
  const shapes = record.map((text) => readOverload(text, methods));
  // The library has the methods of every version of the Servlet API, and the record those of one.
  const isOfOtherVersion = ({ parameters }: Shape): boolean =>
    symbol.qualifiedName.startsWith('jakarta.') && shapes.every((each) => each.parameters.length !== parameters.length);
  return [...shapes, ...methodsOf(symbol, name).flatMap(declaredOverloads).filter(isOfOtherVersion)];
}

/** The nearest that takes as many arguments. `remove(int)` and `remove(Object)` have a method each. */
function standIn({ parameters }: Shape, methods: readonly Method[]): Method | undefined {
  const fitting = methods.filter((method) => takes(method, parameters.length));
  const isAlike = (method: Method): boolean =>
    parameters.every((type, index) => (type.kind === 'primitive') === (method.parameters[index]?.kind === 'primitive'));
  return fitting.find(isAlike) ?? fitting[0];
}

export const simpleErasure = (type: Type): string => erasure(type).replace(/^.*\./, '');

/** What a type has of a name from the library, as Java has it. */
export function libraryOverloads(type: Type, name: string): Overload[] {
  const owners = [...supertypes(type), langType('Object')].filter(
    (each): each is ClassType => each.kind === 'class' && !!each.symbol.library,
  );
  const methods = owners.flatMap(({ symbol }) => methodsOf(symbol, name));
  if (methods.length === 0) return [];
  const bindings = new Map(owners.flatMap((owner) => [...bindingsOf(owner)]));
  const found = new Map<string, Overload>();
  const covered = new Set<ClassSymbol>();
  for (const { symbol } of owners) {
    if (covered.has(symbol)) continue;
    const record = recordOf(symbol, name);
    if (record) for (const above of ancestors(symbol)) covered.add(above);
    for (const shape of shapesOf(symbol, name, record)) {
      const declared = standIn(shape, methods);
      if (!declared) continue;
      const parameters = shape.parameters.map((each) => substitute(each, bindings));
      const key = `${name}(${shape.parameters.map(simpleErasure).join()})`;
      const required = parameters.length - Number(shape.varargs);
      // The farthest declaration comes last, and gives the key that all classes share.
      found.set(parameters.map(erasure).join(), { ...declared, ...shape, parameters, required, declared, key });
    }
  }
  return [...found.values()];
}

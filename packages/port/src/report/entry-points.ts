/** Where requests come into an application. */
import type { XmlElement } from '@nodelet/support/xml';
import type { ClassSymbol } from '../model/symbols.js';
import { type Part, walk } from '../model/tree.js';
import { annotationsOf, namesOf } from '../resolve/type-syntax.js';
import { textValue } from '../syntax/literals.js';
import type { Model } from './model.js';
import type { PageUnit } from '../pages/unit.js';

export interface EntryPoint {
  /** None for a listener. */
  readonly urls: readonly string[];
  /** A class by its name, or a page. */
  readonly target: string | PageUnit;
}

/** The text of a constant, or each of those in an array. */
function textsIn(part: Part): string[] {
  if (part.kind === 'array') return part.elements.flatMap(textsIn);
  const pieces = [...walk(part)].flatMap((each) => {
    if (each.kind === 'field' && each.field.initializer) return each.field.initializer.body.flatMap(literalsIn);
    return each.kind === 'literal' ? String(each.value) : [];
  });
  return [pieces.join('')];
}

const literalsIn = (part: Part): string[] =>
  [...walk(part)].flatMap((each) => (each.kind === 'literal' ? String(each.value) : []));

function annotated(symbol: ClassSymbol): EntryPoint[] {
  const { decorators, node, binaryName: target } = symbol.source!;
  const sockets = annotationsOf(node)
    .filter((each) => namesOf(each.get('name')).at(-1) === 'ServerEndpoint')
    .flatMap((each) => [...each.descendants()].find(({ type }) => type === 'string_literal') ?? []);
  return [
    ...sockets.map(({ text }) => ({ urls: [textValue(text)], target })),
    ...decorators.flatMap((each) => {
      if (each.kind !== 'annotation' || !/^Web(Servlet|Filter|Listener)$/.test(each.symbol.name)) return [];
      const patterns = each.args.filter((_, index) => /^(value|urlPatterns)$/.test(each.names[index]));
      return { urls: each.symbol.name === 'WebListener' ? [] : patterns.flatMap(textsIn), target };
    }),
  ];
}

const textsOf = (element: XmlElement, name: string): string[] =>
  element.childrenNamed(name).map(({ text }) => text.trim());

function declared(descriptor: XmlElement, units: readonly PageUnit[]): EntryPoint[] {
  const mappings = (kind: string, name: string | null): XmlElement[] =>
    descriptor.childrenNamed(`${kind}-mapping`).filter((each) => each.childText(`${kind}-name`) === name);
  const urlsOf = (kind: string, name: string | null): string[] =>
    mappings(kind, name).flatMap((mapping) => [
      ...textsOf(mapping, 'url-pattern'),
      ...(kind === 'filter' ? textsOf(mapping, 'servlet-name').flatMap((each) => urlsOf('servlet', each)) : []),
    ]);
  return ['servlet', 'filter', 'listener'].flatMap((kind) =>
    descriptor.childrenNamed(kind).flatMap((element) => {
      const target =
        element.childText(`${kind}-class`) ?? units.find(({ top }) => `/${top.path}` === element.childText('jsp-file'));
      return target ? { urls: urlsOf(kind, element.childText(`${kind}-name`)), target } : [];
    }),
  );
}

export function entryPointsOf({ classes, pages, descriptor }: Model): EntryPoint[] {
  return [
    ...classes.flatMap(annotated),
    ...(descriptor ? declared(descriptor, pages.units) : []),
    ...pages.units
      .filter(({ top }) => /^(?!(WEB|META)-INF\/).*\.jspx?$/.test(top.path))
      .map((unit) => ({ urls: [`/${unit.top.path}`], target: unit })),
  ];
}

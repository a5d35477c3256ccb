/** Which classes the container makes as it starts, and cannot start without. */
import type { XmlElement } from '@nodelet/support/xml';
import type { ClassSymbol } from '../model/symbols.js';
import { walk } from '../model/tree.js';
import { ancestors, descendsFrom } from '../model/types.js';
import { partsIn } from './flows.js';

export const ROLES = {
  filter: /^jakarta\.servlet\.((Generic|Http|Web)?Filter)$/,
  listener: /^jakarta\.servlet\.(Web|Servlet(Context|Request)(Attribute)?|HttpSession(Attribute|Id)?)Listener$/,
};

export type Role = 'filter' | 'listener' | 'servlet';

export interface Roles {
  /** What the container makes each as while it starts. */
  readonly atStart: Map<ClassSymbol, Role>;
  /** The classes that web.xml or an annotation declares as servlets. */
  readonly servlets: Set<ClassSymbol>;
}

/** Only a servlet that is loaded at the start can stop it. Its `init` may be that of a superclass. */
function findServlets(classes: readonly ClassSymbol[], descriptor: XmlElement | null): Roles {
  const roles: Roles = { atStart: new Map(), servlets: new Set() };
  const elements = descriptor?.childrenNamed('servlet') ?? [];
  const namesIn = (list: XmlElement[]): Set<unknown> => new Set(list.map((each) => each.childText('servlet-class')));
  const [declared, eager] = [namesIn(elements), namesIn(elements.filter((each) => each.child('load-on-startup')))];
  const calls = partsIn(classes).filter((part) => part.kind === 'call');
  const mayBeAny = calls.some(({ method }) => method.name === 'setLoadOnStartup');
  for (const { args } of calls.filter(({ method, args }) => method.name === 'addServlet' && args.length === 2)) {
    for (const part of walk(args[1])) {
      const type = part.kind === 'classLiteral' ? part.of : part.kind === 'new' ? part.type : null;
      if (type?.kind === 'class') declared.add(type.symbol.source?.binaryName);
    }
  }
  for (const symbol of classes) {
    const source = symbol.source!;
    const [settings] = source.decorators.flatMap((each) =>
      each.kind === 'annotation' && each.symbol.name === 'WebServlet' ? [each.names] : [],
    );
    if (declared.has(source.binaryName) || settings) roles.servlets.add(symbol);
    const isEager =
      eager.has(source.binaryName) ||
      settings?.includes('loadOnStartup') ||
      (mayBeAny && descendsFrom(symbol, 'jakarta.servlet.GenericServlet'));
    for (const each of isEager ? ancestors(symbol) : [])
      if (each.source && each.kind === 'class') roles.atStart.set(each, 'servlet');
  }
  return roles;
}

/** A class whose superclass is missing is known only by its annotation, or from web.xml. */
export function findRoles(classes: readonly ClassSymbol[], descriptor: XmlElement | null): Roles {
  const roles = findServlets(classes, descriptor);
  for (const role of ['listener', 'filter'] as const) {
    const declared = new Set(descriptor?.childrenNamed(role).map((element) => element.childText(`${role}-class`)));
    for (const symbol of classes) {
      const source = symbol.source!;
      const marks = [
        ...ancestors(symbol),
        ...source.decorators.flatMap((each) => (each.kind === 'annotation' ? [each.symbol] : [])),
      ];
      if (declared.has(source.binaryName) || marks.some(({ qualifiedName }) => ROLES[role].test(qualifiedName)))
        roles.atStart.set(symbol, role);
    }
  }
  return roles;
}

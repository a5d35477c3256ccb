/** The methods without which the container would refuse a servlet or listener that Tomcat takes. */
import { ROLES } from '../analyse/roles.js';
import type { ClassSymbol, Method, Type } from '../model/symbols.js';
import { ancestors } from '../model/types.js';
import * as ts from '../output/build.js';
import type { Context } from './context.js';
import { throwing } from './methods.js';

/** A listener is known by its methods, to the container and to TypeScript, so one that has none gets an empty one. */
export function idleListening(symbol: ClassSymbol, interfaces: readonly Type[], { roles }: Context): ts.Member[] {
  const has = ({ name }: Method): boolean =>
    ancestors(symbol).some(({ source, members }) => source && members.methods.has(name));
  if (symbol.kind === 'interface' || symbol.source!.isAbstract) return [];
  const names = interfaces.flatMap((type) => {
    if (type.kind !== 'class' || !/^jakarta\.servlet\..*Listener$/.test(type.symbol.qualifiedName)) return [];
    const methods = ancestors(type.symbol).flatMap((each) => (each.kind === 'interface' ? each.methods : []));
    return methods.length === 0 || methods.some(has) ? [] : [methods[0].name];
  });
  // Tomcat lets web.xml list a class that hears nothing from the container, such as an HttpSessionBindingListener.
  const line = ancestors(symbol);
  const isDeaf = !line.some(({ source, qualifiedName }) => source?.failure || ROLES.listener.test(qualifiedName));
  if (
    roles.atStart.get(symbol) === 'listener' &&
    isDeaf &&
    !line.some(({ members }) => members.methods.has('contextInitialized'))
  )
    names.push('contextInitialized');
  const signature = { parameters: [{ name: '_event', type: ts.UNKNOWN }], result: ts.VOID };
  return [...new Set(names)].map((name) => ts.method([], name, signature, []));
}

/** The container refuses to start with a servlet that has no `service`, which a missing superclass would have had. */
export function missingService(context: Context): ts.Member[] {
  const line = ancestors(context.symbol);
  const failure = line.find(({ source }) => source?.failure)?.source!.failure;
  const has = line.some(({ methods }) => methods.some(({ scriptName }) => scriptName === 'service'));
  return context.roles.servlets.has(context.symbol) && failure && !has
    ? [ts.method([], 'service', { parameters: [], result: ts.VOID }, [throwing(failure, context)])]
    : [];
}

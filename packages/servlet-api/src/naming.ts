/**
 * JNDI, as far as `java:comp/env` needs it. Each application gets an instance of this module, whose URL tells which.
 */
import { Exception, type JavaInterface, type Throwable } from '@nodelet/java';
import { javaInterface, setJavaPackage } from '@nodelet/java/internal/lang';
import { log } from '@nodelet/java/internal/log-sink';
import type { JMap } from '@nodelet/java/util';
import { didYouMean } from '@nodelet/support/problems';
import { environments, withinEnvironment } from './internal/environments.js';

export class NamingException extends Exception {
  getExplanation(): string | null {
    return this.getMessage();
  }

  getRootCause(): Throwable | null {
    return this.getCause();
  }
}
export class NameNotFoundException extends NamingException {}
export class NoInitialContextException extends NamingException {}

const ROOT = 'java:comp/env/';
const NOTHING = new Map<string, unknown>();
const application = new URL(import.meta.url).searchParams.get('nodelet') ?? '';

export interface Context {
  /** The value of an entry, or a context for the entries below the name. */
  lookup<T = unknown>(name: string): T;
  close(): void;
}
export const Context: JavaInterface<Context> = javaInterface<Context>('Context', 'lookup');

const contextAt = (folder: string): Context => ({
  lookup: <T>(rest: string) => lookUp(folder + rest) as T,
  close() {},
});

function lookUp(given: string): unknown {
  const entries = environments.get(application) ?? NOTHING;
  const name = given.replace(/^java:\/+/, 'java:').replace(/\/+$|\/(?=\/)/g, '');
  if (`${name}/` === ROOT || name === 'java:comp' || name === 'java:') return contextAt(`${name}/`);
  const found = name.startsWith(ROOT) ? entries.get(name.slice(ROOT.length)) : undefined;
  if (found !== undefined) return found;
  const names = [...entries.keys()].map((entry) => ROOT + entry);
  if (names.some((entry) => entry.startsWith(`${name}/`))) return contextAt(`${name}/`);
  const remedy =
    didYouMean(given, names) ||
    didYouMean(ROOT + given.replace(/^java:\/*/, ''), names) ||
    ' Declare it as an env-entry, or as a <Resource> in META-INF/context.xml.';
  throw new NameNotFoundException(`Nothing is bound to "${given}".${remedy}`);
}

/** `new InitialContext().lookup('java:comp/env/greeting')`. */
export class InitialContext implements Context {
  /** @param _environment has no effect: there is only the application's own context */
  constructor(_environment?: JMap<unknown, unknown> | null) {}

  static doLookup<T = unknown>(name: string): T {
    return lookUp(name) as T;
  }

  /**
   * What `@Resource` is ported to. The name may leave out `java:comp/env/`. If nothing is bound to it, this gives
   * `fallback`, or else null and a warning.
   */
  static resource<T = unknown>(name: string, fallback?: T): T {
    try {
      return lookUp(ROOT + withinEnvironment(name)) as T;
    } catch (error) {
      if (fallback == null) log('warn', 'naming', `A @Resource stays null. ${(error as Error).message}`);
      return (fallback ?? null) as T;
    }
  }

  lookup<T = unknown>(name: string): T {
    return lookUp(name) as T;
  }

  close(): void {}
}
setJavaPackage('javax.naming', {
  Context,
  InitialContext,
  NameNotFoundException,
  NamingException,
  NoInitialContextException,
});

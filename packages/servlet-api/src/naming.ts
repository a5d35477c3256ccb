/** JNDI, as far as `env-entry` needs it. Each application gets an instance of this module, whose URL tells which. */
import { Exception } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import { didYouMean } from '@nodelet/support/problems';
import { environments } from './internal/environments.js';

export class NamingException extends Exception {}
export class NameNotFoundException extends NamingException {}

const ROOT = 'java:comp/env/';
const application = new URL(import.meta.url).searchParams.get('nodelet') ?? '';

export interface Context {
  /** The value of an entry, or a context for the entries below the name. */
  lookup<T = unknown>(name: string): T;
  close(): void;
}

function lookUp(name: string): unknown {
  const entries = environments.get(application) ?? new Map<string, unknown>();
  const names = [...entries.keys()].map((entry) => ROOT + entry);
  if (names.includes(name)) return entries.get(name.slice(ROOT.length));
  const folder = name.replace(/\/?$/, '/');
  if (folder === ROOT || names.some((entry) => entry.startsWith(folder))) {
    return { lookup: (rest: string) => lookUp(folder + rest), close: () => {} };
  }
  throw new NameNotFoundException(
    `Nothing is bound to "${name}".${didYouMean(name, names) || ' Declare it as an env-entry.'}`,
  );
}

/** `new InitialContext().lookup('java:comp/env/greeting')`. */
export class InitialContext implements Context {
  static doLookup<T = unknown>(name: string): T {
    return lookUp(name) as T;
  }

  lookup<T = unknown>(name: string): T {
    return lookUp(name) as T;
  }

  close(): void {}
}
setJavaPackage('javax.naming', { InitialContext, NameNotFoundException, NamingException });

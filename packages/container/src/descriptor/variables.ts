import { homedir, tmpdir } from 'node:os';
import { delimiter, sep } from 'node:path';

export type Environment = Readonly<Record<string, string | undefined>>;

/** The system properties that every JVM has and that mean the same here. */
const SYSTEM_PROPERTIES = new Map<string, () => string>([
  ['user.home', homedir],
  ['user.dir', () => process.cwd()],
  ['java.io.tmpdir', tmpdir],
  ['file.separator', () => sep],
  ['path.separator', () => delimiter],
]);

/** `${NAME}` or `${NAME:-default}`, where the default may hold references of its own. */
const REFERENCE = /\$\{([\w.-]{1,200})(?::-((?:[^{}]|\{[^{}]{0,2000}\}){0,2000}))?\}/g;
/** Other names are most likely meant for the application, as in an EL expression or a logging pattern. */
const MEANT_FOR_US = /^([A-Z][A-Z\d_]*|catalina\.(base|home))$/;

/** Replaces references to variables. One that is not set stays as written. What a variable holds is never expanded. */
export function substitute(text: string, env: Environment, onUnset: (name: string) => void): string {
  return text.replace(REFERENCE, (reference, name: string, fallback: string | undefined) => {
    const value = (Object.hasOwn(env, name) ? env[name] : undefined) ?? SYSTEM_PROPERTIES.get(name)?.();
    if (value !== undefined) return value;
    if (fallback !== undefined) return substitute(fallback, env, onUnset);
    if (MEANT_FOR_US.test(name)) onUnset(name);
    return reference;
  });
}

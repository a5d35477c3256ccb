import { availableParallelism, homedir, release, tmpdir, type } from 'node:os';
import { delimiter, sep } from 'node:path';
import { getHeapStatistics } from 'node:v8';
import { identityHashCode, hashCode, nonNull } from '../core/values.js';
import { OutputStream, byteRange } from '../io/byte-streams.js';
import { PrintStream } from '../io/print-stream.js';
import { HashMap } from '../util/collections/hash-map.js';
import { Locale } from '../util/locales/locale.js';
import { type JMap, ReadOnlyMap } from '../util/collections/map.js';
import { Properties } from '../util/properties.js';
import { setJavaPackage } from '../core/class.js';
import { ArrayIndexOutOfBoundsException } from '../core/exceptions.js';
import type { int, long } from '../core/primitives.js';

class ProcessOutput extends OutputStream {
  readonly #name: 'stdout' | 'stderr';

  constructor(name: 'stdout' | 'stderr') {
    super();
    this.#name = name;
  }

  write(data: int | Uint8Array, offset?: int, length?: int): void {
    process[this.#name].write(Buffer.from(typeof data === 'number' ? [data] : byteRange(data, offset, length)));
  }
}

let properties: Properties | undefined;

function initialProperties(): Properties {
  const initial = new Properties();
  const values = {
    'file.encoding': 'UTF-8',
    'file.separator': sep,
    'java.io.tmpdir': tmpdir(),
    'java.specification.version': '17',
    'java.vendor': 'Nodelet',
    'java.version': '17',
    'java.vm.name': `Node.js ${process.versions.node}`,
    'line.separator': '\n',
    'os.arch': process.arch === 'x64' ? 'amd64' : process.arch,
    'os.name': type(),
    'os.version': release(),
    'path.separator': delimiter,
    'user.country': Locale.getDefault().getCountry(),
    'user.dir': process.cwd(),
    'user.home': homedir(),
    'user.language': Locale.getDefault().getLanguage(),
    'user.name': process.env.USER ?? process.env.USERNAME ?? '?',
  };
  for (const [key, value] of Object.entries(values)) initial.put(key, value);
  // Where a JVM takes its -D options from, too.
  const options = (process.env.JAVA_TOOL_OPTIONS ?? '').matchAll(/(?:^|\s)-D([^\s=]+)(?:=(?:"([^"]*)"|(\S*)))?/g);
  for (const [, key, quoted, plain] of options) initial.put(key, quoted ?? plain ?? '');
  return initial;
}

export abstract class System {
  static out: PrintStream = new PrintStream(new ProcessOutput('stdout'));
  static err: PrintStream = new PrintStream(new ProcessOutput('stderr'));

  static setOut(out: PrintStream): void {
    System.out = out;
  }

  static setErr(err: PrintStream): void {
    System.err = err;
  }

  static currentTimeMillis(): long {
    return Date.now();
  }

  static nanoTime(): long {
    return Math.round(performance.now() * 1e6);
  }

  static lineSeparator(): string {
    return '\n';
  }

  static getProperties(): Properties {
    return (properties ??= initialProperties());
  }

  static getProperty(key: string, fallback?: string | null): string | null {
    return System.getProperties().getProperty(key, fallback);
  }

  static setProperty(key: string, value: string): string | null {
    return System.getProperties().put(key, value) as string | null;
  }

  static clearProperty(key: string): string | null {
    return System.getProperties().remove(key) as string | null;
  }

  static getenv(): JMap<string, string>;
  static getenv(name: string): string | null;
  static getenv(name?: string): JMap<string, string> | string | null {
    if (name !== undefined) return Object.hasOwn(process.env, nonNull(name)) ? process.env[name]! : null;
    return new ReadOnlyMap(new HashMap(new Map(Object.entries(process.env) as [string, string][])));
  }

  static identityHashCode(value: unknown): int {
    return typeof value === 'object' && value !== null ? identityHashCode(value) : hashCode(value);
  }

  static arraycopy(source: unknown, from: int, target: unknown, to: int, length: int): void {
    const [origin, destination] = [source as unknown[], target as unknown[]];
    if (from < 0 || to < 0 || length < 0 || from + length > origin.length || to + length > destination.length) {
      throw new ArrayIndexOutOfBoundsException(
        `arraycopy: ${length} elements from ${from} of ${origin.length} to ${to} of ${destination.length}`,
      );
    }
    if (source instanceof Uint8Array) (target as Uint8Array).set(source.subarray(from, from + length), to);
    else origin.slice(from, from + length).forEach((element, i) => (destination[to + i] = element));
  }

  /** A hint, as in Java. It is taken only where Node runs with `--expose-gc`. */
  static gc(): void {
    globalThis.gc?.();
  }
}

export class Runtime {
  static getRuntime(): Runtime {
    return new Runtime();
  }

  availableProcessors(): int {
    return availableParallelism();
  }

  totalMemory(): long {
    return getHeapStatistics().total_heap_size;
  }

  freeMemory(): long {
    return this.totalMemory() - getHeapStatistics().used_heap_size;
  }

  maxMemory(): long {
    return getHeapStatistics().heap_size_limit;
  }

  gc(): void {
    System.gc();
  }
}
setJavaPackage('java.lang', { Runtime, System });

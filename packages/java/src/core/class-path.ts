import { AsyncLocalStorage } from 'node:async_hooks';
import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The oldest first. */
const open: ClassPath[] = [];
const entered = new AsyncLocalStorage<ClassPath>();
let isTracking = false;

function review(): void {
  isTracking = open.some(({ root }) => root !== open[0].root);
  if (!isTracking) entered.disable();
}

function classesAround(folder: string): string | null {
  const classes = join(folder, 'WEB-INF', 'classes');
  if (statSync(classes, { throwIfNoEntry: false })?.isDirectory()) return classes;
  return dirname(folder) === folder ? null : classesAround(dirname(folder));
}

/**
 * Where an application's resources are: what a thread's context class loader tells in Java. The container runs
 * application code inside `run`, and what that code goes on to await or schedule inherits it.
 *
 * Before Node 24 that slows every promise, so it is done only while several applications are open. Work that carries no
 * mark therefore began when its application was alone, and that is the oldest.
 */
export class ClassPath {
  readonly root: string;
  readonly #closers = new Set<() => void>();

  /** It is open until `close`. */
  constructor(root: string) {
    this.root = root;
    open.push(this);
    review();
  }

  /** That of the running application; undefined with no container. */
  static current(): ClassPath | undefined {
    return entered.getStore() ?? open.at(0);
  }

  /** With no container, that of the application around the main script or the working directory, or else the latter. */
  static currentRoot(): string {
    const current = ClassPath.current();
    return (
      current?.root ?? classesAround(dirname(process.argv[1] ?? '.')) ?? classesAround(process.cwd()) ?? process.cwd()
    );
  }

  /** `action` may be a method of `receiver`. */
  run<T, R = undefined>(action: (this: R) => T, receiver?: R): T {
    return isTracking ? entered.run(this, action.bind(receiver!)) : action.call(receiver!);
  }

  /** For what a library holds open for the application. `action` runs once, after the application's last code. */
  onClose(action: () => void): void {
    this.#closers.add(action);
  }

  close(): void {
    for (const action of this.#closers) action();
    this.#closers.clear();
    if (open.includes(this)) open.splice(open.indexOf(this), 1);
    review();
  }
}

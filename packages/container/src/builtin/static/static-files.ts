import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { DispatcherType, type ServletContext } from '@nodelet/servlet-api';
import { formatHttpDate } from '@nodelet/servlet-api/internal/http-date';
import { type Resource, WebRoot } from '../../resources/web-root.js';
import type { Validators } from './conditions.js';
import { unchanging } from '../../response/output.js';
import { Secrets } from './secrets.js';

const MAX_CACHED_FILE = 512 * 1024;
const MAX_CACHED_BYTES = 16 * 1024 * 1024;
/** Counted for each file on top of its bytes, so that tiny files are bounded too. */
const ENTRY_COST = 1024;

/** One version of a file or folder under one name, with what is worked out once for it. */
export interface StaticFile extends Validators {
  readonly path: string;
  readonly resource: Resource;
  readonly type: string | null;
  readonly lastModified: string;
  /** Who may have it: any request, one that the application dispatched, an include, or none. */
  readonly access: 'all' | 'dispatch' | 'include' | 'none';
}

/** The files that the default servlet may send, and the bytes of the small ones. */
export class StaticFiles {
  readonly #context: ServletContext;
  readonly #root: WebRoot;
  readonly #secrets: Secrets;
  readonly #known = new WeakMap<Resource, StaticFile>();
  /** By the file's place on disk, oldest first. */
  readonly #contents = new Map<string, { resource: Resource; bytes: Buffer }>();
  #cachedBytes = 0;

  constructor(context: ServletContext, directory: string) {
    this.#context = context;
    this.#root = new WebRoot(directory);
    this.#secrets = new Secrets(this.#root, context);
  }

  /** Null if there is no such file or folder, or a dispatch of this type may not have it. */
  find(path: string, dispatch: DispatcherType): StaticFile | null {
    const resource = this.#root.find(path);
    if (resource === null) return null;
    let file = this.#known.get(resource);
    if (file === undefined) this.#known.set(resource, (file = this.#describe(path, resource)));
    switch (file.access) {
      case 'all':
        return file;
      case 'dispatch':
        return dispatch === DispatcherType.REQUEST ? null : file;
      case 'include':
        return dispatch === DispatcherType.INCLUDE ? file : null;
      case 'none':
        return null;
    }
  }

  /** What a listing of a folder shows: all that is not private. */
  children(folder: StaticFile): [name: string, resource: Resource][] {
    return (this.#root.list(folder.path) ?? []).flatMap((name): [string, Resource][] => {
      const resource = this.#root.find(folder.path + name);
      return resource === null || this.#secrets.isPrivate(resource.path) ? [] : [[name, resource]];
    });
  }

  /** All of a small file, not to be changed; null for a big one. */
  bytesOf({ resource }: StaticFile): Buffer | null {
    if (resource.size > MAX_CACHED_FILE) return null;
    const cached = this.#contents.get(resource.file);
    if (cached?.resource === resource) return cached.bytes;
    const bytes = readFileSync(resource.file);
    unchanging.add(bytes);
    this.#forget(resource.file);
    this.#contents.set(resource.file, { resource, bytes });
    this.#cachedBytes += bytes.length + ENTRY_COST;
    for (const oldest of this.#contents.keys()) {
      if (this.#cachedBytes <= MAX_CACHED_BYTES) break;
      this.#forget(oldest);
    }
    return bytes;
  }

  #forget(file: string): void {
    const cached = this.#contents.get(file);
    if (cached !== undefined) this.#cachedBytes -= cached.bytes.length + ENTRY_COST;
    this.#contents.delete(file);
  }

  #describe(path: string, resource: Resource): StaticFile {
    return {
      path,
      resource,
      type: resource.isDirectory ? null : this.#context.getMimeType(path),
      etag: `W/"${resource.size}-${resource.lastModified}"`,
      modified: Math.floor(resource.lastModified / 1000) * 1000,
      lastModified: formatHttpDate(resource.lastModified),
      access: this.#accessTo(posix.normalize(`/${path}`), resource),
    };
  }

  #accessTo(path: string, resource: Resource): StaticFile['access'] {
    const secrets = this.#secrets;
    const names = resource.isDirectory ? [] : [path, resource.path];
    if (names.some((name) => secrets.isSource(name))) return 'none';
    // A front controller forwards whatever path a client sends, so only a path that says WEB-INF may lead there.
    if (secrets.isPrivate(resource.path) && !secrets.namesPrivate(path)) return 'none';
    if (names.some((name) => secrets.isFragment(name))) return 'include';
    return secrets.namesPrivate(path) ? 'dispatch' : 'all';
  }
}

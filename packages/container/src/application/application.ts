import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { RequestDispatcher, ServletContext } from '@nodelet/servlet-api';
import { addressOf, Dispatcher } from '../dispatch/dispatcher.js';
import { watchDrops } from '../dispatch/dropped-promises.js';
import type { Lifecycle } from '../dispatch/lifecycle.js';
import { Roster } from '../connector/roster.js';
import type { DropWatcher } from '../dispatch/scope.js';
import type { ApplicationLoader } from '../loader/application-loader.js';
import { encodePath } from '../mapping/canonical-path.js';
import type { FilterMapper } from '../mapping/filter-mapper.js';
import type { ServletMapper } from '../mapping/servlet-mapper.js';
import type { WebAppModel } from '../model/web-app.js';
import { WebRoot } from '../resources/web-root.js';
import type { Guard } from '../security/guard.js';
import { SessionManager } from '../session/session-manager.js';
import type { SessionStore } from '../session/session-store.js';
import type { LogLevel } from '../settings/log.js';
import type { Settings } from '../settings/settings.js';
import type { FilterHolder } from './filter-holder.js';
import { Listeners } from './listeners.js';
import { Registry } from './registry.js';
import { ApplicationContext } from './servlet-context.js';
import type { ServletHolder } from './servlet-holder.js';

export interface ApplicationParts {
  /** Decoded: empty for the root, else with a leading slash and no closing one. */
  readonly path: string;
  readonly directory: string;
  readonly model: WebAppModel;
  readonly loader: ApplicationLoader;
  readonly sessionStore: SessionStore;
  readonly settings: Settings;
}

/** One deployed application. `startApplication` fills in what can be built only once its listeners have run. */
export class Application {
  readonly path: string;
  /** As it is written in a URL. */
  readonly contextPath: string;
  readonly model: WebAppModel;
  readonly settings: Settings;
  readonly loader: ApplicationLoader;
  readonly root: WebRoot;
  readonly registry: Registry;
  readonly listeners: Listeners;
  readonly sessions: SessionManager;
  readonly context: ServletContext;
  readonly dropWatcher: DropWatcher | null;
  readonly servlets = new Map<string, ServletHolder>();
  readonly filters = new Map<string, FilterHolder>();
  /** Servlets in the order in which they were initialized. */
  readonly started: ServletHolder[] = [];
  /** Requests that are waiting for something. */
  readonly inFlight = new Roster<Lifecycle>();
  mapper!: ServletMapper<ServletHolder>;
  filterMapper!: FilterMapper<FilterHolder>;
  /** Null if nothing is constrained and nobody logs in. */
  guard: Guard | null = null;
  usedTemporaryFolder: string | null = null;
  readonly #dispatchers = new Map<string, RequestDispatcher>();

  constructor({ path, directory, model, loader, sessionStore, settings }: ApplicationParts) {
    this.path = path;
    this.contextPath = encodePath(path);
    this.model = model;
    this.settings = settings;
    this.loader = loader;
    this.root = new WebRoot(directory);
    this.registry = new Registry(model);
    this.listeners = new Listeners((error) => this.log('error', 'A listener failed.', error));
    this.sessions = new SessionManager(this, sessionStore);
    this.context = new ApplicationContext(this);
    this.dropWatcher = settings.dev ? watchDrops((message) => this.log('warn', message)) : null;
  }

  readonly logStray = (error: unknown): void => this.log('error', 'Work that nothing waited for failed.', error);

  log(level: LogLevel, message: string, error?: unknown): void {
    this.settings.log({ level, message, source: this.path || '/', error });
  }

  temporaryFolder(): string {
    return (this.usedTemporaryFolder ??= mkdtempSync(join(tmpdir(), 'nodelet-app-')));
  }

  /** `path` starts with a slash. Null if it leaves the application. */
  dispatcher(path: string): RequestDispatcher | null {
    const known = this.#dispatchers.get(path);
    if (known) return known;
    // Before its listeners are done, an application has no mappings yet.
    if (this.registry.isOpen) {
      return {
        forward: (request, response) => this.dispatcher(path)!.forward(request, response),
        include: (request, response) => this.dispatcher(path)!.include(request, response),
      };
    }
    const address = addressOf(this, path);
    if (address === null) return null;
    const dispatcher = new Dispatcher(address.route.target, address);
    if (this.#dispatchers.size >= 1000) this.#dispatchers.clear();
    // Where a folder leads depends on which welcome files exist at the time.
    if (!address.uri.endsWith('/')) this.#dispatchers.set(path, dispatcher);
    return dispatcher;
  }
}

import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { RequestDispatcher, ServletContext } from '@nodelet/servlet-api';
import { type Enrolled, Roster } from '../connector/roster.js';
import type { ApplicationLoader } from '../loader/application-loader.js';
import { encodePath } from '../mapping/canonical-path.js';
import type { FilterMapper } from '../mapping/filter-mapper.js';
import type { ServletMapper } from '../mapping/servlet-mapper.js';
import type { WebAppModel } from '../model/web-app.js';
import { WebRoot } from '../resources/web-root.js';
import type { Guard } from '../security/guard.js';
import type { SessionHost } from '../session/host.js';
import { SessionManager } from '../session/session-manager.js';
import type { SessionStore } from '../session/session-store.js';
import type { LogLevel } from '../settings/log.js';
import type { Settings } from '../settings/settings.js';
import { type DropWatcher, watchDrops } from './dropped-promises.js';
import type { FilterHolder } from './filter-holder.js';
import { Listeners } from '../events/listeners.js';
import { Registry } from './registry.js';
import { ApplicationContext } from './servlet-context.js';
import type { ServletHolder } from './servlet-holder.js';

/** The ways to the servlets of one application. Each gives null where there is none. */
export interface Dispatchers {
  /** `path` starts with a slash. */
  byPath(path: string): RequestDispatcher | null;
  byName(name: string): RequestDispatcher | null;
}

export interface RequestInFlight extends Enrolled {
  /** Ends a request that would outstay its application. */
  cutShort(): void;
}

export interface ApplicationParts {
  /** Decoded: empty for the root, else with a leading slash and no closing one. */
  readonly path: string;
  readonly directory: string;
  readonly model: WebAppModel;
  readonly loader: ApplicationLoader;
  readonly sessionStore: SessionStore;
  readonly settings: Settings;
  readonly dispatchersOf: (application: Application) => Dispatchers;
}

/** One deployed application. `startApplication` fills in what can be built only once its listeners have run. */
export class Application implements SessionHost {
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
  readonly dispatchers: Dispatchers;
  readonly dropWatcher: DropWatcher | null;
  readonly servlets = new Map<string, ServletHolder>();
  readonly filters = new Map<string, FilterHolder>();
  /** Servlets in the order in which they were initialized. */
  readonly started: ServletHolder[] = [];
  /** Requests that are waiting for something. */
  readonly inFlight = new Roster<RequestInFlight>();
  mapper!: ServletMapper<ServletHolder>;
  filterMapper!: FilterMapper<FilterHolder>;
  /** Null if nothing is constrained and nobody logs in. */
  guard: Guard | null = null;
  usedTemporaryFolder: string | null = null;

  constructor({ path, directory, model, loader, sessionStore, settings, dispatchersOf }: ApplicationParts) {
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
    this.dispatchers = dispatchersOf(this);
    this.dropWatcher = settings.dev ? watchDrops((message) => this.log('warn', message)) : null;
  }

  readonly logStray = (error: unknown): void => this.log('error', 'Work that nothing waited for failed.', error);

  log(level: LogLevel, message: string, error?: unknown): void {
    this.settings.log({ level, message, source: this.path || '/', error });
  }

  temporaryFolder(): string {
    return (this.usedTemporaryFolder ??= mkdtempSync(join(tmpdir(), 'nodelet-app-')));
  }
}

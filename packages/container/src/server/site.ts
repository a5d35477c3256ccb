import type { ClassPath } from '@nodelet/java/internal/class-path';
import type { Exchange } from '../connector/exchange.js';
import { launch, type Plan, type Running } from '../deploy/launch.js';
import { ReloadMemory } from '../deploy/reload-memory.js';
import { Changes } from '../deploy/watch.js';
import { Lifecycle } from '../dispatch/lifecycle.js';
import { sendStatusPage } from '../response/status-page.js';
import type { SessionStore } from '../session/session-store.js';
import type { Settings } from '../settings/settings.js';

/** How long a reload waits for requests, in seconds. An open event stream must not hold up a developer. */
const RELOAD_PATIENCE = 1;

/** What is served at one context path: an application, replaced in development whenever its files change. */
export class Site {
  readonly path: string;
  readonly #plan: Plan;
  readonly #settings: Settings;
  readonly #sessions: SessionStore;
  readonly #changes: Changes | null;
  #memory: ReloadMemory | null = null;
  #running: Running | null = null;
  #reloading: Promise<void> | null = null;
  /** Why nothing is running. */
  #failure: unknown = null;

  constructor(plan: Plan, settings: Settings, sessions: SessionStore) {
    this.path = plan.path;
    this.#plan = plan;
    this.#settings = settings;
    this.#sessions = sessions;
    this.#changes = settings.dev ? new Changes([plan.source, plan.descriptor ?? []].flat()) : null;
  }

  get isRunning(): boolean {
    return this.#running !== null;
  }

  get classPath(): ClassPath | null {
    return this.#running?.application.loader.classPath ?? null;
  }

  async start(): Promise<void> {
    await this.#launch();
    if (this.#changes !== null) this.#memory = new ReloadMemory();
    this.#changes?.poll(() => this.#reloadIfChanged());
  }

  /** `path` is canonical, and inside the application. */
  handle(exchange: Exchange, path: string): void {
    if (this.#changes !== null) this.#reloadIfChanged();
    if (this.#reloading === null) this.#serve(exchange, path);
    else this.#serveAfter(this.#reloading, exchange, path);
  }

  async stop(seconds: number): Promise<void> {
    this.#changes?.stop();
    await this.#reloading;
    const running = this.#running;
    this.#running = null;
    await running?.stop(seconds);
  }

  #serve(exchange: Exchange, path: string): void {
    if (this.#running !== null) new Lifecycle(this.#running.application, exchange, path).start();
    else if (this.#failure instanceof Error) sendStatusPage(exchange, 500, this.#failure.message, this.#failure.cause);
    else sendStatusPage(exchange, 503, 'The application has stopped.');
  }

  #serveAfter(reload: Promise<void>, exchange: Exchange, path: string): void {
    exchange.detach(() => {});
    void reload.then(() => exchange.aborted || this.#serve(exchange, path));
  }

  async #launch(): Promise<void> {
    this.#running = await launch(this.#plan, this.#settings, this.#sessions);
    this.#changes?.followPort(this.#running.isPorted);
  }

  #reloadIfChanged(): void {
    if (this.#reloading === null && this.#changes!.take())
      this.#reloading = this.#reload().finally(() => (this.#reloading = null));
  }

  async #reload(): Promise<void> {
    const source = this.path || '/';
    try {
      await this.#running?.stop(RELOAD_PATIENCE, true);
      this.#running = null;
      await this.#launch();
      this.#settings.log({ level: 'info', source, message: 'Reloaded.' });
    } catch (error) {
      this.#failure = error;
      this.#settings.log({ level: 'error', source, message: (error as Error).message });
    }
    this.#memory?.check(source, this.#settings.log);
  }
}

import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ExchangeHandler } from '../connector/exchange.js';
import { NodeExchange } from '../connector/node-exchange.js';
import { encodePath } from '../mapping/canonical-path.js';
import { sessionStoreFactory } from '../session/stores.js';
import type { Settings } from '../settings/settings.js';
import { checkOptions } from './check-options.js';
import { Host } from './host.js';
import { type ContainerState, type Layers, openLayers } from './layers.js';
import { type DeployOptions, plansOf, settingsOf, shutdownTimeoutOf } from './options.js';
import type { Role } from './role.js';
import { Site } from './site.js';

/** Running applications, with no port of their own. */
export interface Container {
  /** For `http.createServer`, Express's `app.use` or supertest. */
  readonly handler: (request: IncomingMessage, response: ServerResponse) => void;
  /** In the order given; empty for the root. */
  readonly contextPaths: readonly string[];
  /** Lets requests in flight finish, then destroys the applications. */
  close(): Promise<void>;
}

/** Running applications, as a connector sees them. */
export interface OpenContainer {
  readonly handle: ExchangeHandler;
  readonly contextPaths: readonly string[];
  readonly settings: Settings;
  /** Makes the health endpoint fail. */
  retire(): void;
  /** Waits up to `seconds` for requests in flight. */
  close(seconds: number): Promise<void>;
}

export async function openContainer(options: DeployOptions, { interruption, team }: Role): Promise<OpenContainer> {
  const plans = plansOf(options);
  const settings = await settingsOf(options);
  const paths = plans.map(({ path }) => path);
  const stores = await (team?.sessionStores() ?? sessionStoreFactory(options.sessionStore, paths, settings));
  const sessions = new Map(paths.map((path) => [path, stores.create(path)]));
  const sites = plans.map((plan) => new Site(plan, settings, sessions.get(plan.path)!));
  let layers: Layers | undefined;
  let retired = false;
  let closing: Promise<void> | undefined;
  const close = async (seconds: number): Promise<void> => {
    retired = true;
    try {
      await Promise.all(sites.toReversed().map((site) => site.stop(seconds)));
    } finally {
      layers?.close();
      await stores.close();
    }
  };
  try {
    const state: ContainerState = {
      isServing: () => !retired && sites.every((site) => site.isRunning),
      isStoreAvailable: () => stores.isAvailable,
      contextPathOf: (application) => sites.find(({ classPath }) => classPath === application)?.path ?? null,
      sessions: () => [...sessions].map(([path, store]): [string, number] => [path, store.size]),
    };
    layers = await openLayers(options, settings.log, state, team);
    for (const site of sites) await (interruption ? interruption.attempt(() => site.start()) : site.start());
  } catch (error) {
    await close(0);
    throw error;
  }
  const stop = async (seconds: number): Promise<void> => {
    await close(seconds);
    // A process of our own has an exit code to say it with. A host program has the log.
    if (interruption && stores.hasLostSessions)
      throw new Error('The stop was not clean. Sessions could not be stored.');
  };
  return {
    handle: layers.wrap(new Host(sites, settings.log).handle),
    contextPaths: paths.map((path) => encodePath(path)),
    settings,
    retire: () => void (retired = true),
    close: (seconds) => (closing ??= stop(seconds)),
  };
}

/**
 * Starts applications, for mounting in a server of your own.
 * @throws DeploymentError with all that is wrong
 */
export async function deploy(options: DeployOptions): Promise<Container> {
  checkOptions(options, 'deploy');
  const seconds = shutdownTimeoutOf(options);
  const container = await openContainer(options, {});
  return {
    handler: (request, response) => container.handle(new NodeExchange(request, response)),
    contextPaths: container.contextPaths,
    close: () => container.close(seconds),
  };
}

import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ExchangeHandler } from '../connector/exchange.js';
import { NodeExchange } from '../connector/node-exchange.js';
import { encodePath } from '../mapping/canonical-path.js';
import { sessionStoreFactory } from '../session/stores.js';
import { Host } from './host.js';
import { type DeployOptions, plansOf, settingsOf } from './options.js';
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

/** The container, and the entry for a connector's requests. */
export async function openContainer(
  options: DeployOptions,
): Promise<{ container: Container; handle: ExchangeHandler }> {
  const plans = plansOf(options);
  const settings = await settingsOf(options);
  const stores = await sessionStoreFactory(options.sessionStore, settings);
  const sites = plans.map((plan) => new Site(plan, settings, stores.create(plan.path)));
  let closing: Promise<unknown> | undefined;
  const close = async (): Promise<void> => {
    await (closing ??= Promise.all(sites.toReversed().map((site) => site.stop(options.shutdownTimeout ?? 10))).finally(
      () => stores.close(),
    ));
  };
  try {
    for (const site of sites) await site.start();
  } catch (error) {
    await close();
    throw error;
  }
  const { handle } = new Host(sites, settings.log);
  const handler: Container['handler'] = (request, response) => handle(new NodeExchange(request, response));
  return { container: { handler, contextPaths: plans.map(({ path }) => encodePath(path)), close }, handle };
}

/**
 * Starts applications, for mounting in a server of your own.
 * @throws DeploymentError with all that is wrong
 */
export async function deploy(options: DeployOptions): Promise<Container> {
  return (await openContainer(options)).container;
}

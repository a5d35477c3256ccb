import type { RequestDispatcher } from '@nodelet/servlet-api';
import type { Application, Dispatchers } from '../application/application.js';
import { addressOf, Dispatcher } from './dispatcher.js';

/** Applications name few paths, but could take them from a request. */
const MOST_KNOWN = 1000;

export function dispatchersOf(application: Application): Dispatchers {
  const known = new Map<string, RequestDispatcher>();

  function find(path: string): RequestDispatcher | null {
    // Before its listeners are done, an application has no mappings yet.
    if (application.registry.isOpen) {
      return {
        forward: (request, response) => byPath(path)!.forward(request, response),
        include: (request, response) => byPath(path)!.include(request, response),
      };
    }
    const address = addressOf(application, path);
    if (address === null) return null;
    const dispatcher = new Dispatcher(address.route.target, address);
    if (known.size >= MOST_KNOWN) known.clear();
    // Where a folder leads depends on which welcome files exist at the time.
    if (!address.uri.endsWith('/')) known.set(path, dispatcher);
    return dispatcher;
  }

  function byPath(path: string): RequestDispatcher | null {
    return known.get(path) ?? find(path);
  }

  function byName(name: string): RequestDispatcher | null {
    const servlet = application.servlets.get(name);
    return servlet ? new Dispatcher(servlet, null) : null;
  }

  return { byPath, byName };
}

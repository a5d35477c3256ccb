import { instantiate } from '@nodelet/java/internal/waiting';
import {
  type Awaitable,
  GenericServlet,
  type HttpServletRequest,
  type HttpServletResponse,
  SC_NOT_FOUND,
  type Servlet,
} from '@nodelet/servlet-api';
import { annotationsOf } from '@nodelet/servlet-api/internal/annotations';
import { andThen } from '@nodelet/servlet-api/internal/awaitable';
import type { Application } from '../application/application.js';
import { ServletHolder } from '../application/servlet-holder.js';
import { Dispatcher, dispatchOf } from '../dispatch/dispatcher.js';
import { Route } from '../mapping/route.js';
import { isDefault, patternsOf } from '../model/from-annotations.js';
import { newServlet } from '../model/web-app.js';
import { builtInClass } from '../loader/built-ins.js';

/**
 * Runs `/servlet/com.acme.Foo/rest` by class name, or by servlet name, with no mapping, as containers once did. It
 * must not become a way round security, so it passes over built-in servlets and any that a constraint protects.
 */
export class InvokerServlet extends GenericServlet {
  readonly #undeclared = new Map<string, Awaitable<ServletHolder | null>>();

  service(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    const { application } = dispatchOf(request).call;
    const pathInfo = request.getPathInfo() ?? '/';
    const name = pathInfo.split('/')[1];
    return andThen(this.#find(application, name), (servlet) => {
      if (servlet === null) return response.sendError(SC_NOT_FOUND);
      const servletPath = `${request.getServletPath()}/${name}`;
      const route = new Route(servlet, `${servletPath}/*`, request.getServletPath() + pathInfo, servletPath);
      return new Dispatcher(servlet, { uri: request.getRequestURI(), query: null, route }).forward(request, response);
    });
  }

  #find(application: Application, name: string): Awaitable<ServletHolder | null> {
    const all = [...application.servlets.values()];
    const declared = application.servlets.get(name) ?? all.find(({ model }) => model.className?.value === name);
    if (declared) return isOpen(application, declared) ? declared : null;
    if (application.loader.files.find(name) === null) return null;
    if (!this.#undeclared.has(name)) this.#undeclared.set(name, this.#load(application, name));
    return this.#undeclared.get(name)!;
  }

  async #load(application: Application, name: string): Promise<ServletHolder | null> {
    const type = (await application.loader.loadClass(name)) as new () => Servlet;
    const isServlet = typeof (type.prototype as Partial<Servlet> | undefined)?.service === 'function';
    const model = newServlet(name, { file: name, line: 1, column: 1 });
    const holder =
      isServlet && !annotationsOf(type).security
        ? new ServletHolder(application, model, () => instantiate(type))
        : null;
    this.#undeclared.set(name, holder);
    return holder;
  }
}

function isOpen({ model, guard }: Application, { name, model: servlet }: ServletHolder): boolean {
  if (isDefault(servlet) || builtInClass(servlet.className?.value ?? '')) return false;
  const overlaps = (mapped: string, constrained: string): boolean =>
    mapped.startsWith('*.') ||
    (mapped.endsWith('*') && (constrained.startsWith('*.') || constrained.startsWith(mapped.slice(0, -1))));
  const constrained = model.constraints.flatMap(({ collections }) =>
    collections.flatMap(({ urlPatterns }) => urlPatterns),
  );
  return !patternsOf(model, name).some(
    ({ value }) =>
      guard?.constraints.find(value || '/', 'GET') ||
      constrained.some((pattern) => value === '/' || overlaps(value, pattern.value)),
  );
}

import {
  type Awaitable,
  DispatcherType,
  HttpServlet,
  type HttpServletRequest,
  type HttpServletResponse,
  type ServletConfig,
  type ServletContext,
} from '@nodelet/servlet-api';
import { andFinally, andThen, isPromise } from '@nodelet/servlet-api/internal/awaitable';
import { CONFIG } from '@nodelet/servlet-api/internal/configured';
import { SkipPageException } from '../api/exceptions.js';
import { Context, type Visit } from './context.js';
import { errorOf, handlePageError } from '../api/dispatch.js';
import { Output, type Steps } from './output.js';
import { PageWriter } from './writers.js';

/** What a page's directives say of each request. */
export interface PageSettings {
  readonly contentType: string;
  readonly session: boolean;
  readonly bufferSize: number;
  readonly autoFlush: boolean;
  readonly errorPage: string | null;
  readonly isErrorPage: boolean;
  readonly info: string;
}

/** What the code of a page or tag file defines. */
export interface Definition {
  readonly render: (this: object, context: Context) => Steps;
  /** Gives the declared variables those first values that have to be waited for. */
  readonly create?: (() => Awaitable) | null;
  readonly init?: (() => Awaitable) | null;
  readonly destroy?: (() => Awaitable) | null;
}

const USUAL_METHODS = ['GET', 'HEAD', 'POST'];

/** A compiled page: the servlet that scripts know as `page`. */
export class Page extends HttpServlet {
  readonly #settings: PageSettings;
  readonly #definition: Definition;
  readonly #application: ServletContext;
  /** Null for all. */
  readonly #methods: readonly string[] | null;

  constructor(config: ServletConfig, settings: PageSettings, define: (page: Page) => Definition) {
    super();
    this[CONFIG] = config;
    this.#settings = settings;
    this.#application = config.getServletContext();
    const methods =
      config
        .getInitParameter('httpMethods')
        ?.toUpperCase()
        .match(/[^\s,]+/g) ?? USUAL_METHODS;
    this.#methods = settings.isErrorPage || methods.includes('*') ? null : methods;
    this.#definition = define(this);
  }

  override init(): Awaitable {
    return andThen(this.#definition.create?.call(this), () => this.#definition.init?.call(this));
  }

  override destroy(): Awaitable {
    return this.#definition.destroy?.call(this);
  }

  override getServletInfo(): string {
    return this.#settings.info;
  }

  override service(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    if (
      this.#methods?.includes(request.getMethod()) === false &&
      request.getDispatcherType() !== DispatcherType.ERROR
    ) {
      return refuse(this.#methods, request, response);
    }
    const { contentType, session, bufferSize, autoFlush, errorPage, isErrorPage } = this.#settings;
    if (isErrorPage && errorOf(request) !== null) response.setStatus(500);
    response.setContentType(contentType);
    const output = new Output(new PageWriter(response, bufferSize, autoFlush));
    const visit: Visit = {
      page: this,
      application: this.#application,
      request,
      response,
      session: session ? request.getSession() : null,
      output,
      errorPage,
    };

    let rendering: Awaitable;
    try {
      rendering = output.run(this.#definition.render.call(this, new Context(visit)));
    } catch (error) {
      return recover(visit, error);
    }
    if (!isPromise(rendering)) return PageWriter.drain(output.base);
    return rendering
      .then(() => output.finish())
      .then(
        () => PageWriter.drain(output.base),
        (error) => recover(visit, error),
      );
  }
}

function refuse(methods: readonly string[], request: HttpServletRequest, response: HttpServletResponse): void {
  response.setHeader('Allow', [...new Set([...methods, 'OPTIONS'])].join(', '));
  if (request.getMethod() === 'OPTIONS') return;
  response.sendError(405, `This page answers only ${methods.join(', ')}. The init-param "httpMethods" can allow more.`);
}

function recover(visit: Visit, error: unknown): Awaitable {
  const { output, response } = visit;
  const drain = (): void => PageWriter.drain(output.base);
  output.current = output.base;
  if (error instanceof SkipPageException) return andThen(output.finish(), drain);
  if (response.isCommitted()) drain();
  else output.base.clearBuffer();
  return andFinally(() => handlePageError(visit, error), drain);
}

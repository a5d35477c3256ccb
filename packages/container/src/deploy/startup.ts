import { type Class, IllegalArgumentException } from '@nodelet/java';
import { getJavaName } from '@nodelet/java/internal/lang';
import { areStrandsNeeded, instantiate, onStrand } from '@nodelet/java/internal/waiting';
import { formatProblem, type Location, Problems } from '@nodelet/support/problems';
import { preparationOf } from '@nodelet/jsp/internal/prepare';
import {
  type Awaitable,
  type Filter,
  type Servlet,
  ServletContextEvent,
  type ServletContextListener,
  UnavailableException,
} from '@nodelet/servlet-api';
import { annotationsOf } from '@nodelet/servlet-api/internal/annotations';
import { initialize } from '@nodelet/servlet-api/internal/configured';
import type { Application } from '../application/application.js';
import { ComponentConfig } from '../application/component-config.js';
import { IN_CODE } from '../application/registry.js';
import { ServletHolder } from '../application/servlet-holder.js';
import { builtInClass, JSP_SERVLET } from '../loader/built-ins.js';
import { filesBelow } from '../loader/class-files.js';
import { FilterMapper } from '../mapping/filter-mapper.js';
import { ServletMapper } from '../mapping/servlet-mapper.js';
import { applySecurity, multipartModel } from '../model/from-annotations.js';
import { validate } from '../model/validate.js';
import type { ComponentModel, ServletModel } from '../model/web-app.js';
import { Guard } from '../security/guard.js';
import { DeploymentError } from '../settings/deployment-error.js';
import { classNamesOf, loadClasses, placeOf } from './load-classes.js';

/** Brings an application into service in the order of Servlet 6.1, 10.12: listeners, filters, servlets. */
export class Startup {
  /** The context listeners whose `contextInitialized` has returned. */
  readonly initialized: ServletContextListener[] = [];
  readonly #application: Application;
  readonly #classes: Map<string, Class>;
  readonly #title: string;

  /** `classes` holds every class that the model names so far; `title` is how the user knows the application. */
  constructor(application: Application, classes: Map<string, Class>, title: string) {
    this.#application = application;
    this.#classes = classes;
    this.#title = title;
  }

  run(): Promise<void> {
    return areStrandsNeeded ? onStrand(new Map(), () => this.#run()) : this.#run();
  }

  async #run(): Promise<void> {
    const application = this.#application;
    const { model, registry, context } = application;
    // Tomcat reports a timeout of 0, which means never, as -1.
    if (model.session.timeoutMinutes === 0) model.session.timeoutMinutes = -1;
    const pages = preparationOf(context, filesBelow(application.loader.files.root));
    await pages?.addListeners(context);
    await this.#startListeners();
    // Java loads these classes on first use, so their initialisers may count on what a listener has set up.
    await pages?.prepare(context);
    registry.isOpen = false;
    await this.#checkAdditions();

    this.#buildRoutes();
    await application.sessions.store.open(application);
    await this.#startFilters();
    await this.#startServlets();
    this.#warnOfLockedDoors();
    application.sessions.startSweeping();
  }

  /** Runs application code, and turns what it throws into one message that names the culprit. */
  async #attempt<T>(what: string, at: Location, action: () => T | Promise<T>): Promise<T> {
    try {
      return await action();
    } catch (error) {
      const place = placeOf(error, this.#application.loader.files) ?? at;
      const problem = { ...place, severity: 'error', message: `${what} failed: ${String(error)}` } as const;
      throw new DeploymentError(`${this.#title} cannot start.`, [problem], error);
    }
  }

  async #startListeners(): Promise<void> {
    const { model, listeners, registry, context, loader } = this.#application;
    const add = async (given: string | object, at: Location): Promise<void> => {
      const name =
        typeof given === 'string' ? given : getJavaName(typeof given === 'function' ? given : given.constructor);
      await this.#attempt(`the listener ${name}`, at, async () => {
        const listener = await instanceOf(
          typeof given === 'string' ? (this.#classes.get(given) ?? (await loader.loadClass(given))) : given,
        );
        registry.checkListener(listener);
        if (!listeners.add(listener))
          throw new IllegalArgumentException('It has no method of a listener, such as contextInitialized.');
      });
    };
    const addNew = async (): Promise<void> => {
      for (const given of registry.addedListeners.splice(0)) await add(given, IN_CODE);
    };
    for (const { value, at } of model.listeners) await add(value, at);
    await addNew();
    const event = new ServletContextEvent(context);
    registry.listenersStarting = true;
    for (const listener of listeners.context) {
      const name = getJavaName(listener.constructor);
      await this.#attempt(`contextInitialized of ${name}`, IN_CODE, () => listener.contextInitialized?.(event));
      this.initialized.push(listener);
      await addNew();
    }
  }

  /** The model has passed once, but for what listeners might add or complete. */
  async #checkAdditions(): Promise<void> {
    const { model, registry, loader, listeners } = this.#application;
    if (!registry.changed && listeners.context.length === 0) return;
    const problems = new Problems();
    validate(model, problems);
    const supplied = new Set([...registry.supplied.keys()].map(({ className }) => className));
    await loadClasses(
      loader,
      classNamesOf(model).filter((name) => !supplied.has(name)),
      this.#classes,
      problems,
    );
    if (problems.hasErrors)
      throw new DeploymentError(
        `${this.#title} cannot start.`,
        problems.list.filter(({ severity }) => severity === 'error'),
      );
  }

  /** A class or an instance; undefined for a built-in servlet that loads on demand. */
  #implementationOf(component: ComponentModel): object | undefined {
    return (
      this.#application.registry.supplied.get(component) ?? this.#classes.get(component.className?.value ?? JSP_SERVLET)
    );
  }

  #holderOf(servlet: ServletModel): ServletHolder {
    const application = this.#application;
    const { model, registry } = application;
    const given = this.#implementationOf(servlet);
    if (given === undefined) {
      const load = builtInClass(servlet.className?.value ?? JSP_SERVLET)!;
      return new ServletHolder(application, servlet, () => instanceOf<Servlet>(load()));
    }
    const type = (typeof given === 'function' ? given : given.constructor) as Class & { streamsRequestBody?: boolean };
    if (
      typeof (typeof given === 'function' ? (given.prototype as Partial<Servlet>) : (given as Partial<Servlet>))
        ?.service !== 'function'
    ) {
      const message = `${getJavaName(type)} is no servlet. Have it extend HttpServlet from @nodelet/servlet-api.`;
      throw new DeploymentError(`${this.#title} cannot start.`, [
        { ...servlet.className!.at, severity: 'error', message },
      ]);
    }
    const annotations = annotationsOf(type);
    servlet.multipart ??= annotations.multipart ? multipartModel(annotations.multipart) : null;
    const security = registry.security.get(servlet) ?? (model.metadataComplete ? null : annotations.security);
    if (security) applySecurity(model, servlet, security);
    else if (annotations.security)
      this.#warn(
        servlet.at,
        `@ServletSecurity on "${servlet.name}" is ignored, as the descriptor is metadata-complete.`,
      );
    return new ServletHolder(application, servlet, () => instanceOf<Servlet>(given), type.streamsRequestBody === true);
  }

  #buildRoutes(): void {
    const application = this.#application;
    const { model, servlets, root } = application;
    for (const servlet of model.servlets) servlets.set(servlet.name, this.#holderOf(servlet));
    const mappings = model.servletMappings.map(({ pattern, servletName }) => {
      const target = servlets.get(servletName.value)!;
      return { pattern: pattern.value, target, servesFiles: target.model.className?.value === JSP_SERVLET };
    });
    application.mapper = new ServletMapper(
      mappings,
      model.welcomeFiles ?? [],
      (path) => root.find(path)?.isDirectory === false,
    );
    application.filterMapper = new FilterMapper(model.filterMappings, application.filters);
    if (model.constraints.length > 0 || model.login) application.guard = new Guard(model);
  }

  async #startFilters(): Promise<void> {
    const { model, filters, context } = this.#application;
    for (const filter of model.filters) {
      await this.#attempt(`init of the filter "${filter.name}"`, filter.at, async () => {
        const instance = await instanceOf<Filter>(this.#implementationOf(filter)!);
        if (typeof instance.doFilter !== 'function')
          throw new IllegalArgumentException('It is no filter. Give it a doFilter method.');
        await initialize(instance, new ComponentConfig(filter.name, filter.initParams, context));
        filters.set(filter.name, { model: filter, instance });
      });
    }
  }

  async #startServlets(): Promise<void> {
    const all = [...this.#application.servlets.values()];
    for (const servlet of all) if (!servlet.model.enabled) await servlet.stop();
    const eager = all.filter(({ model }) => model.enabled && (model.loadOnStartup ?? -1) >= 0);
    for (const servlet of eager.sort((a, b) => a.model.loadOnStartup! - b.model.loadOnStartup!)) {
      await this.#attempt(`init of the servlet "${servlet.name}"`, servlet.model.at, async () => {
        try {
          await servlet.start();
        } catch (error) {
          // The servlet has asked to be out of service, and the rest of the application can do without it.
          if (!(error instanceof UnavailableException)) throw error;
        }
      });
    }
  }

  #warnOfLockedDoors(): void {
    const { model, settings, guard } = this.#application;
    const locked = model.constraints.find(({ roles }) => roles?.length);
    if (locked && !guard?.login)
      this.#warn(locked.at, 'the constraint needs a login, but there is no login-config, so it refuses everyone.');
    else if (locked && !settings.realm)
      this.#warn(
        locked.at,
        'the constraint needs a login, but there are no users. Start with --users tomcat-users.xml.',
      );
  }

  #warn(at: Location, message: string): void {
    this.#application.log('warn', formatProblem({ ...at, severity: 'warning', message }));
  }
}

function instanceOf<T = object>(given: object): Awaitable<T> {
  return typeof given === 'function' ? instantiate(given as Class<T>) : (given as T);
}

import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { useTranslatedPages } from '@nodelet/jsp/internal/translated-pages';
import { formatProblem, Problems } from '@nodelet/support/problems';
import { Application } from '../application/application.js';
import { INVOKER_SERVLET } from '../loader/built-ins.js';
import { dispatchersOf } from '../dispatch/dispatchers.js';
import { type ComponentModel, newServlet, type ServletModel, type WebAppModel } from '../model/web-app.js';
import { ApplicationLoader } from '../loader/application-loader.js';
import { validate } from '../model/validate.js';
import type { Realm } from '../settings/realm.js';
import type { SessionStore } from '../session/session-store.js';
import type { Log } from '../settings/log.js';
import type { Settings } from '../settings/settings.js';
import { DeploymentError } from '../settings/deployment-error.js';
import { classNamesOf, loadClasses } from './load-classes.js';
import { applyDefaults, readDeclarations } from './read-model.js';
import { drainRequests, shutDown } from './shutdown.js';
import { openSource } from './source.js';
import { Startup } from './startup.js';

/** What to deploy, and where. */
export interface Plan {
  /** A folder or a `.war`. */
  readonly source: string;
  /** Decoded: empty for the root, else with a leading slash and no closing one. */
  readonly path: string;
  readonly descriptor: string | undefined;
  readonly invoker: boolean;
}

export interface Running {
  readonly application: Application;
  readonly isPorted: boolean;
  /** Waits up to `seconds` for requests in flight. */
  stop(seconds: number, keepSessions?: boolean): Promise<void>;
}

export async function readRealm(file: string, log: Log): Promise<Realm> {
  const problems = new Problems();
  const realm = (await import('../security/users-file.js')).readUsersFile(file, problems);
  if (problems.hasErrors) throw new DeploymentError('The users file cannot be used.', problems.list);
  for (const problem of problems.list) log({ level: 'warn', message: formatProblem(problem) });
  return realm;
}

/** From a folder or archive to a running application. If any step fails, those before it are undone. */
export async function launch(plan: Plan, shared: Settings, sessionStore: SessionStore): Promise<Running> {
  const source = await openSource(plan.source, shared.limits.maxWarSize);
  const { directory } = source;
  const loader = new ApplicationLoader(directory);
  if (source.translatedPages) useTranslatedPages(loader, source.translatedPages);
  const isPorted = source.ported !== null && !source.translatedPages;
  const dispose = (): void => {
    loader.classPath.close();
    source.dispose();
  };
  let stop: Running['stop'] = () => Promise.resolve(dispose());
  try {
    // A path of dots would read as punctuation in a message.
    const title = /^[./\\]+$/.test(plan.source) ? resolve(plan.source) : plan.source;
    const problems = new Problems();
    const { declared, loaded } = await readDeclarations(
      loader,
      plan.descriptor,
      problems,
      shared.limits.maxDescriptorSize,
    );
    if (plan.invoker) addInvoker(declared);
    const model = applyDefaults(declared);
    validate(model, problems, {
      classesUnknown: model.listeners.length > 0 && [...model.servlets, ...model.filters].some(lacksClass),
    });
    await loadClasses(loader, classNamesOf(model), loaded, problems);
    if (problems.hasErrors) throw new DeploymentError(`${title} cannot start.`, problems.list);

    const ownUsers = join(directory, 'WEB-INF', 'tomcat-users.xml');
    const settings =
      !shared.realm && existsSync(ownUsers) ? { ...shared, realm: await readRealm(ownUsers, shared.log) } : shared;
    const application = new Application({
      path: plan.path,
      directory,
      model,
      loader,
      sessionStore,
      settings,
      dispatchersOf,
    });
    if (source.translatedPages)
      application.log(
        'info',
        'Pages that do not say language="typescript" are Java, and were translated for this run.',
      );
    if (isPorted)
      application.log(
        'info',
        `Ported ${title} from Java for this run, into a folder that is removed at the stop with all that is saved in it. "nodelet port" keeps the result.`,
      );
    for (const warning of [...(source.ported?.warnings ?? []), ...problems.list.map(formatProblem)])
      application.log('warn', warning);
    const startup = new Startup(application, loaded, title);
    stop = async (seconds, keepSessions = false) => {
      await drainRequests(application, seconds);
      await loader.classPath.run(() => shutDown(application, startup.initialized, keepSessions));
      dispose();
    };
    await loader.classPath.run(() => startup.run());
    return { application, isPorted, stop };
  } catch (error) {
    await stop(0, true);
    throw error;
  }
}

/** A listener may still give it one. */
function lacksClass(component: ComponentModel): boolean {
  return component.className === null && !(component as Partial<ServletModel>).jspFile;
}

function addInvoker({ servlets, servletMappings }: WebAppModel): void {
  const at = { file: '--invoker', line: 1, column: 1 };
  servlets.push({ ...newServlet('invoker', at), className: { value: INVOKER_SERVLET, at } });
  servletMappings.push({ servletName: { value: 'invoker', at }, pattern: { value: '/servlet/*', at } });
}

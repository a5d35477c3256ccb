/** Fills `java:comp/env`. */
import type { Problems } from '@nodelet/support/problems';
import { environments, withinEnvironment } from '@nodelet/servlet-api/internal/environments';
import type { ApplicationLoader } from '../loader/application-loader.js';
import type { WebAppModel } from '../model/web-app.js';

/** It comes before any class is loaded, as a static initializer may look a name up. JDBC loads only if it is needed. */
export async function bindEnvironment(
  loader: ApplicationLoader,
  model: WebAppModel,
  problems: Problems,
): Promise<void> {
  const entries = model.envEntries.filter(({ value }) => value !== null);
  const bound = new Map<string, unknown>(entries.map(({ name, value }) => [withinEnvironment(name), value]));
  environments.set(loader.tag, bound);
  loader.classPath.onClose(() => environments.delete(loader.tag));
  // Links come last, when what they lead to is there.
  for (const resource of model.resources.toSorted((a, b) => Number(a.link !== null) - Number(b.link !== null))) {
    const { name, at, type, link } = resource;
    if (link !== null && bound.has(link)) bound.set(name, bound.get(link));
    else if (/DataSource$/i.test(type)) {
      const { openResource } = await import('@nodelet/jdbc/internal/resources');
      bound.set(name, openResource(resource, loader.classPath, problems));
    } else if (!bound.has(name)) {
      const remedy = 'Only a javax.sql.DataSource can be: make this object in a listener.';
      problems.warning(at, `"${name}" is a ${type}, and is not bound. ${remedy}`);
    }
  }
}

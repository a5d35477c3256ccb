/** The data sources that the container makes from `<Resource>` elements. */
import { IllegalArgumentException } from '@nodelet/java';
import type { ClassPath } from '@nodelet/java/internal/class-path';
import type { Location, Problems } from '@nodelet/support/problems';
import { redirected } from '../driver/redirects.js';
import { hasDriver, noDriver } from '../link/drivers.js';
import type { PooledDataSource } from './data-source.js';
import { ComboPooledDataSource } from './libraries/c3p0.js';
import { BasicDataSource, OldBasicDataSource, TomcatBasicDataSource } from './libraries/dbcp.js';
import { DruidDataSource } from './libraries/druid.js';
import { HikariDataSource } from './libraries/hikari.js';
import { DataSource } from './libraries/tomcat.js';
import { applyAll, type Written } from './settings.js';

export interface Resource {
  readonly name: string;
  readonly at: Location;
  readonly type: string;
  /** Null for one that the application refers to, but that nothing defines. */
  readonly attributes: ReadonlyMap<string, string> | null;
}

/** By the package of the factory, or else of the type. */
const LIBRARIES: [RegExp, (classes: string) => PooledDataSource][] = [
  [/^org\.apache\.tomcat\.jdbc\./, () => new DataSource()],
  [/^com\.zaxxer\.hikari\./, () => new HikariDataSource()],
  [/^com\.alibaba\.druid\./, () => new DruidDataSource()],
  [/^com\.mchange\./, (classes) => new ComboPooledDataSource(null, classes)],
  [/^org\.apache\.commons\.dbcp2\./, () => new BasicDataSource()],
  [/^org\.apache\.(commons|tomcat\.dbcp)\.dbcp\./, () => new OldBasicDataSource()],
  [/^org\.apache\.tomcat\.dbcp\.dbcp2\./, () => new TomcatBasicDataSource()],
];

/** Those of the element itself, and not of the pool. */
const OWN = /^(name|type|factory|auth|scope|description|singleton|closeMethod|forceString)$/;

function create({ type, attributes, at }: Resource, classes: string, problems: Problems): PooledDataSource {
  const factory = attributes?.get('factory')?.trim() ?? '';
  const find = (name: string): (typeof LIBRARIES)[number] | undefined => LIBRARIES.find(([each]) => each.test(name));
  if (factory !== '' && !find(factory) && !factory.startsWith('org.apache.naming.factory.'))
    problems.warning(at, `the factory ${factory} is not run. The attributes are read as DBCP's: check that they fit.`);
  try {
    return (find(factory) ?? find(type) ?? LIBRARIES.at(-1)!)[1](classes);
  } catch (error) {
    if (!(error instanceof IllegalArgumentException)) throw error;
    problems.error(at, `the pool's own settings are wrong. ${error.message}`);
    return new TomcatBasicDataSource();
  }
}

/** Nothing connects before the first `getConnection` or health check. */
export function openResource(resource: Resource, application: ClassPath, problems: Problems): PooledDataSource {
  const { name, at, attributes } = resource;
  const source = create(resource, application.root, problems);
  const written = [...(attributes ?? [])].flatMap(([key, text]): Written[] => (OWN.test(key) ? [] : [[key, text, at]]));
  // A driver's own data source calls the account `user`.
  const configure = (key: string, text: string): string | null =>
    source.configure(key === 'user' ? 'username' : key, text);
  applyAll(written, configure, problems);
  const noUrl = attributes
    ? `the <Resource> "${name}" has no url. Add one, such as url="jdbc:mysql://localhost/shop".`
    : `"${name}" has no <Resource> in META-INF/context.xml. Copy it there from Tomcat's configuration.`;
  source.declared = { name, application, noUrl: `${at.file}:${at.line}: ${noUrl}` };
  if (!source.url) problems.warning(at, noUrl);
  else {
    const { url } = redirected({ url: source.url, properties: new Map() });
    if (!hasDriver(url)) problems.warning(at, `${noDriver(url).message.replace(/\.$/, '')}. Check the url.`);
    source.start();
  }
  return source;
}

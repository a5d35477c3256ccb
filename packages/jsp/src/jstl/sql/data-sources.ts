/** Where the `sql` tags get their connections. */
import { type Connection, DataSource, DriverManager } from '@nodelet/jdbc';
import { environments, withinEnvironment } from '@nodelet/servlet-api/internal/environments';
import { JspException } from '../../api/exceptions.js';
import type { PageContext } from '../../api/page-context.js';
import { Config } from '../fmt/config.js';

export interface Source {
  getConnection(): Promise<Connection>;
}

/** A connection for each use. Its fields are private, so that a page cannot print the password. */
export class DirectSource implements Source {
  readonly #url: string | null;
  readonly #user: string | null;
  readonly #password: string | null;

  constructor(url: string | null, user: string | null, password: string | null) {
    [this.#url, this.#user, this.#password] = [url, user, password];
  }

  getConnection(): Promise<Connection> {
    return DriverManager.getConnection(this.#url, this.#user, this.#user === null ? null : this.#password);
  }
}

/** A name below `java:comp/env`, or `url,driver,user,password`, where `\,` is a comma. */
function named(text: string, pageContext: PageContext): Source {
  const { tag } = pageContext.getServletContext().getClassLoader() as { tag?: string };
  const bound = environments.get(tag ?? '')?.get(withinEnvironment(text));
  if (bound instanceof DataSource) return bound;
  const [url, , user = null, password = null, surplus] = text
    .split(/(?<!\\),/)
    .map((part) => part.trim().replaceAll('\\,', ','));
  if (surplus !== undefined) throw new JspException('A dataSource has at most four parts: url,driver,user,password.');
  if (url.startsWith('jdbc:')) return new DirectSource(url, user, password);
  const what = /^[\w/:.-]*$/.test(url) ? `"${url}"` : 'given';
  throw new JspException(`The dataSource ${what} is no JDBC URL, and no <Resource> in META-INF/context.xml.`);
}

/** @param given a tag's `dataSource`; undefined if that is not written */
export function sourceOf(given: unknown, pageContext: PageContext): Source {
  const value = given === undefined ? Config.find(pageContext, Config.SQL_DATA_SOURCE) : given;
  if (typeof value === 'string') return named(value, pageContext);
  if (value instanceof DirectSource || value instanceof DataSource) return value;
  throw new JspException(
    value === null
      ? 'There is no data source. Give the tag a dataSource, or use <sql:setDataSource> first.'
      : 'A dataSource must be a DataSource, a JNDI name or a JDBC URL.',
  );
}

import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** Where Debian installs it, unless the environment says otherwise. */
export const CATALINA_HOME = process.env.CATALINA_HOME ?? '/usr/share/tomcat10';
export const SERVLET_API_JAR = join(CATALINA_HOME, 'lib/servlet-api.jar');

export function hasTomcat(): boolean {
  return existsSync(SERVLET_API_JAR);
}

function find(what: string, ...places: string[]): string {
  const place = places.map((path) => join(CATALINA_HOME, path)).find(existsSync);
  if (place) return place;
  throw new Error(`${what} was not found. Install tomcat10-user and tomcat10-examples, or set CATALINA_HOME.`);
}

export function stockConfiguration(file: string): string {
  return find(`Tomcat's ${file}`, `conf/${file}`, `skel/conf/${file}`);
}

export function jstlJars(): [name: string, path: string][] {
  const folder = find('JSTL', 'webapps/examples/WEB-INF/lib', '../tomcat10-examples/examples/WEB-INF/lib');
  return readdirSync(folder).map((name) => [name, join(folder, name)]);
}

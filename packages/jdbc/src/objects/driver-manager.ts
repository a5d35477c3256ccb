import { type Enumeration, enumeration, type int, type JavaInterface } from '@nodelet/java';
import { ClassPath } from '@nodelet/java/internal/class-path';
import { javaInterface, setJavaPackage } from '@nodelet/java/internal/lang';
import type { PrintWriter } from '@nodelet/java/io';
import { Properties } from '@nodelet/java/util';
import { SQLException } from '../api/exceptions.js';
import { redirected } from '../driver/redirects.js';
import { schemeOf } from '../driver/url.js';
import { hasDriver } from '../link/drivers.js';
import { closeUnpooled, closeWith, openUnpooled } from '../link/unpooled.js';
import type { Connection } from './connection.js';
import { Handle } from './handle.js';

export interface Driver {
  acceptsURL(url: string): boolean;
  /** Null if the URL is another driver's. */
  connect(url: string, properties: Properties | null): Promise<Connection | null>;
  getMajorVersion(): int;
  getMinorVersion(): int;
  jdbcCompliant(): boolean;
}
export const Driver: JavaInterface<Driver> = javaInterface<Driver>('Driver', 'acceptsURL');

export function propertiesOf(
  user: Properties | string | null | undefined,
  password?: string | null,
): Map<string, string> {
  const map = new Map<string, string>();
  if (user instanceof Properties) for (const name of user.stringPropertyNames()) map.set(name, user.getProperty(name)!);
  else if (user != null) map.set('user', user);
  if (password != null) map.set('password', password);
  return map;
}

export async function connect(url: string | null, properties: Map<string, string>, seconds = 0): Promise<Connection> {
  if (url == null) throw new SQLException('The url cannot be null', '08001');
  if (seconds > 0) properties.set('loginTimeout', String(seconds));
  const application = ClassPath.current();
  const link = await openUnpooled(url, properties);
  const handle = new Handle(link, closeUnpooled);
  closeWith(handle, link, application);
  return handle;
}

/** What the usual driver classes, such as `org.postgresql.Driver`, are. */
export abstract class SchemeDriver implements Driver {
  /** @internal */
  protected abstract readonly schemes: readonly string[];

  acceptsURL(url: string): boolean {
    return this.schemes.includes(schemeOf(url) ?? '');
  }

  async connect(url: string, properties: Properties | null): Promise<Connection | null> {
    return this.acceptsURL(url) ? await connect(url, propertiesOf(properties)) : null;
  }

  getMajorVersion(): int {
    return 1;
  }

  getMinorVersion(): int {
    return 0;
  }

  jdbcCompliant(): boolean {
    return false;
  }
}

/** Stands for every driver of the process. Other applications use them too, so it cannot be deregistered. */
class ProcessDriver extends SchemeDriver {
  protected readonly schemes = [];

  override acceptsURL(url: string): boolean {
    return hasDriver(redirected({ url, properties: new Map() }).url);
  }
}

const processDriver = new ProcessDriver();
const registered = new Set<Driver>();
const shared = new Set<Driver>();
let loginTimeout = 0;
let logWriter: PrintWriter | null = null;

/** For a library's driver, whose module loads once for all applications, so that none can deregister it. */
export function registerShared(driver: Driver): void {
  registered.add(driver);
  shared.add(driver);
}

/** No driver has to be loaded or registered first. */
export abstract class DriverManager {
  static getConnection(url: string | null, properties?: Properties): Promise<Connection>;
  static getConnection(url: string | null, user: string | null, password: string | null): Promise<Connection>;
  static async getConnection(
    url: string | null,
    user?: Properties | string | null,
    password?: string | null,
  ): Promise<Connection> {
    const given = propertiesOf(user, password);
    for (const driver of url != null && !hasDriver(url) ? registered : []) {
      const properties = new Properties();
      for (const [name, value] of given) properties.setProperty(name, value);
      const connection = await driver.connect(url!, properties);
      if (connection) return connection;
    }
    return await connect(url, given, loginTimeout);
  }

  static getDriver(url: string): Driver {
    const driver = [processDriver, ...registered].find((each) => each.acceptsURL(url));
    if (!driver) throw new SQLException('No suitable driver', '08001');
    return driver;
  }

  static getDrivers(): Enumeration<Driver> {
    return enumeration([processDriver, ...registered]);
  }

  static registerDriver(driver: Driver): void {
    if (!(driver instanceof SchemeDriver)) registered.add(driver);
  }

  static deregisterDriver(driver: Driver | null): void {
    if (!shared.has(driver!)) registered.delete(driver!);
  }

  static getLoginTimeout(): int {
    return loginTimeout;
  }

  static setLoginTimeout(seconds: int): void {
    loginTimeout = seconds;
  }

  static getLogWriter(): PrintWriter | null {
    return logWriter;
  }

  static setLogWriter(writer: PrintWriter | null): void {
    logWriter = writer;
  }
}
setJavaPackage('java.sql', { Driver, DriverManager });

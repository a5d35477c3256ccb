import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { buildFixtures, temporaryFolder } from './fixtures.js';
import { USERS } from './layout.js';
import type { Container } from './runner.js';
import { CATALINA_HOME, stockConfiguration } from './tomcat-home.js';

export interface Tomcat extends Container {
  version: string;
  log(): string;
}

// The stock settings, but for the ports, the logs, and the reuse of buffers, which lets one case change the next.
const SERVER_XML = `<Server port="-1">
  <Service name="Catalina">
    <Connector address="127.0.0.1" port="0" connectionTimeout="20000" maxParameterCount="1000" processorCache="0"/>
    <Engine name="Catalina" defaultHost="localhost">
      <Realm className="org.apache.catalina.realm.MemoryRealm"/>
      <Host name="localhost" appBase="webapps" autoDeploy="false"/>
    </Engine>
  </Service>
</Server>`;

function javaArguments(base: string): string[] {
  return [
    ...['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xmx256m'],
    ...['-Duser.language=en', '-Duser.country=US', '-Duser.timezone=UTC', '-Dfile.encoding=UTF-8'],
    '-Dsun.jnu.encoding=UTF-8',
    ...[`-Dcatalina.home=${CATALINA_HOME}`, `-Dcatalina.base=${base}`, `-Djava.io.tmpdir=${join(base, 'temp')}`],
    ...['-cp', ['bootstrap.jar', 'tomcat-juli.jar'].map((jar) => join(CATALINA_HOME, 'bin', jar)).join(delimiter)],
    ...['org.apache.catalina.startup.Bootstrap', 'start'],
  ];
}

/** Starts a Tomcat of its own, on a free loopback port, with the applications that `install` puts in place. */
export async function startTomcatWith(install: (webapps: string) => void): Promise<Tomcat> {
  const base = temporaryFolder();
  const removeBase = (): void => rmSync(base, { recursive: true, force: true });
  try {
    for (const folder of ['conf', 'temp', 'webapps']) mkdirSync(join(base, folder));
    for (const file of ['web.xml', 'context.xml', 'catalina.properties']) {
      copyFileSync(stockConfiguration(file), join(base, 'conf', file));
    }
    copyFileSync(USERS, join(base, 'conf/tomcat-users.xml'));
    writeFileSync(join(base, 'conf/server.xml'), SERVER_XML);
    install(join(base, 'webapps'));
    return await launch(base, removeBase);
  } catch (error) {
    removeBase();
    throw error;
  }
}

async function launch(base: string, removeBase: () => void): Promise<Tomcat> {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  const java = spawn('java', javaArguments(base), { env, stdio: ['ignore', 'pipe', 'pipe'] });
  const kill = (): boolean => java.kill('SIGKILL');
  process.once('exit', kill);
  let log = '';
  await new Promise<void>((resolve, reject) => {
    for (const stream of [java.stdout, java.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        log += text;
        if (log.includes('Server startup in')) resolve();
      });
    }
    java.on('error', (error) => reject(new Error(`Java did not start: ${error.message}. Install a JDK.`)));
    java.on('exit', () => reject(new Error(`Tomcat did not start:\n${log}`)));
  });
  return {
    url: `http://127.0.0.1:${/-auto-1-(\d+)"/.exec(log)?.[1]}`,
    version: /Apache Tomcat\/[\d.]+/.exec(log)?.[0] ?? 'Apache Tomcat',
    log: () => log,
    async close() {
      process.off('exit', kill);
      if (kill()) await once(java, 'exit');
      removeBase();
    },
  };
}

export async function startTomcat(apps: string[]): Promise<Tomcat> {
  const tomcat = await startTomcatWith((webapps) => buildFixtures(apps, 'java', webapps));
  if (!/startup failed|Error deploying/.test(tomcat.log())) return tomcat;
  await tomcat.close();
  throw new Error(`Tomcat could not deploy a fixture:\n${tomcat.log()}`);
}

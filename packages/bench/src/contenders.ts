import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CATALINA_HOME, jstlJars, stockConfiguration } from '@nodelet/conformance/dist/tomcat-home.js';
import { databaseUrl, DRIVER_JAR, lacksDatabase, lacksDriver } from './database.js';
import { MAPPING_COUNTS } from './workloads.js';

export interface Contender {
  readonly title: string;
  /** A JVM needs long to warm up. */
  readonly isJava?: boolean;
  /** What has to be installed for it, if that is missing. */
  readonly lacks?: string | false;
  /** The ratio to Tomcat that it has to reach on each workload. */
  readonly target?: number;
  /** The database must be running before it is prepared. */
  readonly usesDatabase?: boolean;
  /** Lays out the server in the empty folder `work`, and gives the command that starts it on `port`. */
  prepare(work: string, port: number): string[];
}

export const own = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const NODELET = own('../container/bin/nodelet.js');
const debianJars = (...names: string[]): string[] => names.map((name) => `/usr/share/java/${name}.jar`);
const JETTY_JARS = debianJars(
  ...[
    'annotations',
    'apache-jsp',
    'http',
    'io',
    'jndi',
    'plus',
    'security',
    'server',
    'servlet',
    'util',
    'util-ajax',
    'webapp',
    'xml',
  ].map((name) => `jetty9-${name}`),
  ...[
    'annotations-api',
    'api',
    'el-api',
    'jasper',
    'jasper-el',
    'jsp-api',
    'juli',
    'servlet-api',
    'util',
    'util-scan',
  ].map((name) => `tomcat9-${name}`),
  ...['asm', 'asm-commons', 'eclipse-jdt-core'],
);

/** The application's pages and descriptor, with an empty `WEB-INF/classes`. */
function layOut(folder: string): string {
  cpSync(own('app/webapp'), folder, { recursive: true });
  writeFileSync(join(folder, 'static.txt'), 'A line of a static file, 40 bytes long.\n'.repeat(256));
  mkdirSync(join(folder, 'WEB-INF/classes'));
  return folder;
}

function layOutWith(language: 'java' | 'typescript', folder: string): string {
  cpSync(own(`app/${language}`), join(layOut(folder), 'WEB-INF/classes'), { recursive: true });
  return folder;
}

/** An application of its own, so that a driver and a pool weigh on no other figure. */
function layOutQueries(folder: string): string {
  cpSync(own('app/database'), folder, { recursive: true });
  copyFileSync(own('app/webapp/WEB-INF/catalog.jsp'), join(folder, 'WEB-INF/catalog.jsp'));
  copyFileSync(own('app/java/bench/Product.java'), join(folder, 'WEB-INF/classes/bench/Product.java'));
  const context = join(folder, 'META-INF/context.xml');
  writeFileSync(context, readFileSync(context, 'utf8').replaceAll('@URL@', databaseUrl().replaceAll('&', '&amp;')));
  return folder;
}

function compileJava(
  folder: string,
  namespace: 'jakarta' | 'javax',
  classPath: string[],
  libraries: [name: string, path: string][],
): void {
  const classes = join(folder, 'WEB-INF/classes/bench');
  const sources = readdirSync(classes).map((name) => join(classes, name));
  for (const file of sources) writeFileSync(file, readFileSync(file, 'utf8').replaceAll('jakarta.', `${namespace}.`));
  execFileSync('javac', ['-cp', classPath.join(':'), ...sources]);
  mkdirSync(join(folder, 'WEB-INF/lib'));
  for (const [name, path] of libraries) copyFileSync(path, join(folder, 'WEB-INF/lib', name));
}

export function nodelet(folder: string, port: number, connector = 'uws', node = process.execPath): string[] {
  return [node, NODELET, 'run', folder, '--port', String(port), '--connector', connector];
}

function prepareTomcat(work: string, port: number, withDatabase = false): string[] {
  for (const folder of ['conf', 'temp']) mkdirSync(join(work, folder));
  for (const file of ['web.xml', 'context.xml', 'catalina.properties'])
    copyFileSync(stockConfiguration(file), join(work, 'conf', file));
  writeFileSync(
    join(work, 'conf/server.xml'),
    `<Server port="-1"><Service name="Catalina">
      <Connector address="127.0.0.1" port="${port}" maxKeepAliveRequests="-1"/>
      <Engine name="Catalina" defaultHost="localhost"><Host name="localhost" appBase="webapps" autoDeploy="false"/></Engine>
    </Service></Server>`,
  );
  const root = join(work, 'webapps/ROOT');
  const api = ['servlet-api.jar', 'annotations-api.jar'].map((jar) => join(CATALINA_HOME, 'lib', jar));
  if (withDatabase) compileJava(layOutQueries(root), 'jakarta', api, [...jstlJars(), ['mariadb.jar', DRIVER_JAR]]);
  else compileJava(layOutWith('java', root), 'jakarta', api, jstlJars());
  const classPath = ['bootstrap.jar', 'tomcat-juli.jar'].map((jar) => join(CATALINA_HOME, 'bin', jar)).join(':');
  const folders = [`-Dcatalina.home=${CATALINA_HOME}`, `-Dcatalina.base=${work}`, `-Djava.io.tmpdir=${work}/temp`];
  return ['java', ...folders, '-cp', classPath, 'org.apache.catalina.startup.Bootstrap', 'start'];
}

function prepareJetty(work: string, port: number): string[] {
  const jstl = debianJars('taglibs-standard-spec', 'taglibs-standard-impl').map((path, index): [string, string] => [
    `jstl-${index}.jar`,
    path,
  ]);
  compileJava(layOutWith('java', join(work, 'app')), 'javax', JETTY_JARS, jstl);
  execFileSync('javac', ['-cp', JETTY_JARS.join(':'), '-d', work, own('rivals/JettyMain.java')], { stdio: 'pipe' });
  return [
    'java',
    `-Djava.io.tmpdir=${work}`,
    '-cp',
    [work, ...JETTY_JARS].join(':'),
    'JettyMain',
    join(work, 'app'),
    String(port),
  ];
}

function preparePorted(java: string, work: string, port: number): string[] {
  execFileSync(process.execPath, [NODELET, 'port', java, '--out', join(work, 'app')]);
  return nodelet(join(work, 'app'), port);
}

function withMappings(count: number): Contender {
  return {
    title: `Nodelet, ${count.toLocaleString('en')} mappings`,
    prepare(work, port) {
      const kinds = (n: number): string[] => [`/page${n}`, `/section${n}/*`, `*.type${n}`];
      const patterns = Array.from({ length: count }, (_, n) => `<url-pattern>${kinds(n)[n % 3]}</url-pattern>`);
      writeFileSync(
        join(layOutWith('typescript', work), 'WEB-INF/web.xml'),
        `<web-app><servlet><servlet-name>hello</servlet-name><servlet-class>bench.HelloServlet</servlet-class></servlet>
         <servlet-mapping><servlet-name>hello</servlet-name>${patterns.join('\n')}</servlet-mapping></web-app>`,
      );
      return nodelet(work, port);
    },
  };
}

/** A second Node, on which the Node connector is measured too. */
const OTHER_NODE = process.env.NODELET_BENCH_OTHER_NODE;

function onNodeConnector(node: string): Contender {
  const major = parseInt(execFileSync(node, ['-p', 'process.versions.node'], { encoding: 'utf8' }));
  return {
    title: `Nodelet, Node ${major}'s sockets`,
    target: 1,
    prepare: (work, port) => nodelet(layOutWith('typescript', work), port, 'node', node),
  };
}

const lacksTomcat = !existsSync(CATALINA_HOME) && 'a JDK, tomcat10-user and tomcat10-examples';

export const CONTENDERS: Record<string, Contender> = {
  tomcat: {
    title: 'Tomcat 10.1',
    isJava: true,
    lacks: lacksTomcat,
    prepare: prepareTomcat,
  },
  jetty: {
    title: 'Jetty 9.4',
    isJava: true,
    lacks: !JETTY_JARS.every((jar) => existsSync(jar)) && 'a JDK and libjetty9-extra-java',
    prepare: prepareJetty,
  },
  nodelet: {
    title: 'Nodelet, uWebSockets.js',
    target: 1.5,
    prepare: (work, port) => nodelet(layOutWith('typescript', work), port),
  },
  ported: {
    title: 'The same, ported from Java',
    prepare: (work, port) => preparePorted(layOutWith('java', join(work, 'java')), work, port),
  },
  'tomcat-jdbc': {
    title: 'Tomcat 10.1, MariaDB',
    isJava: true,
    usesDatabase: true,
    lacks: lacksDatabase || lacksDriver || lacksTomcat,
    prepare: (work, port) => prepareTomcat(work, port, true),
  },
  'ported-jdbc': {
    title: 'Nodelet, ported, MariaDB',
    usesDatabase: true,
    lacks: lacksDatabase,
    prepare: (work, port) => preparePorted(layOutQueries(join(work, 'java')), work, port),
  },
  node: onNodeConnector(process.execPath),
  ...(OTHER_NODE ? { 'other-node': onNodeConnector(OTHER_NODE) } : {}),
  uws: {
    title: 'Bare uWebSockets.js',
    prepare: (_, port) => [process.execPath, own('rivals/bare-uws.js'), String(port)],
  },
  fastify: { title: 'Fastify', prepare: (_, port) => [process.execPath, own('rivals/fastify.js'), String(port)] },
  ...Object.fromEntries(MAPPING_COUNTS.map((count) => [`mappings-${count}`, withMappings(count)])),
};

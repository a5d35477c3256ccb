/** The causes that the report groups by, and what it advises for each. */
import { isLibraryPackage, librariesInUse, libraryClass } from '../library/library.js';
import { type Node, Untranslatable } from '../syntax/node.js';

export interface Topic {
  readonly title: string;
  readonly advice: string;
  /** Set for a framework, which the report names once: how the names of its jars begin. */
  readonly jars?: RegExp;
}

/** A failure that knows its cause. */
export class Caused extends Untranslatable {
  constructor(
    node: Node,
    reason: string,
    readonly topic: Topic,
    hint = '',
  ) {
    super(node, reason, topic.advice + hint);
  }
}

export const DOES_NOT_COMPILE: Topic = {
  title: 'Code that does not compile',
  advice: 'Check that the project compiles.',
};
export const NO_SOURCE: Topic = {
  title: 'Classes with no source',
  advice: 'Add its source to the project, or correct the name.',
};
export const JDK_GAP: Topic = {
  title: "Parts of Java's own library that Nodelet lacks",
  advice: 'Rewrite this member in TypeScript without it.',
};
export const REFLECTION: Topic = {
  title: 'Reflection',
  advice: 'Reflection is not supported. Call the member directly, or by its name as in JavaScript.',
};

const ON_DATABASE = 'Nodelet does not run it. Rewrite the code that uses it on JDBC, or on a Node database library.';
const ON_SERVLETS = 'Nodelet does not run it. Rewrite what it does as plain servlets, filters and pages.';
const FRAMEWORKS: [RegExp, Topic][] = [
  [/^org\.hibernate\./, { title: 'Hibernate', advice: ON_DATABASE, jars: /^hibernate/ }],
  [
    /^(javax|jakarta|org\.eclipse)\.persistence\./,
    { title: 'JPA', advice: ON_DATABASE, jars: /persistence|jpa|^eclipselink/ },
  ],
  [
    /^(org\.apache\.ibatis|org\.mybatis|com\.ibatis)\./,
    { title: 'MyBatis', advice: ON_DATABASE, jars: /^(my|i)batis/ },
  ],
  [/^org\.springframework\./, { title: 'Spring', advice: ON_SERVLETS, jars: /^(org\.)?spring/ }],
  [
    /^(org\.apache\.struts2?|com\.opensymphony\.xwork2)\./,
    { title: 'Struts', advice: ON_SERVLETS, jars: /^(struts|xwork)/ },
  ],
  [/^((javax|jakarta|com\.sun)\.faces|org\.primefaces)\./, { title: 'JSF', advice: ON_SERVLETS, jars: /faces|^jsf/ }],
  [
    /^((javax|jakarta)\.ws\.rs|(org\.glassfish|com\.sun)\.jersey|org\.jboss\.resteasy)\./,
    { title: 'JAX-RS', advice: ON_SERVLETS, jars: /^(jersey|resteasy)|ws\.rs/ },
  ],
];

const WITH_JSON = 'Rewrite this member with JSON.parse and JSON.stringify.';
const WITH_PARTS = 'Use request.getParts(), with @MultipartConfig.';
const JDBC: Topic = {
  title: 'JDBC',
  advice: 'JDBC is not supported. Rewrite this member on a Node database driver, with await.',
};
const DRIVERS: Topic = {
  title: 'A database driver or pool that Nodelet lacks',
  advice: 'Use one that Nodelet has, or add it as a library (docs/libraries.md).',
};

/** `classes` has the well-known names, to tell which of several wildcard imports one came through. */
const LIBRARIES: (Topic & { packages: RegExp; classes?: RegExp })[] = [
  {
    packages: /^java\.awt\.|^javax\.imageio\./,
    title: 'AWT',
    advice: 'AWT is not supported. Draw with an npm package such as canvas or sharp.',
  },
  {
    packages: /^(javax\.swing|javafx)\./,
    title: 'Windows on the desktop',
    advice: 'A server has no screen. Show this in a page, or log it.',
  },
  {
    packages: /^javax\.naming\./,
    title: 'JNDI',
    advice: 'Take the setting from an env-entry, an init parameter or the environment.',
  },
  {
    packages: /^((javax|jakarta)\.(mail|activation)|com\.sun\.mail|org\.apache\.commons\.mail)\./,
    classes:
      /^(Session|Message|Transport|Multipart|(Body)?Part|Address\w*|Mime\w+|InternetAddress|MessagingException|(Password)?Authenticat(or|ion))$/,
    title: 'JavaMail',
    advice: 'JavaMail is not supported. Send mail with an npm package such as nodemailer.',
  },
  {
    packages: /^(javax|jakarta)\.websocket\./,
    title: 'WebSocket',
    advice: 'The WebSocket API is not supported. Use an npm package such as ws.',
  },
  {
    packages: /^(javax\.xml|org\.w3c\.dom|org\.xml\.sax)\./,
    title: 'The XML APIs',
    advice: 'The XML APIs are not supported. Use an npm package such as saxes.',
  },
  {
    packages: /^org\.apache\.(commons|tomcat\.util\.http)\.fileupload/,
    classes: /File(Item|Upload)/,
    title: 'Commons FileUpload',
    advice: `Commons FileUpload is not supported. ${WITH_PARTS}`,
  },
  {
    packages: /^com\.oreilly\.servlet\./,
    classes: /^MultipartRequest$|FileRenamePolicy$/,
    title: 'COS uploads',
    advice: WITH_PARTS,
  },
  { packages: /^com\.jspsmart\./, classes: /^SmartUpload/, title: 'SmartUpload', advice: WITH_PARTS },
  { packages: /^java\.lang\.(reflect|invoke)\./, ...REFLECTION },
  { packages: /^com\.google\.gson\./, classes: /^(Gson\w*|Json[A-Z]\w+|TypeToken)$/, title: 'Gson', advice: WITH_JSON },
  {
    packages: /^(com\.fasterxml|org\.codehaus)\.jackson\./,
    classes: /^(ObjectMapper|Json[A-Z]\w+)$/,
    title: 'Jackson',
    advice: WITH_JSON,
  },
  { packages: /^org\.json\.simple\./, classes: /^JSON/, title: 'json-simple', advice: WITH_JSON },
  { packages: /^org\.json\./, classes: /^JSON/, title: 'org.json', advice: WITH_JSON },
  { packages: /^net\.sf\.json\./, classes: /^JSON/, title: 'json-lib', advice: WITH_JSON },
  { packages: /^com\.alibaba\.fastjson/, classes: /^JSON/, title: 'fastjson', advice: WITH_JSON },
  { packages: /^(javax|jakarta)\.json\./, classes: /^Json/, title: 'JSON-P', advice: WITH_JSON },
  {
    packages: /^(okhttp3|com\.squareup\.okhttp|org\.apache\.(http|hc|commons\.httpclient))\./,
    classes: /Http|^(Request|Response)(Body)?$/,
    title: 'An HTTP client library',
    advice: 'Use HttpURLConnection, or fetch in TypeScript.',
  },
  {
    packages: /^(org\.junit|junit|org\.testng|org\.mockito|org\.hamcrest|org\.assertj)\./,
    title: 'A test library',
    advice: 'Take its use out of the application.',
  },
  {
    packages: /^(org\.eclipse\.jetty|org\.apache\.catalina\.startup|io\.undertow)\./,
    title: 'An embedded server',
    advice: 'Nodelet is the server. Declare the servlets in web.xml, or with @WebServlet.',
  },
];

/** Whether a simple name is a well-known one of a package. */
export function isKnownIn(packageName: string, name: string): boolean {
  return LIBRARIES.some(({ packages, classes }) => packages.test(`${packageName}.`) && classes?.test(name));
}

export function frameworkOf(qualifiedName: string): Topic | undefined {
  return FRAMEWORKS.find(([pattern]) => pattern.test(qualifiedName))?.[1];
}

/** As much of a package's name as tells one library from another. */
function productOf(packageName: string): string {
  const umbrella =
    /^(org\.apache\.commons|org\.(apache|eclipse|codehaus|jboss|glassfish)|com\.(google|googlecode|sun|github)|io\.github|net\.(sf|sourceforge|java)|com|org|net|edu|gov|dev|javax|jakarta|\w\w)\.\w+/;
  return umbrella.exec(packageName)?.[0] ?? packageName.split('.')[0];
}

/** The cause that a class of Java or of a third party belongs to, when nothing provides it. */
export function topicOf(qualifiedName: string): Topic {
  for (const { advice } of librariesInUse()) {
    const prefix = Object.keys(advice).find((each) => `${qualifiedName}.`.startsWith(`${each}.`));
    if (prefix) return { title: prefix, advice: advice[prefix] };
  }
  const framework = frameworkOf(qualifiedName);
  if (framework) return framework;
  const packageName = qualifiedName.replace(/\.(\p{Lu}.*|[^.]*)$/u, '');
  const isJdk = /^(java|javax\.(crypto|naming|net|security|sql)|(javax|jakarta)\.(servlet|el))\./.test(qualifiedName);
  if (/^javax?\.sql\.|jdbc|\.Driver$|^oracle\.|dbcp|c3p0|hikari|druid/i.test(qualifiedName)) {
    if (!libraryClass('java.sql', 'Connection')) return JDBC;
    if (!isJdk) return DRIVERS;
  }
  // Once a library has the package, to say that the whole is not supported would be wrong.
  const isProvided = isLibraryPackage(packageName);
  const known = LIBRARIES.find(({ packages }) => packages.test(qualifiedName));
  if (known && (!isProvided || known.title === 'JNDI')) return { title: known.title, advice: known.advice };
  if (isJdk) return JDK_GAP;
  if (isProvided) return { title: `Parts of ${packageName} that are not provided`, advice: JDK_GAP.advice };
  return {
    title: `The library ${productOf(packageName)}`,
    advice:
      "Add the library's sources to the project, write a library in its place (docs/libraries.md), or rewrite this member in TypeScript.",
  };
}

import { didYouMean, type Problems } from '@nodelet/support/problems';
import { readXmlFile, type XmlDocument, type XmlElement } from '@nodelet/support/xml';
import { emptyWebApp, type WebAppModel } from '../model/web-app.js';
import { DEFAULT_LIMITS, flagOf } from '../settings/limits.js';
import {
  readFilterMappings,
  readFilters,
  readListeners,
  readParams,
  readServletMappings,
  readServlets,
} from './components.js';
import { readEnvEntries } from './env-entries.js';
import { checkGrammar } from './grammar.js';
import {
  readErrorPages,
  readJspPropertyGroup,
  readLocaleEncodings,
  readMimeTypes,
  readTaglibs,
  readWelcomeFiles,
} from './pages.js';
import { readResourceRefs } from './resource-refs.js';
import { readConstraint, readLogin, readRoleNames, readSession } from './security.js';
import { lastChild, Values } from './values.js';

export interface DescriptorOptions {
  /** External entities are read only from inside this folder. */
  root: string;
  maxBytes?: number;
  /** The file's name in problems. */
  displayName: string;
  /** For `${NAME}` in values. By default, the environment of the process. */
  env?: Record<string, string | undefined>;
}

const VERSIONS = ['2.2', '2.3', '2.4', '2.5', '3.0', '3.1', '4.0', '5.0', '6.0', '6.1'];

/** The version that the attribute or else the DOCTYPE gives, or null. */
function versionOf({ root, doctype }: XmlDocument, problems: Problems): string | null {
  const written = root.attributes.get('version')?.trim();
  if (written !== undefined && VERSIONS.includes(written)) return written;
  const minor = /(?:Web Application |web-app_)2[._]([23])/.exec(`${doctype?.publicId} ${doctype?.systemId}`)?.[1];
  const ofDtd = minor ? `2.${minor}` : null;
  if (written !== undefined) {
    const remedy = `Use one of ${VERSIONS.join(', ')}.`;
    problems.warning(root.at, `version "${written}" is unknown and is taken as ${ofDtd ?? VERSIONS.at(-1)}. ${remedy}`);
  }
  return ofDtd;
}

function isMetadataComplete(root: XmlElement, problems: Problems): boolean {
  const known = ['version', 'id', 'metadata-complete'];
  for (const name of root.attributes.keys()) {
    if (known.includes(name) || /^xmlns$|:/.test(name)) continue;
    problems.warning(root.at, `<web-app> has no attribute "${name}".${didYouMean(name, known) || ' Remove it.'}`);
  }
  const written = root.attributes.get('metadata-complete')?.trim() ?? 'false';
  if (!/^(true|false|1|0)$/i.test(written)) {
    problems.warning(root.at, `metadata-complete "${written}" is taken as false. Write true or false.`);
  }
  return /^(true|1)$/i.test(written);
}

function readWebApp(document: XmlDocument, env: NodeJS.ProcessEnv, problems: Problems): WebAppModel {
  const { root } = document;
  const unsaid = emptyWebApp();
  const declared = versionOf(document, problems);
  const version = declared ?? unsaid.version;
  const values = new Values(problems, env, version === '2.2');
  const session = lastChild(root, 'session-config');
  const login = lastChild(root, 'login-config');
  checkGrammar(root, problems);
  return {
    ...unsaid,
    version,
    metadataComplete: isMetadataComplete(root, problems) || version < '2.5',
    displayName: values.text(root, 'display-name'),
    distributable: root.child('distributable') !== null,
    defaultContextPath: values.text(root, 'default-context-path'),
    requestEncoding: values.charset(root, 'request-character-encoding', 'error'),
    responseEncoding: values.charset(root, 'response-character-encoding', 'error'),
    contextParams: readParams(root, 'context-param', values),
    envEntries: readEnvEntries(root, values),
    resources: readResourceRefs(root, values),
    listeners: readListeners(root, values),
    servlets: readServlets(root, values),
    servletMappings: readServletMappings(root, values),
    filters: readFilters(root, values),
    filterMappings: readFilterMappings(root, values),
    errorPages: readErrorPages(root, values),
    welcomeFiles: readWelcomeFiles(root, values),
    mimeTypes: readMimeTypes(root, values),
    localeEncodings: readLocaleEncodings(root, values),
    session: session ? readSession(session, unsaid.session, values) : unsaid.session,
    constraints: root.childrenNamed('security-constraint').map((element) => readConstraint(element, values)),
    denyUncoveredMethods: root.child('deny-uncovered-http-methods') !== null,
    roles: readRoleNames(root.childrenNamed('security-role'), values),
    login: login && readLogin(login, values),
    taglibs: readTaglibs(root, declared, values),
    jspPropertyGroups: root
      .childrenNamed('jsp-config')
      .flatMap((config) => config.childrenNamed('jsp-property-group'))
      .map((group) => readJspPropertyGroup(group, values)),
  };
}

/** What a mapping names may be declared past the fault, so validation must not call it unknown. */
function dropOpenMappings(model: WebAppModel): void {
  const servlets = new Set(model.servlets.map(({ name }) => name));
  const filters = new Set(model.filters.map(({ name }) => name));
  model.servletMappings = model.servletMappings.filter(({ servletName }) => servlets.has(servletName.value));
  model.filterMappings = model.filterMappings.filter(
    ({ filterName, servletNames }) =>
      filters.has(filterName.value) && servletNames.every(({ value }) => servlets.has(value)),
  );
}

/** Reads a `web.xml` of any generation. It never throws for bad input, and gives as much as could be read. */
export function readDescriptor(file: string, options: DescriptorOptions, problems: Problems): WebAppModel {
  const limit = {
    maxBytes: options.maxBytes ?? DEFAULT_LIMITS.maxDescriptorSize,
    setting: flagOf('maxDescriptorSize'),
  };
  const document = readXmlFile(file, { ...options, limit }, problems);
  if (!document) return emptyWebApp();
  const { name, at } = document.root;
  if (name !== 'web-app') {
    const remedy = didYouMean(name, ['web-app']) || ' Check that this is the right file.';
    problems.error(at, `the root element is <${name}>, but that of a web.xml is <web-app>.${remedy}`);
    return emptyWebApp();
  }
  const model = readWebApp(document, options.env ?? process.env, problems);
  if (!document.complete) dropOpenMappings(model);
  return model;
}

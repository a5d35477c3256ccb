/**
 * What an application declares, as plain data. The descriptor, the decorators and the programmatic API all fill in
 * this model; it is validated once and then built into a running application. Null means "not said".
 */
import type { Location } from '@nodelet/support/problems';

export type DispatcherName = 'REQUEST' | 'FORWARD' | 'INCLUDE' | 'ERROR' | 'ASYNC';
export type TrackingModeName = 'COOKIE' | 'URL' | 'SSL';

/** A value and the place where the user wrote it. */
export interface Located<T = string> {
  readonly value: T;
  readonly at: Location;
}

/** What servlets and filters have in common. */
export interface ComponentModel {
  name: string;
  at: Location;
  className: Located | null;
  initParams: Map<string, string>;
  asyncSupported: boolean | null;
}

export interface MultipartModel {
  location: string;
  /** -1 for no limit. */
  maxFileSize: number;
  /** -1 for no limit. */
  maxRequestSize: number;
  fileSizeThreshold: number;
}

export interface ServletModel extends ComponentModel {
  jspFile: Located | null;
  loadOnStartup: number | null;
  enabled: boolean;
  runAs: string | null;
  /** From the role name that the code uses to the role that it stands for. */
  roleRefs: Map<string, string>;
  multipart: MultipartModel | null;
}

export type FilterModel = ComponentModel;

/** One pattern; an element with several gives several. */
export interface ServletMappingModel {
  servletName: Located;
  pattern: Located;
}

export interface FilterMappingModel {
  filterName: Located;
  urlPatterns: Located[];
  servletNames: Located[];
  /** Never empty: `REQUEST` if none was given. */
  dispatchers: DispatcherName[];
}

/** With neither a status nor an exception type, it is the default error page. */
export interface ErrorPageModel {
  status: number | null;
  exceptionType: string | null;
  location: Located;
}

export interface CookieModel {
  name: string | null;
  domain: string | null;
  path: string | null;
  httpOnly: boolean | null;
  secure: boolean | null;
  maxAge: number | null;
  attributes: Map<string, string>;
}

export interface SessionModel {
  timeoutMinutes: number | null;
  cookie: CookieModel;
  trackingModes: Located<TrackingModeName>[];
}

export interface ResourceCollectionModel {
  urlPatterns: Located[];
  methods: string[];
  omittedMethods: string[];
}

export interface ConstraintModel {
  at: Location;
  collections: ResourceCollectionModel[];
  /** Null without an `auth-constraint`; empty if that names no role, which lets nobody in. */
  roles: string[] | null;
  /** The transport guarantee is `CONFIDENTIAL` or `INTEGRAL`. */
  confidential: boolean;
}

export interface LoginModel {
  at: Location;
  /** In upper case. */
  authMethod: Located | null;
  realmName: string | null;
  loginPage: Located | null;
  errorPage: Located | null;
}

export interface EnvEntryModel {
  name: string;
  at: Location;
  /** Converted to the declared type. */
  value: string | number | boolean | null;
}

/** A `<Resource>` of `context.xml`, or a `resource-ref` that has none. */
export interface ResourceModel {
  /** Below `java:comp/env`. */
  name: string;
  at: Location;
  type: string;
  /** Null for a reference. */
  attributes: Map<string, string> | null;
  /** The name that a reference's `lookup-name` gives. */
  link: string | null;
}

export interface JspPropertyGroupModel {
  urlPatterns: Located[];
  includePreludes: string[];
  includeCodas: string[];
  /** The other children by element name, such as `el-ignored` or `page-encoding`. Booleans are `true` or `false`. */
  properties: Map<string, string>;
}

export interface WebAppModel {
  /** Of the Servlet specification, such as `2.3` or `6.1`. */
  version: string;
  /** Also true for a descriptor older than 2.5, which predates annotations. */
  metadataComplete: boolean;
  displayName: string | null;
  distributable: boolean;
  defaultContextPath: string | null;
  requestEncoding: string | null;
  responseEncoding: string | null;
  contextParams: Map<string, string>;
  envEntries: EnvEntryModel[];
  resources: ResourceModel[];
  listeners: Located[];
  servlets: ServletModel[];
  servletMappings: ServletMappingModel[];
  filters: FilterModel[];
  filterMappings: FilterMappingModel[];
  errorPages: ErrorPageModel[];
  /** Null without a `welcome-file-list`. */
  welcomeFiles: string[] | null;
  /** By extension in lower case. */
  mimeTypes: Map<string, string>;
  /** From a locale as Java prints it (`ja`, `zh_TW`) to a character set. */
  localeEncodings: Map<string, string>;
  session: SessionModel;
  constraints: ConstraintModel[];
  denyUncoveredMethods: boolean;
  roles: string[];
  login: LoginModel | null;
  /** From a tag library's URI to the location of its TLD. */
  taglibs: Map<string, string>;
  jspPropertyGroups: JspPropertyGroupModel[];
}

export function emptyWebApp(): WebAppModel {
  return {
    version: '6.1',
    metadataComplete: false,
    displayName: null,
    distributable: false,
    defaultContextPath: null,
    requestEncoding: null,
    responseEncoding: null,
    contextParams: new Map(),
    envEntries: [],
    resources: [],
    listeners: [],
    servlets: [],
    servletMappings: [],
    filters: [],
    filterMappings: [],
    errorPages: [],
    welcomeFiles: null,
    mimeTypes: new Map(),
    localeEncodings: new Map(),
    session: {
      timeoutMinutes: null,
      cookie: {
        name: null,
        domain: null,
        path: null,
        httpOnly: null,
        secure: null,
        maxAge: null,
        attributes: new Map(),
      },
      trackingModes: [],
    },
    constraints: [],
    denyUncoveredMethods: false,
    roles: [],
    login: null,
    taglibs: new Map(),
    jspPropertyGroups: [],
  };
}

export function newFilter(name: string, at: Location): FilterModel {
  return { name, at, className: null, initParams: new Map(), asyncSupported: null };
}

export function newServlet(name: string, at: Location): ServletModel {
  return {
    ...newFilter(name, at),
    jspFile: null,
    loadOnStartup: null,
    enabled: true,
    runAs: null,
    roleRefs: new Map(),
    multipart: null,
  };
}

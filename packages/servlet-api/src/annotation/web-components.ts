import { type Class, IllegalArgumentException } from '@nodelet/java';
import { annotate } from '../internal/annotations.js';
import type { DispatcherType } from '../servlet/enums.js';
import { MultipartConfigElement } from '../servlet/registration.js';
import { checkOptions, type ClassDecorator, type OneOrMany } from './options.js';

export interface WebInitParam {
  name: string;
  value: string;
  description?: string;
}

export function WebInitParam(parameter: WebInitParam): WebInitParam {
  return parameter;
}

interface ComponentOptions {
  /** The same as `urlPatterns`. */
  value?: OneOrMany<string>;
  urlPatterns?: OneOrMany<string>;
  initParams?: readonly WebInitParam[] | Record<string, string>;
  asyncSupported?: boolean;
  description?: string;
  displayName?: string;
  smallIcon?: string;
  largeIcon?: string;
}

export interface WebServletOptions extends ComponentOptions {
  /** The class's qualified name unless given. */
  name?: string;
  loadOnStartup?: number;
}

export interface WebFilterOptions extends ComponentOptions {
  /** The class's qualified name unless given. */
  filterName?: string;
  servletNames?: OneOrMany<string>;
  dispatcherTypes?: OneOrMany<DispatcherType>;
}

const SHARED = [
  'value',
  'urlPatterns',
  'initParams',
  'asyncSupported',
  'description',
  'displayName',
  'smallIcon',
  'largeIcon',
];

function componentOptions<T extends ComponentOptions>(
  decorator: string,
  given: OneOrMany<string> | T,
  own: string[],
): T {
  if (typeof given === 'function') throw new IllegalArgumentException(`Write @${decorator}('/path'), with brackets.`);
  const options = (typeof given === 'string' || Array.isArray(given) ? { value: given } : given) as T;
  checkOptions(decorator, options, [...SHARED, ...own]);
  if (options.value !== undefined && options.urlPatterns !== undefined) {
    throw new IllegalArgumentException(`@${decorator} has both value and urlPatterns. Keep one.`);
  }
  return options;
}

/** Declares a servlet: `@WebServlet('/hello')`. */
export function WebServlet(options: OneOrMany<string> | WebServletOptions = {}): ClassDecorator {
  const servlet = componentOptions<WebServletOptions>('WebServlet', options, ['name', 'loadOnStartup']);
  return (type) => annotate(type, { servlet });
}

/** Declares a filter: `@WebFilter('/*')`. */
export function WebFilter(options: OneOrMany<string> | WebFilterOptions = {}): ClassDecorator {
  const filter = componentOptions<WebFilterOptions>('WebFilter', options, [
    'filterName',
    'servletNames',
    'dispatcherTypes',
  ]);
  return (type) => annotate(type, { filter });
}

/** Declares a listener: `@WebListener`, with or without brackets. */
export function WebListener(description?: string): ClassDecorator;
export function WebListener(type: Class, context?: ClassDecoratorContext): void;
export function WebListener(first?: string | Class): ClassDecorator | void {
  const decorate: ClassDecorator = (type) => annotate(type, { listener: true });
  return typeof first === 'function' ? decorate(first) : decorate;
}

export interface MultipartConfigOptions {
  location?: string;
  maxFileSize?: number;
  maxRequestSize?: number;
  fileSizeThreshold?: number;
}

/** Lets a servlet call `getParts`: `@MultipartConfig`, or `@MultipartConfig({ maxFileSize: 1_000_000 })`. */
export function MultipartConfig(type: Class, context?: ClassDecoratorContext): void;
export function MultipartConfig(options?: MultipartConfigOptions): ClassDecorator;
export function MultipartConfig(first: MultipartConfigOptions | Class = {}): ClassDecorator | void {
  if (typeof first === 'function') return MultipartConfig()(first);
  checkOptions('MultipartConfig', first, ['location', 'maxFileSize', 'maxRequestSize', 'fileSizeThreshold']);
  const { location = '', maxFileSize, maxRequestSize, fileSizeThreshold } = first;
  const multipart = new MultipartConfigElement(location, maxFileSize, maxRequestSize, fileSizeThreshold);
  return (type) => annotate(type, { multipart });
}

import { IllegalArgumentException } from '@nodelet/java';
import type {
  DispatcherType,
  FilterRegistration,
  MultipartConfigElement,
  Registration,
  ServletRegistration,
  ServletSecurityElement,
} from '@nodelet/servlet-api';
import { applySecurity, isDefault, multipartModel, patternsOf } from '../model/from-annotations.js';
import { urlPatternFault } from '../model/url-pattern.js';
import type {
  ComponentModel,
  DispatcherName,
  FilterMappingModel,
  FilterModel,
  Located,
  ServletModel,
} from '../model/web-app.js';
import { IN_CODE, type Registry } from './registry.js';

function located(what: string, values: string[]): Located[] {
  if (values.length === 0) throw new IllegalArgumentException(`Give at least one ${what}.`);
  return values.map((value) => ({ value, at: IN_CODE }));
}

function locatedPatterns(patterns: string[]): Located[] {
  const fault = patterns.map(urlPatternFault).find((message) => message !== null);
  if (fault) throw new IllegalArgumentException(fault);
  return located('URL pattern', patterns);
}

class Registrar<Model extends ComponentModel> implements Registration.Dynamic {
  protected readonly registry: Registry;
  protected readonly declared: Model;

  constructor(registry: Registry, declared: Model) {
    this.registry = registry;
    this.declared = declared;
  }

  getName(): string {
    return this.declared.name;
  }

  getClassName(): string | null {
    return this.declared.className?.value ?? null;
  }

  getInitParameter(name: string): string | null {
    return this.declared.initParams.get(name) ?? null;
  }

  getInitParameters(): Map<string, string> {
    return new Map(this.declared.initParams);
  }

  setInitParameter(name: string, value: string): boolean {
    return this.setInitParameters(new Map([[name, value]])).size === 0;
  }

  setInitParameters(parameters: Map<string, string> | Record<string, string>): Set<string> {
    this.registry.change('setInitParameter');
    const entries = Symbol.iterator in parameters ? [...parameters] : Object.entries(parameters);
    if (entries.flat().some((text) => text == null))
      throw new IllegalArgumentException('An init parameter needs a name and a value.');
    const taken = new Set(entries.map(([name]) => name).filter((name) => this.declared.initParams.has(name)));
    if (taken.size === 0) for (const [name, value] of entries) this.declared.initParams.set(name, value);
    return taken;
  }

  setAsyncSupported(supported: boolean): void {
    this.registry.change('setAsyncSupported');
    this.declared.asyncSupported = supported;
  }
}

export class ServletRegistrar extends Registrar<ServletModel> implements ServletRegistration.Dynamic {
  addMapping(...urlPatterns: string[]): Set<string> {
    const model = this.registry.change('addMapping');
    const patterns = locatedPatterns(urlPatterns);
    const others = model.servletMappings.filter(({ pattern }) => !urlPatterns.includes(pattern.value));
    const rivals = model.servletMappings.filter(
      ({ pattern, servletName }) =>
        urlPatterns.includes(pattern.value) && servletName.value !== this.getName() && !isDefault(pattern),
    );
    const servletName = { value: this.getName(), at: IN_CODE };
    if (rivals.length === 0)
      model.servletMappings = [...others, ...patterns.map((pattern) => ({ servletName, pattern }))];
    return new Set(rivals.map(({ pattern }) => pattern.value));
  }

  getMappings(): string[] {
    return patternsOf(this.registry.model, this.getName()).map(({ value }) => value);
  }

  getRunAsRole(): string | null {
    return this.declared.runAs;
  }

  setRunAsRole(role: string): void {
    this.registry.change('setRunAsRole');
    this.declared.runAs = role;
  }

  setLoadOnStartup(order: number): void {
    this.registry.change('setLoadOnStartup');
    this.declared.loadOnStartup = order;
  }

  setMultipartConfig(config: MultipartConfigElement): void {
    this.registry.change('setMultipartConfig');
    this.declared.multipart = multipartModel(config);
  }

  setServletSecurity(security: ServletSecurityElement): Set<string> {
    const model = this.registry.change('setServletSecurity');
    // Applied once the listeners are done, so that it also covers patterns that are added after this call.
    this.registry.security.set(this.declared, security);
    return applySecurity({ ...model, constraints: [...model.constraints], roles: [] }, this.declared, security);
  }
}

export class FilterRegistrar extends Registrar<FilterModel> implements FilterRegistration.Dynamic {
  addMappingForServletNames(types: Iterable<DispatcherType> | null, isMatchAfter: boolean, ...names: string[]): void {
    this.#add(types, isMatchAfter, [], located('servlet name', names));
  }

  addMappingForUrlPatterns(types: Iterable<DispatcherType> | null, isMatchAfter: boolean, ...patterns: string[]): void {
    this.#add(types, isMatchAfter, locatedPatterns(patterns), []);
  }

  getServletNameMappings(): string[] {
    return this.#mappings().flatMap(({ servletNames }) => servletNames.map(({ value }) => value));
  }

  getUrlPatternMappings(): string[] {
    return this.#mappings().flatMap(({ urlPatterns }) => urlPatterns.map(({ value }) => value));
  }

  #mappings(): FilterMappingModel[] {
    return this.registry.model.filterMappings.filter(({ filterName }) => filterName.value === this.getName());
  }

  #add(
    types: Iterable<DispatcherType> | null,
    isMatchAfter: boolean,
    urlPatterns: Located[],
    servletNames: Located[],
  ): void {
    const { filterMappings } = this.registry.change('addMapping');
    const names = [...(types ?? [])].map(String) as DispatcherName[];
    const dispatchers: DispatcherName[] = names.length > 0 ? names : ['REQUEST'];
    const position = isMatchAfter ? filterMappings.length : this.registry.earlyFilterMappings++;
    filterMappings.splice(position, 0, {
      filterName: { value: this.getName(), at: IN_CODE },
      urlPatterns,
      servletNames,
      dispatchers,
    });
  }
}

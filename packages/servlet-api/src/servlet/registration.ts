/* eslint-disable @typescript-eslint/no-namespace -- Java's nested interfaces, such as ServletRegistration.Dynamic */
import type { long } from '@nodelet/java';
import type { DispatcherType } from './enums.js';
import type { ServletSecurityElement } from './security-elements.js';

export interface Registration {
  getName(): string;
  getClassName(): string | null;
  getInitParameter(name: string): string | null;
  getInitParameters(): Map<string, string>;
  /** False, and no change, if the parameter is already set. */
  setInitParameter(name: string, value: string): boolean;
  /** Returns the names that are already set; if there are any, nothing changes. */
  setInitParameters(parameters: Map<string, string> | Record<string, string>): Set<string>;
}

export declare namespace Registration {
  interface Dynamic extends Registration {
    setAsyncSupported(supported: boolean): void;
  }
}

export interface ServletRegistration extends Registration {
  /** Returns the patterns that another servlet has; if there are any, nothing changes. */
  addMapping(...urlPatterns: string[]): Set<string>;
  getMappings(): string[];
  getRunAsRole(): string | null;
}

export declare namespace ServletRegistration {
  interface Dynamic extends ServletRegistration, Registration.Dynamic {
    setLoadOnStartup(order: number): void;
    setMultipartConfig(config: MultipartConfigElement): void;
    setRunAsRole(role: string): void;
    /** Returns the patterns that the descriptor already constrains; those keep the descriptor's constraints. */
    setServletSecurity(security: ServletSecurityElement): Set<string>;
  }
}

export interface FilterRegistration extends Registration {
  /** Null dispatcher types mean `REQUEST`. `isMatchAfter` puts the mapping after those of the descriptor. */
  addMappingForServletNames(types: Iterable<DispatcherType> | null, isMatchAfter: boolean, ...names: string[]): void;
  addMappingForUrlPatterns(types: Iterable<DispatcherType> | null, isMatchAfter: boolean, ...patterns: string[]): void;
  getServletNameMappings(): string[];
  getUrlPatternMappings(): string[];
}

export declare namespace FilterRegistration {
  interface Dynamic extends FilterRegistration, Registration.Dynamic {}
}

export interface SessionCookieConfig {
  getName(): string | null;
  setName(name: string): void;
  getDomain(): string | null;
  setDomain(domain: string | null): void;
  getPath(): string | null;
  setPath(path: string | null): void;
  isHttpOnly(): boolean;
  setHttpOnly(httpOnly: boolean): void;
  isSecure(): boolean;
  setSecure(secure: boolean): void;
  getMaxAge(): number;
  setMaxAge(seconds: number): void;
  getAttribute(name: string): string | null;
  getAttributes(): Map<string, string>;
  setAttribute(name: string, value: string | null): void;
  /** @deprecated Always null. */
  getComment(): null;
  /** @deprecated Has no effect. */
  setComment(comment: string | null): void;
}

/** Limits for `multipart/form-data` requests. Sizes are in bytes, and -1 is no limit. */
export class MultipartConfigElement {
  readonly #location: string;
  readonly #maxFileSize: number;
  readonly #maxRequestSize: number;
  readonly #fileSizeThreshold: number;

  constructor(location: string | null, maxFileSize: long = -1, maxRequestSize: long = -1, fileSizeThreshold = 0) {
    this.#location = location ?? '';
    this.#maxFileSize = maxFileSize;
    this.#maxRequestSize = maxRequestSize;
    this.#fileSizeThreshold = Math.max(0, fileSizeThreshold);
  }

  getLocation(): string {
    return this.#location;
  }

  getMaxFileSize(): long {
    return this.#maxFileSize;
  }

  getMaxRequestSize(): long {
    return this.#maxRequestSize;
  }

  getFileSizeThreshold(): number {
    return this.#fileSizeThreshold;
  }
}

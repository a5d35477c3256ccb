import { IllegalArgumentException } from '@nodelet/java';
import { setJavaName } from '@nodelet/java/internal/lang';
import type { HttpSession, ServletContext, ServletRequest } from '@nodelet/servlet-api';
import { PageContext } from '../../api/page-context.js';

type Holder = ServletRequest | HttpSession | ServletContext;

const SUFFIXES = ['', '.page', '.request', '.session', '.application'];

function scopeOf(holder: Holder): number {
  if ('getParameter' in holder) return PageContext.REQUEST_SCOPE;
  return 'invalidate' in holder ? PageContext.SESSION_SCOPE : PageContext.APPLICATION_SCOPE;
}

/** A setting is stored under its `jakarta.` name, and found under that or its `javax.` name. */
function spellings(name: string): string[] {
  const rest = /^(?:jakarta|javax)\.(.*)/.exec(name)?.[1];
  return rest === undefined ? [name] : [`jakarta.${rest}`, `javax.${rest}`];
}

/** The settings of JSTL. Each has a value in each scope, and a default in the context parameter of its name. */
export class Config {
  static readonly FMT_LOCALE = 'jakarta.servlet.jsp.jstl.fmt.locale';
  static readonly FMT_FALLBACK_LOCALE = 'jakarta.servlet.jsp.jstl.fmt.fallbackLocale';
  static readonly FMT_LOCALIZATION_CONTEXT = 'jakarta.servlet.jsp.jstl.fmt.localizationContext';
  static readonly FMT_TIME_ZONE = 'jakarta.servlet.jsp.jstl.fmt.timeZone';
  static readonly SQL_DATA_SOURCE = 'jakarta.servlet.jsp.jstl.sql.dataSource';
  static readonly SQL_MAX_ROWS = 'jakarta.servlet.jsp.jstl.sql.maxRows';

  static get(pageContext: PageContext, name: string, scope: number): unknown;
  static get(holder: ServletRequest | HttpSession | ServletContext, name: string): unknown;
  static get(holder: PageContext | Holder, name: string, scope = scopeOf(holder as Holder)): unknown {
    for (const attribute of attributeNames(name, scope)) {
      const value = (holder as PageContext).getAttribute(attribute, scope);
      if (value !== null) return value;
    }
    return null;
  }

  static set(pageContext: PageContext, name: string, value: unknown, scope: number): void;
  static set(holder: ServletRequest | HttpSession | ServletContext, name: string, value: unknown): void;
  static set(holder: PageContext | Holder, name: string, value: unknown, scope = scopeOf(holder as Holder)): void {
    (holder as PageContext).setAttribute(attributeNames(name, scope)[0], value, scope);
  }

  static remove(pageContext: PageContext, name: string, scope: number): void;
  static remove(holder: ServletRequest | HttpSession | ServletContext, name: string): void;
  static remove(holder: PageContext | Holder, name: string, scope = scopeOf(holder as Holder)): void {
    for (const attribute of attributeNames(name, scope)) (holder as PageContext).removeAttribute(attribute, scope);
  }

  /** The value in the narrowest scope that has one, or else the context parameter. */
  static find(pageContext: PageContext, name: string): unknown {
    for (let scope = PageContext.PAGE_SCOPE; scope <= PageContext.APPLICATION_SCOPE; scope++) {
      if (scope === PageContext.SESSION_SCOPE && !hasValidSession(pageContext)) continue;
      const value = Config.get(pageContext, name, scope);
      if (value !== null) return value;
    }
    const context = pageContext.getServletContext();
    return namesOf(name)[0].reduce<string | null>(
      (found, spelling) => found ?? context.getInitParameter(spelling),
      null,
    );
  }
}
setJavaName(Config, 'jakarta.servlet.jsp.jstl.core.Config');

/** By scope; at 0, those of the context parameter. Every formatting tag looks these up, so they are built once. */
function listNames(name: string): string[][] {
  return SUFFIXES.map((suffix) => spellings(name).map((spelling) => spelling + suffix));
}

const STANDARD_NAMES = new Map((Object.values(Config) as string[]).map((name) => [name, listNames(name)]));

function namesOf(name: string): string[][] {
  return STANDARD_NAMES.get(name) ?? listNames(name);
}

function attributeNames(name: string, scope: number): string[] {
  if (!SUFFIXES[scope]) throw new IllegalArgumentException(`${scope} is not a scope. Use a constant of PageContext.`);
  return namesOf(name)[scope];
}

/** A page may go on formatting after it has invalidated its session. */
export function hasValidSession(pageContext: PageContext): boolean {
  try {
    return pageContext.getSession()?.getCreationTime() !== undefined;
  } catch {
    return false;
  }
}

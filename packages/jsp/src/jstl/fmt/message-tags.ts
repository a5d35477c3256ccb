/** The tags of section 8 of Jakarta Tags. */
import { Locale } from '@nodelet/java';
import { MessageFormat } from '@nodelet/java/text';
import { JspTagException } from '../../api/exceptions.js';
import type { PageContext } from '../../api/page-context.js';
import { TagSupport } from '../../api/tag-support.js';
import { cannotConvert, toBigDecimal, toText } from '../../el/coercion.js';
import { Config, hasValidSession } from './config.js';
import {
  defaultBundle,
  lookUpBundle,
  preferredLocale,
  REQUEST_CHARSET,
  setResponseLocale,
  toLocale,
} from './locales.js';
import { LocalizationContext } from './localization-context.js';
import { FormattingTag } from './tag.js';

export class SetLocaleTag extends FormattingTag {
  #variant = '';

  setVariant(variant: string): void {
    this.#variant = variant;
  }

  override doEndTag(): number {
    const locale = toLocale(this.value, this.#variant) ?? Locale.getDefault();
    Config.set(this.pageContext, Config.FMT_LOCALE, locale, this.scopeId);
    setResponseLocale(this.pageContext, locale);
    return TagSupport.EVAL_PAGE;
  }
}

export class SetBundleTag extends FormattingTag {
  protected baseName = '';

  setBasename(baseName: string): void {
    this.baseName = baseName;
  }

  override doEndTag(): number {
    const found = lookUpBundle(this.pageContext, this.baseName);
    if (this.variable !== null) return this.finish(found);
    Config.set(this.pageContext, Config.FMT_LOCALIZATION_CONTEXT, found, this.scopeId);
    return TagSupport.EVAL_PAGE;
  }
}

export class BundleTag extends SetBundleTag {
  context!: LocalizationContext;
  keyPrefix = '';

  setPrefix(prefix: string): void {
    this.keyPrefix = prefix;
  }

  override doStartTag(): number {
    this.context = lookUpBundle(this.pageContext, this.baseName);
    return FormattingTag.EVAL_BODY_BUFFERED;
  }

  override doEndTag(): number {
    return this.finish(this.bodyContent?.getString() ?? null);
  }
}

/** The locale of the enclosing or default bundle, or else the preferred one. */
export function formattingLocale(tag: FormattingTag, pageContext: PageContext): Locale | null {
  return (
    TagSupport.findAncestorWithClass(tag, BundleTag)?.context.getLocale() ??
    defaultBundle(pageContext)?.getLocale() ??
    preferredLocale(pageContext)
  );
}

export class MessageTag extends FormattingTag {
  readonly parameters: unknown[] = [];
  #bundle: LocalizationContext | null = null;

  setKey(key: string): void {
    this.value = key;
  }

  setBundle(bundle: unknown): void {
    if (bundle instanceof LocalizationContext) this.#bundle = bundle;
    else if (bundle !== null && bundle !== '') throw cannotConvert(bundle, 'the bundle that fmt:setBundle stores');
  }

  override doEndTag(): number {
    const key = toText(this.valueOrBody());
    if (key === '') {
      this.pageContext.getOut().print('??????');
      return TagSupport.EVAL_PAGE;
    }
    const enclosing = this.#bundle ? null : TagSupport.findAncestorWithClass(this, BundleTag);
    const context = this.#bundle ?? enclosing?.context ?? defaultBundle(this.pageContext);
    const locale = context?.getLocale();
    if (this.#bundle && locale) setResponseLocale(this.pageContext, locale);
    const bundle = context?.getResourceBundle();
    if (!bundle) return this.finish(`???${key}???`);
    const fullKey = (enclosing?.keyPrefix ?? '') + key;
    if (!bundle.containsKey(fullKey)) return this.finish(`???${fullKey}???`);
    const message = bundle.getString(fullKey);
    if (this.parameters.length === 0) return this.finish(message);
    const format = new MessageFormat(message, locale ?? preferredLocale(this.pageContext) ?? Locale.getDefault());
    return this.finish(format.format(this.parameters));
  }
}

export class ParamTag extends FormattingTag {
  override doEndTag(): number {
    const message = TagSupport.findAncestorWithClass(this, MessageTag);
    if (!message) throw new JspTagException('<fmt:param> must be inside <fmt:message>.');
    const value = this.valueOrBody();
    message.parameters.push(typeof value === 'bigint' ? toBigDecimal(value) : value);
    return TagSupport.EVAL_PAGE;
  }
}

export class RequestEncodingTag extends FormattingTag {
  override doEndTag(): number {
    const request = this.pageContext.getRequest();
    if (this.value) request.setCharacterEncoding(toText(this.value));
    else if (request.getCharacterEncoding() === null) {
      const session = hasValidSession(this.pageContext) ? this.pageContext.getSession() : null;
      request.setCharacterEncoding(session?.getAttribute<string>(REQUEST_CHARSET) ?? 'ISO-8859-1');
    }
    return TagSupport.EVAL_PAGE;
  }
}

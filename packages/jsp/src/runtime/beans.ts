import { NumberFormatException } from '@nodelet/java';
import { type BeanProperty, findProperty, listProperties } from '@nodelet/support/beans';
import { getJavaName } from '@nodelet/java/internal/lang';
import { didYouMean } from '@nodelet/support/problems';
import { stringOf } from '@nodelet/java/internal/values';
import { type Awaitable, ServletException } from '@nodelet/servlet-api';
import { andThen, inTurn } from '@nodelet/servlet-api/internal/awaitable';
import type { PageContext } from '../api/page-context.js';
import { AWAIT_FIRST } from '../el/coercion.js';
import { coerce, typed, unbox } from '../el/runtime.js';

const describe = (bean: object): string => (bean.constructor ? getJavaName(bean.constructor) : 'The object');

function beanNamed(context: PageContext, name: string): object {
  const bean = context.findAttribute(name);
  if (bean === null) throw new ServletException(`No scope has a bean named "${name}". Declare it with jsp:useBean.`);
  return Object(bean) as object;
}

function propertyOf(bean: object, name: string, access: 'read' | 'write'): BeanProperty {
  const property = findProperty(bean, name);
  if (property?.[access]) return property;
  const others = listProperties(bean).flatMap((other) => (other[access] ? [other.name] : []));
  throw new ServletException(`${describe(bean)} has no property "${name}" to ${access}.${didYouMean(name, others)}`);
}

/** The declared Java type. Failing that, the value that the property has now shows a number, boolean or array. */
function typeOf(bean: object, { name, type, read, readWaits }: BeanProperty): string | null {
  if (type !== null) return type;
  let value = Object.getOwnPropertyDescriptor(bean, name)?.value as unknown;
  try {
    if (!readWaits) value ??= read?.(bean);
  } catch {
    return null;
  }
  if (typeof value === 'number') return 'double';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'string') return 'String';
  return Array.isArray(value) ? 'String[]' : null;
}

/**
 * Sets a property to text or a value from EL, which is coerced to the property's type. Like all below that set one, it
 * gives what the bean's setter returns, which may be a promise.
 */
export function assign(bean: object, name: string, value: unknown): unknown {
  const property = propertyOf(bean, name, 'write');
  const type = typeOf(bean, property);
  const converts = type !== null && (property.type !== null || suits(value, type));
  return property.write!(bean, converts ? coerce(value, type) : unbox(value));
}

/** A guessed type may be wrong, as a setter can take a name and keep a number. So it only converts what plainly fits. */
function suits(value: unknown, guess: string): boolean {
  if (guess === 'String') return value === null || typeof value !== 'object' || value instanceof Number;
  if (typeof value !== 'string') return value === null && guess !== 'String[]';
  return guess === 'boolean' ? /^(true|false)$/i.test(value) : guess === 'double' && !Number.isNaN(Number(value));
}

/** Sets a property to a value from a script, as it is. */
export function assignAsIs(bean: object, name: string, value: unknown): unknown {
  return propertyOf(bean, name, 'write').write!(bean, value ?? null);
}

const NUMERIC = /^(java\.lang\.)?(byte|short|int|integer|long|float|double)$/i;

/** Text from a form or a page, by the rules of `jsp:setProperty`. */
function fromText(text: string, type: string | null): unknown {
  if (type === null) return text;
  if (text === '' && NUMERIC.test(type)) throw new NumberFormatException('For input string: ""');
  return coerce(text, type);
}

function assignText(bean: object, property: BeanProperty, texts: readonly string[]): unknown {
  const type = typeOf(bean, property);
  let value: unknown;
  try {
    if (type?.endsWith('[]')) value = texts.map((text) => fromText(text, type.slice(0, -2)));
    else value = fromText(texts[0], type);
  } catch (error) {
    const cause =
      error instanceof NumberFormatException ? error : new NumberFormatException(`For input string: "${texts[0]}"`);
    throw new ServletException(
      `The property "${property.name}" of ${describe(bean)} needs a value of type ${type}.`,
      cause,
    );
  }
  return property.write!(bean, value);
}

/** A parameter that is absent or empty leaves the property as it is, unless that is an array. */
function assignParameter(context: PageContext, bean: object, property: BeanProperty, parameter: string): unknown {
  const texts = context.getRequest().getParameterValues(parameter);
  if (texts !== null && (texts[0] !== '' || typeOf(bean, property)?.endsWith('[]')))
    return assignText(bean, property, texts);
}

/** `property="*"`. Only the properties that the bean lists are open to a request: no private field, no prototype. */
export function setFromParameters(context: PageContext, name: string): unknown {
  const bean = beanNamed(context, name);
  const properties = new Map(listProperties(bean).map((property) => [property.name, property]));
  return inTurn([...context.getRequest().getParameterNames()], (parameter) => {
    const property = properties.get(parameter);
    return property?.write && assignParameter(context, bean, property, parameter);
  });
}

export function setFromParameter(context: PageContext, name: string, property: string, parameter: string): unknown {
  const bean = beanNamed(context, name);
  return assignParameter(context, bean, propertyOf(bean, property, 'write'), parameter);
}

export function setFromText(context: PageContext, name: string, property: string, text: string): unknown {
  const bean = beanNamed(context, name);
  const target = propertyOf(bean, property, 'write');
  return assignText(bean, target, [text === '' && NUMERIC.test(typeOf(bean, target) ?? '') ? '0' : text]);
}

export function setFromEL(context: PageContext, name: string, property: string, value: unknown): unknown {
  return assign(beanNamed(context, name), property, value);
}

export function setFromScript(context: PageContext, name: string, property: string, value: unknown): unknown {
  return assignAsIs(beanNamed(context, name), property, value);
}

export function propertyText(context: PageContext, name: string, property: string): string {
  const bean = beanNamed(context, name);
  const { read, type } = propertyOf(bean, property, 'read');
  const value = read!(bean);
  if (value instanceof Promise)
    throw new ServletException(`The property "${property}" of ${describe(bean)} is a promise. ${AWAIT_FIRST}`);
  return stringOf(typed(value, type));
}

export function propertyTextInTurn(context: PageContext, name: string, property: string): Awaitable<string> {
  const bean = beanNamed(context, name);
  const { read, type } = propertyOf(bean, property, 'read');
  return andThen(read!(bean), (value) => stringOf(typed(value, type)));
}

export function missingBean(id: string): never {
  throw new ServletException(`The bean "${id}" is not in its scope, and jsp:useBean has no "class" to make one from.`);
}

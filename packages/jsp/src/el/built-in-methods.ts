/** Java's methods, with Java's parameter types, for the values whose JavaScript form lacks one or the other. */
import { asThrowable } from '@nodelet/java/internal/lang';
import { compare, equals, hashCode } from '@nodelet/java/internal/values';
import { JString } from '@nodelet/java/lang';
import { type BigDecimal, RoundingMode } from '@nodelet/java/math';
import { type Collection, type JMap, type List } from '@nodelet/java/util';
import { coerce, toBoolean, toDouble, toEnum, toLong, toText } from './coercion.js';
import { asJava } from './collection-views.js';
import { compare as compareCoerced } from './comparison.js';
import { MethodTable } from './signatures.js';
import { Stream } from './streams.js';
import { type Callable, ClassName, typeName } from './types.js';

export const OBJECT_METHODS = new MethodTable({
  'toString()': toText,
  'equals(Object)': (self: unknown, other: unknown) => equals(asJava(self), asJava(other)),
  'hashCode()': (self: unknown) => hashCode(asJava(self)),
  'getClass()': (self: unknown) => new ClassName(typeName(self)),
});

export const STRING_METHODS = new MethodTable().delegate(
  JString,
  `length() isEmpty() isBlank() charAt(int) codePointAt(int) codePointCount(int,int) toCharArray()
   getBytes() getBytes(String) substring(int) substring(int,int) subSequence(int,int) concat(String) repeat(int) intern()
   indexOf(String) indexOf(String,int) indexOf(int) indexOf(int,int)
   lastIndexOf(String) lastIndexOf(String,int) lastIndexOf(int) lastIndexOf(int,int)
   contains(String) startsWith(String) startsWith(String,int) endsWith(String) contentEquals(String)
   regionMatches(int,String,int,int) regionMatches(boolean,int,String,int,int)
   equalsIgnoreCase(String) compareTo(String) compareToIgnoreCase(String)
   toLowerCase() toLowerCase(Locale) toUpperCase() toUpperCase(Locale) trim() strip() stripLeading() stripTrailing()
   replace(String,String) replaceAll(String,String) replaceFirst(String,String) matches(String)
   split(String) split(String,int) formatted(Object...) lines() chars()`,
);

export const BUILDER_METHODS = new MethodTable().forward('append(Object) insert(int,Object)');

export const BOOLEAN_METHODS = new MethodTable({ 'booleanValue()': toBoolean, 'compareTo(boolean)': compare });

export const NUMBER_METHODS = new MethodTable({
  'byteValue()': (self: unknown) => coerce(self, 'byte'),
  'shortValue()': (self: unknown) => coerce(self, 'short'),
  'intValue()': (self: unknown) => coerce(self, 'int'),
  'longValue()': toLong,
  'floatValue():float': toDouble,
  'doubleValue():double': toDouble,
  'isNaN()': (self: unknown) => Number.isNaN(toDouble(self)),
  'isInfinite()': (self: unknown) => Math.abs(toDouble(self)) === Infinity,
  'compareTo(Object)': compareCoerced,
});

const rounding = (mode: unknown): RoundingMode =>
  typeof mode === 'number' ? RoundingMode.values()[mode] : (toEnum(mode, RoundingMode as never) as RoundingMode);

export const DECIMAL_METHODS = new MethodTable({
  'setScale(int,Object)': (self: BigDecimal, scale: number, mode: unknown) => self.setScale(scale, rounding(mode)),
  'divide(BigDecimal,int,Object)': (self: BigDecimal, divisor: BigDecimal, scale: number, mode: unknown) =>
    self.divide(divisor, scale, rounding(mode)),
}).forward(
  `add(BigDecimal) subtract(BigDecimal) multiply(BigDecimal) divide(BigDecimal) remainder(BigDecimal)
   min(BigDecimal) max(BigDecimal) compareTo(BigDecimal) pow(int) setScale(int) movePointLeft(int) movePointRight(int)`,
);

export const DATE_METHODS = new MethodTable({
  'before(Date)': (self: Date, other: Date) => self < other,
  'after(Date)': (self: Date, other: Date) => self > other,
  'compareTo(Date)': compare,
});

export const ERROR_METHODS = new MethodTable({
  'getMessage()': (self: Error) => self.message,
  'getLocalizedMessage()': (self: Error) => self.message,
  'getCause()': (self: Error) => (self.cause == null ? null : asThrowable(self.cause)),
  'getStackTrace()': (self: Error) => [...(self.stack ?? '').matchAll(/^ +at (.*)$/gm)].map(([, frame]) => frame),
});

export const COLLECTION_METHODS = new MethodTable({
  'stream()': (self: Collection<unknown>) => new Stream(self),
  'removeIf(Lambda)': (self: Collection<unknown>, test: Callable) => self.removeIf((each) => toBoolean(test(each))),
}).forward(
  `size() isEmpty() contains(Object) containsAll(Iterable) add(Object) addAll(Iterable) remove(Object)
   removeAll(Iterable) retainAll(Iterable) clear() forEach(Lambda) iterator() toArray()`,
);

export const LIST_METHODS = new MethodTable({
  'sort(Lambda)': (self: List<unknown>, comparator: Callable) => self.sort((a, b) => toDouble(comparator(a, b))),
}).forward(
  `get(int) set(int,Object) add(int,Object) addAll(int,Iterable) indexOf(Object) lastIndexOf(Object) subList(int,int)
   getFirst() getLast() removeFirst() removeLast() addFirst(Object) addLast(Object) listIterator() listIterator(int)
   sort(null) replaceAll(Lambda)`,
);

export const MAP_METHODS = new MethodTable({
  'putAll(Map)': (self: JMap<unknown, unknown>, other: JMap<unknown, unknown>) => self.putAll(asJava(other) as never),
}).forward(
  `size() isEmpty() get(Object) getOrDefault(Object,Object) containsKey(Object) containsValue(Object)
   keySet() values() entrySet() put(Object,Object) putIfAbsent(Object,Object) remove(Object) remove(Object,Object)
   replace(Object,Object) replace(Object,Object,Object) clear() forEach(Lambda) merge(Object,Object,Lambda)
   compute(Object,Lambda) computeIfAbsent(Object,Lambda) computeIfPresent(Object,Lambda)`,
);

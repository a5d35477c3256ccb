/** The JDK's types, through their public methods, so that the format does not depend on how they are built. */
import * as io from '@nodelet/java/io';
import * as lang from '@nodelet/java/lang';
import * as math from '@nodelet/java/math';
import * as net from '@nodelet/java/net';
import { Charset } from '@nodelet/java/nio/charset';
import { functionOf, objectOf } from '@nodelet/java/runtime';
import * as time from '@nodelet/java/time';
import * as temporal from '@nodelet/java/time/temporal';
import * as util from '@nodelet/java/util';
import * as concurrent from '@nodelet/java/util/concurrent';
import * as atomic from '@nodelet/java/util/concurrent/atomic';
import * as servlet from '@nodelet/servlet-api';
import { UserPrincipal } from '../user-principal.js';
import { type Constructor, flatPairs, inPairs, type Kind, kind, textKind } from './kind.js';
import { ERROR_CONTENT } from './script-kinds.js';

type AnyCollection = util.Collection<unknown>;
type AnyMap = util.JMap<unknown, unknown>;
type Order = util.Comparator<unknown>;
type Sorted = { comparator(): Order | null };

const { Collections } = util;

/** The enums and exceptions of the JDK and the Servlet API, which are stored as an application's are. */
export const LIBRARY_CLASSES = [io, lang, math, net, time, temporal, util, concurrent, servlet]
  .flatMap((exports) => Object.values(exports) as Partial<Constructor>[])
  .filter((type): type is Constructor => type.prototype instanceof lang.Enum || type.prototype instanceof Error);

function classOf<T extends object>(sample: T): Constructor<T> {
  return sample.constructor;
}

const ORDERS = new Map<unknown, Order>([
  ['natural', util.Comparator.naturalOrder()],
  ['reverse', util.Comparator.reverseOrder()],
  ['ignoring case', lang.JString.CASE_INSENSITIVE_ORDER as Order],
]);

/** One of the JDK's by name, or the object whose `compare` it is. Any other stays a function, and is refused. */
function storedOrder(sorted: object): unknown[] {
  const order = (sorted as Sorted).comparator();
  return order === null ? [] : [[...ORDERS].find(([, known]) => known === order)?.[0] ?? objectOf(order)];
}

const SORTED = {
  parts: storedOrder,
  arguments: (parts: unknown[]): unknown[] => parts.map((order) => ORDERS.get(order) ?? functionOf(order, 'compare')),
};

function internalsOf(type: Constructor): PropertyKey[] {
  return Reflect.ownKeys(new (type as new () => object)());
}

function collection<T extends AnyCollection>(name: string, type: Constructor<T>, more: Partial<Kind<T>> = {}): Kind {
  const { prototype } = type;
  return kind(name, type, {
    internals: more.create ? [] : internalsOf(type),
    isKeyed: !(prototype instanceof util.List || prototype instanceof util.Deque),
    items: (value) => [...(prototype[Symbol.iterator].call(value) as IterableIterator<unknown>)],
    fill: (value, items) => items.forEach((item) => prototype.add.call(value, item)),
    ...more,
  });
}

function map<T extends AnyMap>(name: string, type: Constructor<T>, more: Partial<Kind<T>> = {}): Kind {
  const { prototype } = type;
  return kind(name, type, {
    internals: internalsOf(type),
    isMap: true,
    isKeyed: true,
    items: (value) => flatPairs(value),
    fill: (value, items) => inPairs(items, (key, item) => prototype.put.call(value, key, item)),
    ...more,
  });
}

const COLLECTIONS: Kind[] = [
  collection('java.util.ArrayList', util.ArrayList),
  collection('java.util.LinkedList', util.LinkedList),
  collection('java.util.ArrayDeque', util.ArrayDeque),
  collection('java.util.Vector', util.Vector),
  collection('java.util.Stack', util.Stack),
  collection('java.util.HashSet', util.HashSet),
  collection('java.util.LinkedHashSet', util.LinkedHashSet),
  collection('java.util.TreeSet', util.TreeSet, SORTED),
  collection('java.util.PriorityQueue', util.PriorityQueue, SORTED),
  collection('java.util.EnumSet', util.EnumSet as Constructor<AnyCollection>, { create: () => util.EnumSet.of() }),
  collection('java.util.concurrent.CopyOnWriteArrayList', concurrent.CopyOnWriteArrayList),
  collection('java.util.concurrent.CopyOnWriteArraySet', concurrent.CopyOnWriteArraySet),
  collection('java.util.concurrent.ConcurrentLinkedDeque', concurrent.ConcurrentLinkedDeque),
  collection('java.util.concurrent.ConcurrentSkipListSet', concurrent.ConcurrentSkipListSet, SORTED),
  collection('set from map', classOf(concurrent.ConcurrentHashMap.newKeySet()), {
    create: () => Collections.newSetFromMap(new util.LinkedHashMap()),
  }),
  map('java.util.HashMap', util.HashMap),
  map('java.util.LinkedHashMap', util.LinkedHashMap, { parts: (value) => [16, 0.75, value['isAccessOrdered']] }),
  map('java.util.Hashtable', util.Hashtable),
  map('java.util.IdentityHashMap', util.IdentityHashMap),
  map('java.util.TreeMap', util.TreeMap, SORTED),
  map('java.util.EnumMap', util.EnumMap as Constructor<AnyMap>),
  map('java.util.Properties', util.Properties, { parts: (value) => [value['defaults']] }),
  map('java.util.concurrent.ConcurrentHashMap', concurrent.ConcurrentHashMap),
  map('java.util.concurrent.ConcurrentSkipListMap', concurrent.ConcurrentSkipListMap, SORTED),
  kind('fixed-size list', classOf(util.Arrays.asList<unknown>()), {
    parts: (list) => [[...list]],
    create: (items: unknown[]) => Reflect.construct(util.Arrays.asList().constructor, [items]) as util.List<unknown>,
  }),
  kind('unmodifiable list', classOf(Collections.unmodifiableList<unknown>(new util.ArrayList())), {
    parts: (list) => [new util.ArrayList(list)],
    create: (list: util.List<unknown>) => Collections.unmodifiableList(list),
  }),
  kind('unmodifiable set', classOf(Collections.emptySet<unknown>()), {
    parts: (set) => [new util.LinkedHashSet(set)],
    create: (set: util.JSet<unknown>) => Collections.unmodifiableSet(set),
  }),
  kind('unmodifiable map', classOf(Collections.emptyMap<unknown, unknown>()), {
    parts: (source) => [new util.LinkedHashMap(source)],
    create: (source: AnyMap) => Collections.unmodifiableMap(source),
  }),
  ...(['SimpleEntry', 'SimpleImmutableEntry'] as const).map((name) =>
    kind(`java.util.AbstractMap$${name}`, util.JMap[name], {
      parts: (entry): unknown[] => [entry.getKey(), entry.getValue()],
    }),
  ),
];

const PARSED_TIMES = [
  ...(['Duration', 'Period', 'Instant', 'LocalDate', 'LocalTime', 'LocalDateTime'] as const),
  ...(['ZonedDateTime', 'OffsetDateTime', 'YearMonth', 'MonthDay'] as const),
];

const TIMES: Kind[] = [
  ...PARSED_TIMES.map((name) => textKind<object>(`java.time.${name}`, time[name], (text) => time[name].parse(text))),
  textKind('java.time.Year', time.Year, (text) => time.Year.of(Number(text))),
  textKind('java.time.ZoneId', time.ZoneId, (id) => time.ZoneId.of(id)),
  textKind('java.time.ZoneOffset', time.ZoneOffset, (id) => time.ZoneOffset.of(id)),
  kind('java.util.Date', util.JDate, { parts: (date) => [Date.prototype.getTime.call(date)] }),
  kind('java.util.TimeZone', util.TimeZone, {
    parts: (zone) => [zone.getID()],
    create: (id: string) => util.TimeZone.getTimeZone(id),
  }),
  kind('java.util.GregorianCalendar', util.Calendar, {
    parts: (calendar) => [calendar.getTimeZone()],
    // Of a copy, as asking for the time settles the fields that have been set.
    items: (calendar) => [
      calendar.isLenient(),
      calendar.getFirstDayOfWeek(),
      calendar.getMinimalDaysInFirstWeek(),
      calendar.clone().getTimeInMillis(),
    ],
    fill(calendar, [isLenient, firstDay, minimalDays, millis]) {
      calendar.setLenient(isLenient as boolean);
      calendar.setFirstDayOfWeek(firstDay as number);
      calendar.setMinimalDaysInFirstWeek(minimalDays as number);
      calendar.setTimeInMillis(millis as number);
    },
  }),
];

const ATOMICS = ['AtomicBoolean', 'AtomicInteger', 'AtomicLong', 'AtomicReference', 'LongAdder'] as const;

const VALUES: Kind[] = [
  kind('java.lang.Double', lang.Double, { parts: (box) => [box.valueOf()] }),
  kind('java.lang.Float', lang.Float, { parts: (box) => [box.valueOf()] }),
  kind('java.lang.StringBuilder', lang.StringBuilder, { parts: (text) => [text.toString()] }),
  kind('java.lang.StringBuffer', lang.StringBuffer, { parts: (text) => [text.toString()] }),
  kind('java.lang.Object', lang.JObject, {}),
  kind('java.lang.Throwable', lang.Throwable, {
    internals: ['stack', 'message'],
    parts: (thrown) => [lang.Throwable.prototype.getMessage.call(thrown)],
    items: (thrown) => [thrown.stack, ...thrown.getSuppressed()],
    fill(thrown, items) {
      ERROR_CONTENT.fill(thrown, items);
      for (const suppressed of items.slice(1)) thrown.addSuppressed(suppressed);
    },
  }),
  textKind('java.math.BigDecimal', math.BigDecimal, (text) => new math.BigDecimal(text)),
  textKind('java.math.BigInteger', math.BigInteger, (text) => new math.BigInteger(text)),
  kind('java.math.MathContext', math.MathContext, { parts: (it) => [it.getPrecision(), it.getRoundingMode()] }),
  textKind('java.io.File', io.File, (path) => new io.File(path)),
  textKind('java.net.URI', net.URI, (text) => new net.URI(text)),
  textKind('java.net.URL', net.URL, (text) => new net.URL(text)),
  textKind('java.nio.charset.Charset', Charset, (name) => Charset.forName(name)),
  textKind('java.util.UUID', util.UUID, (text) => util.UUID.fromString(text)),
  textKind('java.util.Currency', util.Currency, (code) => util.Currency.getInstance(code)),
  kind('java.util.BitSet', util.BitSet, {
    items: (bits) => [...bits.stream().toArray()],
    fill: (bits, indexes) => indexes.forEach((index) => bits.set(index as number)),
  }),
  kind('java.util.Optional', util.Optional, { parts: (optional): unknown[] => [optional.orElse(null)] }),
  kind('java.util.Locale', util.Locale, {
    // Only a tag can give a script, and only the constructor can give parts that are not well formed.
    parts: (it) => (it.getScript() ? [it.toLanguageTag()] : [it.getLanguage(), it.getCountry(), it.getVariant()]),
    create: (first: string, country?: string, variant?: string) =>
      country === undefined ? util.Locale.forLanguageTag(first) : new util.Locale(first, country, variant),
  }),
  ...ATOMICS.map((name) =>
    kind(`java.util.concurrent.atomic.${name}`, atomic[name] as Constructor<atomic.AtomicReference<unknown>>, {
      items: (box) => [box.get()],
      fill: (box, [value]) => box.set(value),
    }),
  ),
  textKind('java.security.Principal', UserPrincipal, (name) => new UserPrincipal(name)),
  kind('jakarta.servlet.http.Cookie', servlet.Cookie, {
    parts: (cookie) => [cookie.getName(), cookie.getValue()],
    items: (cookie) => flatPairs(cookie.getAttributes()),
    fill: (cookie, items) => inPairs(items, (name, value) => cookie.setAttribute(name as string, value as string)),
  }),
];

export const JDK_KINDS: Kind[] = [...COLLECTIONS, ...TIMES, ...VALUES];

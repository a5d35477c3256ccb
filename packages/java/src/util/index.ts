export { NoSuchElementException } from '../core/exceptions.js';
export { ArrayList, Stack, Vector } from './collections/array-list.js';
export { Arrays } from './collections/arrays.js';
export { Base64 } from './formatting/base64.js';
export { BitSet } from './collections/bit-set.js';
export { Calendar, Calendar as GregorianCalendar } from './dates/calendar.js';
export { Collection, Collection as AbstractCollection } from './collections/collection.js';
export { Collections } from './collections/collections.js';
export { Comparator } from './collections/comparator.js';
export { Currency } from './locales/currency.js';
export { JDate, JDate as Date } from './dates/date.js';
export { Enumeration } from './collections/enumeration.js';
export * from './exceptions.js';
export { EnumMap, HashMap, Hashtable, IdentityHashMap, LinkedHashMap } from './collections/hash-map.js';
export { EnumSet, HashSet, LinkedHashSet } from './collections/hash-set.js';
export { HexFormat } from './formatting/hex-format.js';
export { JIterator, JIterator as Iterator, type ListIterator } from './collections/iterator.js';
export { List, List as AbstractList } from './collections/list.js';
export { Locale } from './locales/locale.js';
export { JMap, JMap as AbstractMap, JMap as Map } from './collections/map.js';
export { Objects } from './objects.js';
export { Observable, type Observer } from './observable.js';
export { Optional, OptionalDouble, OptionalInt, OptionalLong } from './optional.js';
export { Properties } from './properties.js';
export { ArrayDeque } from './collections/array-deque.js';
export { Deque, LinkedList, PriorityQueue, Queue, Queue as AbstractQueue } from './collections/queues.js';
export { Random } from './random.js';
export { ResourceBundle, ResourceBundle as PropertyResourceBundle } from './resource-bundle.js';
export { JSet, JSet as AbstractSet, JSet as Set } from './collections/set.js';
export { DoubleSummaryStatistics, IntSummaryStatistics, LongSummaryStatistics } from './statistics.js';
export { StringJoiner, StringTokenizer } from './formatting/strings.js';
export { TimeZone } from './dates/time-zone.js';
export {
  TreeMap,
  TreeMap as NavigableMap,
  TreeMap as SortedMap,
  TreeSet,
  TreeSet as NavigableSet,
  TreeSet as SortedSet,
} from './collections/tree-map.js';
export { UUID } from './uuid.js';
export { Scanner } from './formatting/scanner.js';
export { Timer, TimerTask } from './timer.js';
export { type EventListener, EventObject } from './event-object.js';
export { Formatter } from './formatting/formatter-object.js';

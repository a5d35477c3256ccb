/**
 * Which of Java's overloads calls which, where the library's one method goes another way. A subclass that overrides
 * `write(String, int, int)` counts on getting all that is printed.
 */
import type { ClassSymbol } from '../model/symbols.js';
import { ancestors } from '../model/types.js';

export type Step =
  /**
   * Calls another overload, with: the `same` arguments; `none`; the `whole` of an array or string, as a range; the
   * argument's `text`; a character's `code`; the list's `size` and the argument; or the `first` argument, the second
   * being the result in place of null.
   */
  | { readonly calls: string; readonly given: 'same' | 'none' | 'whole' | 'text' | 'code' | 'size' | 'first' }
  /** Calls a method of the library's class, and so passes by the overrides of `avoids`. */
  | { readonly direct: string; readonly text?: string; readonly avoids: string }
  /** Reads or writes through the one overload that a stream must have. */
  | { readonly piecewise: 'read' | 'write' };

type Steps = Readonly<Record<string, readonly Step[]>>;

const PRINTED = ['boolean', 'char', 'int', 'long', 'float', 'double', 'char[]', 'String'];

const each = (types: readonly string[], name: string, steps: (type: string) => Step[]): Steps =>
  Object.fromEntries(types.map((type) => [`${name}(${type})`, steps(type)]));
const asRange = (name: string, ...types: string[]): Steps =>
  each(types, name, (type) => [{ calls: `${name}(${type},int,int)`, given: 'whole' }]);
const asText = (name: string): Steps =>
  each(PRINTED.slice(0, -2), name, () => [{ calls: `${name}(String)`, given: 'text' }]);
const printThen = (end: Step): Steps => ({
  ...each(PRINTED, 'println', (type) => [{ calls: `print(${type})`, given: 'same' }, end]),
  'println(Object)': [{ calls: 'print(String)', given: 'text' }, end],
});
const asHttp = (name: string, rest = ''): Steps => ({
  [`${name}(ServletRequest,ServletResponse${rest})`]: [
    { calls: `${name}(HttpServletRequest,HttpServletResponse${rest})`, given: 'same' },
  ],
});

const NEW_LINE: Step = { direct: 'print', text: '\n', avoids: 'print' };

/** What a class says holds for its subclasses too. No steps means that Java's method does the work itself. */
const INHERITED: Readonly<Record<string, Steps | undefined>> = {
  'java.io.InputStream': asRange('read', 'byte[]'),
  'java.io.FileInputStream': { 'read(byte[])': [] },
  'java.io.OutputStream': asRange('write', 'byte[]'),
  'java.io.FileOutputStream': { 'write(byte[])': [] },
  'java.io.PrintStream': { ...printThen(NEW_LINE), 'println()': [NEW_LINE] },
  'java.io.Reader': asRange('read', 'char[]'),
  'java.io.Writer': {
    ...asRange('write', 'char[]', 'String'),
    'append(char)': [{ calls: 'write(int)', given: 'code' }],
  },
  'java.io.StringWriter': { 'write(String)': [] },
  'java.io.PrintWriter': {
    'print(char)': [{ calls: 'write(int)', given: 'code' }],
    'print(char[])': [{ calls: 'write(char[])', given: 'same' }],
    ...printThen({ calls: 'println()', given: 'none' }),
    'println()': [{ direct: 'endPrintedLine', avoids: 'write' }],
  },
  'java.util.Properties': { 'getProperty(String,String)': [{ calls: 'getProperty(String)', given: 'first' }] },
  'jakarta.servlet.ServletOutputStream': { ...asText('print'), ...asText('println') },
  'jakarta.servlet.HttpServlet': asHttp('service'),
  'jakarta.servlet.HttpFilter': asHttp('doFilter', ',FilterChain'),
};

/** What the library's own subclasses of these classes all do otherwise. */
const OWN: Readonly<Record<string, Steps | undefined>> = {
  'java.io.FilterOutputStream': { 'write(byte[],int,int)': [{ piecewise: 'write' }] },
  'java.io.Reader': { 'read()': [{ piecewise: 'read' }] },
  'java.util.List': { 'add(Object)': [{ calls: 'add(int,Object)', given: 'size' }] },
};

function tablesOf(symbol: ClassSymbol): Steps[] {
  const names = ancestors(symbol).flatMap(({ library, qualifiedName }) => (library ? qualifiedName : []));
  return [OWN[names[0]], ...names.map((name) => INHERITED[name])].filter((table) => table !== undefined);
}

/** What Java does for an overload that a class of the project inherits. */
export function stepsOf(symbol: ClassSymbol, key: string): readonly Step[] {
  return tablesOf(symbol).find((table) => key in table)?.[key] ?? [];
}

export function delegatingNames(symbol: ClassSymbol): string[] {
  return tablesOf(symbol).flatMap((table) => Object.keys(table).map((key) => key.split('(')[0]));
}

import { ELCompiler, parseExpression } from '../../dist/el/index.js';
import * as $el from '../../dist/el/runtime.js';

/** The part of a PageContext that plain variables need. */
export function contextOf(attributes) {
  const map = new Map(Object.entries(attributes));
  return {
    findAttribute: (name) => map.get(name) ?? null,
    getAttributesScope: (name) => Number(map.has(name)),
    setAttribute: (name, value) => map.set(name, value),
  };
}

/** Builds a function of the attributes from what `generate` gives, as the page compiler does. */
export function build(generate, { classes = {}, statics = {}, functions = {}, ...scope } = {}) {
  const lookUp = (table, code) => (name) => (Object.hasOwn(table, name) ? `${code}.${name}` : null);
  const compiler = new ELCompiler({
    resolveClass: lookUp(classes, 'classes'),
    resolveStatic: lookUp(statics, 'statics'),
    resolveFunction: (prefix, name) =>
      prefix === 'fn' && Object.hasOwn(functions, name) ? { ...functions[name], code: `functions.${name}.call` } : null,
    functionNames: () => Object.keys(functions),
    ...scope,
  });
  const code = generate(compiler);
  const source = `'use strict'; ${compiler.declarations()}\nreturn (pageContext) => ${code};`;
  const run = new Function('$el', 'classes', 'statics', 'functions', source)($el, classes, statics, functions);
  return (attributes = {}) => run(contextOf(attributes));
}

export const parse = (expression) => parseExpression(`\${${expression}}`, 0);

export const compile = (expression, scope) => build((compiler) => compiler.text(parse(expression)), scope);

/** What `${expression}` prints. */
export const print = (expression, attributes, scope) => compile(expression, scope)(attributes);

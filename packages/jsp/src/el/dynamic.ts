/** EL that arrives as text while the application runs, through `ExpressionFactory` and `ELResolver`. */
import type { JspContext } from '../api/page-context.js';
import { Cache } from './cache.js';
import { ELSyntaxError, type Expression } from './ast.js';
import { ELCompiler } from './compiler.js';
import { parseExpression } from './parser.js';
import * as $el from './runtime.js';

export { assign, coerce, getProperty, setProperty, unbox } from './runtime.js';

export interface CompiledText {
  readonly literal: boolean;
  readonly evaluate: (context: JspContext) => unknown;
}

const compiled = new Cache<CompiledText>();

function split(text: string): (string | Expression)[] {
  const parts: (string | Expression)[] = [];
  const opening = /\\?[$#]\{/g;
  let from = 0;
  for (let found; (found = opening.exec(text)); from = opening.lastIndex) {
    const part = found[0].startsWith('\\') ? found[0].slice(1) : parseExpression(text, found.index);
    parts.push(text.slice(from, found.index), part);
    if (typeof part !== 'string') opening.lastIndex = part.end;
  }
  return [...parts, text.slice(from)];
}

function build(text: string): CompiledText {
  const parts = split(text);
  const compiler = new ELCompiler();
  const code = compiler.attribute(parts, 'Object');
  // The same compiler as a page's, so the code reaches only what a page's expression can.
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  const link = new Function('$el', `'use strict'; ${compiler.declarations()}\nreturn (pageContext) => ${code};`);
  return {
    literal: parts.every((part) => typeof part === 'string'),
    evaluate: (link as (runtime: unknown) => CompiledText['evaluate'])($el),
  };
}

/** Text with any number of expressions in it. One that stands alone keeps its type. */
export function compileText(text: string): CompiledText {
  try {
    return compiled.get(text, () => build(text));
  } catch (error) {
    if (!(error instanceof ELSyntaxError)) throw error;
    throw new $el.ELException(`At character ${error.offset + 1} of "${text}": ${error.message}`);
  }
}

/** What a name means at the start of an expression. */
export function variable(context: JspContext, name: string): unknown {
  const isImplicit = name === 'pageContext' || Object.hasOwn($el.IMPLICIT, name);
  return isImplicit ? compileText(`\${${name}}`).evaluate(context) : context.findAttribute(name);
}

import { createRequire } from 'node:module';
import type * as Acorn from 'acorn';

/** Puts `text` in place of `length` characters. */
interface Edit {
  readonly at: number;
  readonly length: number;
  readonly text: string;
}

function childrenOf(node: Acorn.Node): Acorn.AnyNode[] {
  return Object.values(node)
    .flat()
    .filter((value: Partial<Acorn.Node> | null): value is Acorn.AnyNode => typeof value?.type === 'string');
}

function functionNamed(node: Acorn.AnyNode, name: string): Acorn.Function | undefined {
  if (node.type === 'FunctionDeclaration') return node.id?.name === name ? node : undefined;
  for (const child of childrenOf(node)) {
    const found = functionNamed(child, name);
    if (found) return found;
  }
}

/** In the order of the text. The `await` of an inner function is that function's own. */
function* yieldsIn(node: Acorn.AnyNode): Generator<Edit> {
  if (node.type.includes('Function')) return;
  const isAwait = node.type === 'AwaitExpression';
  // `yield` takes in more of what follows than `await` does, but nothing after a line break.
  if (isAwait) yield { at: node.start, length: 'await'.length, text: '(yield(' };
  for (const child of childrenOf(node).sort((a, b) => a.start - b.start)) yield* yieldsIn(child);
  if (isAwait) yield { at: node.end, length: 0, text: '))' };
}

/**
 * Turns the `async function` of this name into a generator that yields what it awaited. A page whose scripts say
 * `await` can then be run like any other: synchronously, until it meets a promise. Every line stays where it was.
 *
 * `script` is JavaScript with no `for await` or `await using`.
 */
export function awaitToYield(script: string, name: string): string {
  const { parse } = createRequire(import.meta.url)('acorn') as typeof Acorn;
  const { start, id, body } = functionNamed(parse(script, { ecmaVersion: 'latest' }), name)!;
  let result = `${script.slice(0, start)}function* `;
  let done = id!.start;
  for (const { at, length, text } of yieldsIn(body)) {
    result += script.slice(done, at) + text;
    done = at + length;
  }
  return result + script.slice(done);
}

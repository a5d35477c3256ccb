import { createRequire } from 'node:module';
import { readSourceMap, type Segment, sourceMapComment } from '@nodelet/support/source-map';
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
  if (isAwait) yield { at: node.start, length: 'await'.length, text: '$rt.resumed(yield $rt.awaiting(' };
  for (const child of childrenOf(node).sort((a, b) => a.start - b.start)) yield* yieldsIn(child);
  if (isAwait) yield { at: node.end, length: 0, text: '))' };
}

/** The script's source map, for the columns that it has after some edits. */
function withMapMoved(edited: string, script: string, edits: readonly Edit[]): string {
  const map = readSourceMap(script);
  if (!map) return edited;
  const starts = [0, ...Array.from(script.matchAll(/\r\n?|[\n\u2028\u2029]/g), (end) => end.index + end[0].length)];
  let next = 0;
  const lines = map.lines.map((segments, index) => {
    const own: Edit[] = [];
    while (edits[next]?.at < (starts[index + 1] ?? Infinity)) own.push(edits[next++]);
    return segments.map(([column, ...place]): Segment => {
      const before = own.filter(({ at, length }) => at + length <= starts[index] + column);
      return [before.reduce((sum, { length, text }) => sum + text.length - length, column), ...place];
    });
  });
  return edited.replace(map.comment, () => sourceMapComment({ sources: map.sources, lines }));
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
  const edits = [{ at: start, length: id!.start - start, text: 'function* ' }, ...yieldsIn(body)];
  let [result, done] = ['', 0];
  for (const { at, length, text } of edits) {
    result += script.slice(done, at) + text;
    done = at + length;
  }
  return withMapMoved(result + script.slice(done), script, edits);
}

/** The printer: the output tree as formatted text that knows which Java each part of it comes from. */
import * as ts from '../output/build.js';
import { format } from './format.js';
import { MappedText } from './mapped-text.js';
import { SLOT_LINE, write } from './writer.js';

/** The tree was no valid TypeScript, which is a fault of the translator. */
export class Misprint extends Error {
  constructor(
    /** The text as far as it got, for the owner to mend. */
    readonly rough: MappedText,
    cause: Error,
  ) {
    super(cause.message, { cause });
  }
}

/** @throws Misprint */
export async function print(statements: readonly ts.Statement[], width?: number): Promise<MappedText> {
  if (!ts.hasContent(statements)) return new MappedText('');
  const rough = write(statements);
  try {
    return rough.laidOutAs(await format(rough.text, width));
  } catch (error) {
    throw new Misprint(rough, error as Error);
  }
}

/**
 * The flow of a page, indented once: the code before each slot, and that after the last.
 * Null if its slots are not all there, or are out of order.
 */
export async function printAroundSlots(body: readonly ts.Statement[], count: number): Promise<MappedText[] | null> {
  const printed = await print([
    { kind: 'function', name: 'page', isAsync: true, parameters: [], body: ts.block(body) },
  ]);
  const { text } = printed;
  const slots = [...text.matchAll(SLOT_LINE)];
  if (slots.length !== count || slots.some((slot, index) => Number(slot[1]) !== index)) return null;
  const starts = [text.indexOf('\n'), ...slots.map((slot) => slot.index + slot[0].length)];
  return starts.map((start, index) => printed.slice(start, slots[index]?.index ?? text.lastIndexOf('}')));
}

/** On one line, unless it has statements in it. */
export async function printExpression(value: ts.Expression): Promise<MappedText> {
  const printed = await print([ts.evaluate(ts.array([value]))], 10_000);
  const { text } = printed;
  return printed.slice(/^\[\s*/.exec(text)![0].length, text.search(/,?\s*\];\s*$/));
}

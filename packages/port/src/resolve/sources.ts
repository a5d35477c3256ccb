/** Reads the project's Java files, and declares their classes. */
import { type DecodedText, decodeText, locator, UnknownEncodingError } from '@nodelet/support/text-file';
import type { ClassSymbol } from '../model/symbols.js';
import { attempt } from './classes.js';
import { CLASS_KINDS, declareClass, readUnit } from './declarations.js';
import { type Program, Scope } from './scope.js';
import { type Node, syntaxError, Untranslatable } from '../syntax/node.js';
import type { Report } from '../report/report.js';

export interface JavaFile {
  readonly root: Node;
  readonly classes: ClassSymbol[];
  /** The comments above the imports, and those after the last class. */
  readonly before: string[];
  readonly after: string[];
}

function decode(bytes: Buffer, encoding: string | null): DecodedText {
  try {
    return decodeText(bytes, encoding);
  } catch (error) {
    if (!(error instanceof UnknownEncodingError)) throw error;
    throw new Error(
      `The build gives "${encoding}" as the encoding of the sources, which is not known. Use a name such as UTF-8.`,
      { cause: error },
    );
  }
}

export function readJava(
  bytes: Buffer,
  shown: string,
  encoding: string | null,
  program: Program,
  report: Report,
): JavaFile {
  const decoded = decode(bytes, encoding);
  if (decoded.doubt) report.note(locator(shown, decoded.text)(decoded.doubt.offset), decoded.doubt.message);
  // Java allows an end-of-file mark from DOS.
  const text = decoded.text.replace(/\r\n?/g, '\n').replace(/\cZ\s*$/, '');
  const root = program.parse({ text, locate: locator(shown, text) });
  const classes: ClassSymbol[] = [];
  const scope = new Scope(readUnit(root, program));
  for (const node of root.children.filter(({ type }) => !/^(package|import)_declaration$/.test(type))) {
    const failure = attempt(node, () => {
      if (!CLASS_KINDS[node.type]) throw syntaxError(node.error ?? node);
      const symbol = declareClass(node, scope, { nesting: 'top' });
      const other = program.classes.get(symbol.qualifiedName)?.source!.node.location.file;
      if (other)
        throw new Untranslatable(
          node,
          `${symbol.qualifiedName} is also declared in ${other}, and that one is used.`,
          'Remove one of them.',
        );
      program.classes.set(symbol.qualifiedName, symbol);
      classes.push(symbol);
    });
    if (failure) report.problem(failure);
  }
  const heading = root.children.filter(({ type }) => /^(package|import)_declaration$/.test(type));
  const before = heading.flatMap(({ trivia }) => trivia?.before.filter((line) => line !== '') ?? []);
  return { root, classes, before: before.length > 0 ? [...before, ''] : [], after: root.trivia?.inside ?? [] };
}

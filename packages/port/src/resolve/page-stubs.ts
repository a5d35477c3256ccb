/**
 * A page is one method, but has the work of many: its form, and what it does with the answer. So a statement or an
 * expression that cannot be translated throws when it is reached, and the rest of the page runs.
 */
import { langType } from '../library/library.js';
import type { ClassSymbol } from '../model/symbols.js';
import type { Declarator, Expression, Statement } from '../model/tree.js';
import { DYNAMIC } from '../model/types.js';
import { javaSourceOf } from '../print/text.js';
import { asFailure } from './classes.js';
import { CLASS_KINDS } from './declarations.js';
import type { Scope } from './scope.js';
import { readType, withDimensions } from './type-syntax.js';
import { Node, type Untranslatable } from '../syntax/node.js';
import { markerOf, SERVICE, VARIABLE } from './page-slots.js';

export interface PageStubs {
  readonly failures: Untranslatable[];
  /** By slot. One has no failure of its own if the statement around it has failed. */
  readonly expressions: Map<number, { readonly java: string; readonly failure: Untranslatable | null }>;
}

const noStubs = (): PageStubs => ({ failures: [], expressions: new Map() });

/** Resolving the page fills this in. */
export function stubsOf(page: ClassSymbol): PageStubs {
  return page.derived(noStubs);
}

/** Binds code that can never run, so that what fails in it needs no report. */
export function unreported<T>({ symbol }: Scope, bind: () => T): T {
  const { failures } = stubsOf(symbol);
  const count = failures.length;
  const bound = bind();
  failures.length = count;
  return bound;
}

export function isPageFlow({ routine }: Scope): boolean {
  return routine.role === 'method' && routine.method!.name === SERVICE && routine.symbol.source!.nesting === 'page';
}

function emptySlot(marker: Node, failure: Untranslatable | null, { symbol }: Scope): Statement[] {
  const { name, args } = markerOf(marker)!;
  if (name === VARIABLE) return [];
  const index = Number(args[0].text);
  if (args[1]) stubsOf(symbol).expressions.set(index, { java: args[1].text, failure });
  return [{ kind: 'slot', index, value: null, node: marker }];
}

/** The Java as comments, around the template text that it had within it. */
function asComments(node: Node, scope: Scope): Statement[] {
  const statements: Statement[] = [];
  let start = node.start;
  const commentUpTo = (end: number): void => {
    const piece = new Node(node.source, 'comment', null, start, end);
    if (start === node.start) piece.trivia = node.trivia;
    const text = javaSourceOf(piece).trim();
    if (text !== '') statements.push({ kind: 'comment', text, node: piece });
  };
  for (const marker of [...node.descendants()].filter(markerOf)) {
    commentUpTo(marker.start);
    statements.push(...emptySlot(marker, null, scope));
    start = marker.end;
  }
  commentUpTo(node.end);
  return statements;
}

/** Later statements name these variables. */
function variablesOf(node: Node, scope: Scope): Declarator[] {
  if (node.type !== 'local_variable_declaration') return [];
  const type = node.get('type').text === 'var' ? DYNAMIC : readType(node.get('type'), scope);
  return node.all('declarator').map((each) => ({
    kind: 'declarator',
    variable: scope.declare(each.get('name').text, withDimensions(type, each.find('dimensions'))),
    value: null,
  }));
}

function throwing(failure: Untranslatable, node: Node): Statement[] {
  const type = langType('UnsupportedOperationException');
  const text = { kind: 'literal', value: failure.summary, type: langType('String'), node } as const;
  const method = type.symbol.members.constructors[0] ?? null;
  const value: Expression = {
    kind: 'new',
    symbol: type.symbol,
    method,
    args: [text],
    spreads: false,
    outer: null,
    type,
    node,
  };
  return [
    { kind: 'comment', text: `TODO: ${failure.advice}`, node },
    { kind: 'throw', value, node },
  ];
}

/** Binds the statements of a block in a page, with a stub for each that fails. */
export function bindOrStub(nodes: readonly Node[], scope: Scope, bind: (node: Node) => Statement): Statement[] {
  let hasThrown = false;
  return nodes.flatMap((node) => {
    try {
      return [bind(node)];
    } catch (error) {
      // Later statements would name a class that is not there.
      if (CLASS_KINDS[node.type]) throw error;
      const failure = asFailure(error, node);
      if (markerOf(node)?.name === VARIABLE) throw failure;
      stubsOf(scope.symbol).failures.push(failure);
      if (markerOf(node)) return emptySlot(node, failure, scope);
      const bare = new Node(node.source, node.type, null, node.start, node.end);
      const declarators = variablesOf(node, scope);
      const declared: Statement[] = declarators.length > 0 ? [{ kind: 'declare', declarators, node: bare }] : [];
      // Nothing gets past the first `throw` of a block.
      const thrown = hasThrown ? [] : throwing(failure, bare);
      hasThrown = true;
      return [...thrown, ...asComments(node, scope), ...declared];
    }
  });
}

/** The TypeScript for the scripts of one page. */
import { exportsOf } from '../analyse/exports.js';
import { isConstant } from '../analyse/initialization.js';
import { langType } from '../library/library.js';
import { classContext, lowerClass, lowerJavaName } from '../lower/classes.js';
import { type Context, defaultValue, type Shared } from '../lower/context.js';
import { lowerInitializerBlock, lowerInitialValue } from '../lower/fields.js';
import { inDefinitionOrder, type Lowering } from '../lower/files.js';
import { enter, guarded, lowerFunction, throwing } from '../lower/methods.js';
import { Module } from '../lower/module.js';
import { lowerStatements } from '../lower/statements.js';
import { lowerType } from '../lower/types.js';
import type { ClassSymbol } from '../model/symbols.js';
import { routinesOf } from '../model/tree.js';
import * as ts from '../output/build.js';
import { MappedText } from '../print/mapped-text.js';
import { print, printAroundSlots, printExpression } from '../print/printer.js';
import { missingClass } from '../resolve/advice.js';
import { attempt, bindClass } from '../resolve/classes.js';
import { declareClass } from '../resolve/declarations.js';
import { IMPLICIT_NAMES, SERVICE } from '../resolve/page-slots.js';
import { stubsOf } from '../resolve/page-stubs.js';
import { type Program, Scope, Unit } from '../resolve/scope.js';
import { Node, syntaxError, Untranslatable } from '../syntax/node.js';
import type { PageClass, PageUnit } from './unit.js';

const IMPLICIT_IMPORTS = ['jakarta.servlet.*', 'jakarta.servlet.http.*', 'jakarta.servlet.jsp.*'];

export function importsOf(unit: PageUnit, program: Program): Unit {
  // Pages are in a package of their own, and so cannot see the unnamed one.
  const imports = new Unit(program, 'org.apache.jsp');
  for (const name of [...unit.settings('import').flatMap((list) => list.split(',')), ...IMPLICIT_IMPORTS]) {
    const [, isStatic, qualifiedName] = /^\s*(static\s)?([^;]*)/.exec(name)!;
    imports.addImport(qualifiedName.replace(/\s/g, ''), isStatic !== undefined);
  }
  return imports;
}

/** Resolves a page's class. One that is not Java gives its first error instead. */
export function bindPage(unit: PageUnit, java: PageClass, program: Program): ClassSymbol | Untranslatable {
  const root = program.parse(java);
  if (root.error) return syntaxError(root.error);
  if (root.children.length > 1)
    return new Untranslatable(root.children[1], 'The braces of the scriptlets do not match.', 'Correct the syntax.');
  const bean = java.beans.find(
    ({ name }) => name.includes('.') && !program.findQualified(name.replace(/<.*>/, '').replaceAll('$', '.')),
  );
  if (bean) return missingClass(new Node({ text: '', locate: () => bean.at }, 'identifier', null, 0, 0), bean.name);
  const symbol = declareClass(root.children[0], new Scope(importsOf(unit, program)), { nesting: 'page' });
  return attempt(root, () => bindClass(symbol)) ?? symbol;
}

export interface PageCode {
  /** The imports, and the classes that the page declares. */
  readonly preamble: MappedText;
  /** For each declaration. */
  readonly declarations: MappedText[];
  /** For each slot, the code before it. */
  readonly pieces: MappedText[];
  readonly expressions: Map<number, MappedText>;
}

export function inlineComment(java: string): string {
  return `/* ${java.trim().replaceAll('*/', '* /')} */`;
}

/** Whether an initializer of the page waits, which the top level of a page cannot. */
function createsLater({ symbol, waiting }: Context): boolean {
  return symbol.source!.initializers.some((routine) => waiting.styleOf(routine) === 'async');
}

/** The function that the container runs before `jspInit`, with every initializer in Java's order. */
function lowerCreation(context: Context): ts.Statement[] {
  const routines = context.symbol.source!.initializers.toSorted((a, b) => Number(b.isStatic) - Number(a.isStatic));
  const body = routines.flatMap((routine) => {
    const { field } = routine;
    if (!field) return lowerInitializerBlock(routine, context);
    const value = !isConstant(field) && lowerInitialValue(field, context, false);
    return value ? [ts.at(routine.node, ts.set(ts.name(field.scriptName), value))] : [];
  });
  const signature = { parameters: [], result: ts.promiseOf(ts.VOID) };
  return [ts.BLANK, { kind: 'function', name: 'jspCreate', isAsync: true, ...signature, body: ts.block(body) }];
}

function lowerDeclaration(member: Node, context: Context): ts.Statement[] {
  const { symbol } = context;
  const method = symbol.methods.find(({ node }) => node === member);
  if (method) return method.name === SERVICE ? [] : lowerFunction(method, context);
  const block = symbol.source!.initializers.find(({ node }) => node === member);
  const isLater = createsLater(context);
  if (block) return isLater ? [] : lowerInitializerBlock(block, context);
  const variables = [...symbol.members.fields.values()]
    .filter(({ node }) => node === member)
    .map((field) => {
      const isSetHere = !isLater || isConstant(field);
      return ts.declare(field.isFinal && field.initializer && isSetHere ? 'const' : 'let', {
        name: field.scriptName,
        type: lowerType(field.type, context),
        value: (isSetHere && lowerInitialValue(field, context, false)) || defaultValue(field.type),
      });
    });
  return variables.length > 0 ? ts.withTrivia(member.trivia, ts.allAt(member, variables)) : [];
}

/** For each `<%! %>`. */
function lowerDeclarations({ declarations }: PageClass, context: Context): ts.Statement[][] {
  return declarations.map(({ start }, index) =>
    context.symbol
      .source!.body.filter(
        (member) => member.start >= start && member.start < (declarations[index + 1]?.start ?? Infinity),
      )
      .flatMap((member) => lowerDeclaration(member, context)),
  );
}

function lowerClasses(page: ClassSymbol, shared: Shared): ts.Statement[] {
  return inDefinitionOrder([...exportsOf(page).keys()].filter((each) => each !== page)).flatMap((each) => [
    ...ts.withTrivia(each.source!.node.trivia, [
      ...lowerClass(classContext(each, shared), false),
      ...lowerJavaName(each, shared),
    ]),
    ts.BLANK,
  ]);
}

/** Puts a value in each slot whose Java could not be translated, and gives the function that those need. */
function lowerStubs(page: ClassSymbol, slots: Map<number, ts.Expression>, module: Module): ts.Statement[] {
  const unfinished = [...stubsOf(page).expressions];
  for (const [index] of unfinished) slots.set(index, ts.NULL);
  if (!unfinished.some(([, { failure }]) => failure)) return [];
  const name = module.claim('notTranslated');
  for (const [index, { failure }] of unfinished)
    if (failure) slots.set(index, ts.at(failure.node, ts.call(ts.name(name), [ts.string(failure.summary)])));
  const exception = ts.construct(module.classOf(langType('UnsupportedOperationException').symbol), [ts.name('reason')]);
  const signature = { parameters: [{ name: 'reason', type: ts.STRING }], result: ts.type('never') };
  return [{ kind: 'function', name, isAsync: false, ...signature, body: ts.block([ts.throws(exception)]) }];
}

async function printExpressions(
  page: ClassSymbol,
  slots: Map<number, ts.Expression>,
): Promise<Map<number, MappedText>> {
  const printed = new Map<number, MappedText>();
  for (const [index, value] of slots) {
    const java = stubsOf(page).expressions.get(index)?.java;
    printed.set(index, MappedText.join(await printExpression(value), java ? ` ${inlineComment(java)}` : ''));
  }
  return printed;
}

export async function translatePage(
  symbol: ClassSymbol,
  java: PageClass,
  lowering: Lowering,
): Promise<PageCode | Untranslatable> {
  const module = new Module([symbol], null, IMPLICIT_NAMES);
  const shared = { ...lowering, module };
  for (const member of [...symbol.members.fields.values(), ...symbol.methods])
    member.scriptName = module.claim(member.scriptName);
  const slots = new Map<number, ts.Expression>();
  const context: Context = { ...classContext(symbol, shared), slots };
  const service = symbol.members.methods.get(SERVICE)![0].routine!;
  const body = guarded(service, () => lowerStatements(service.body, enter(service, context)));
  const declarations = lowerDeclarations(java, context);
  if (createsLater(context)) declarations.at(-1)!.push(...lowerCreation(context));
  const defined = [...lowerClasses(symbol, shared), ...lowerStubs(symbol, slots, module)];
  const failure = routinesOf(symbol).find(
    (routine) => routine.failure && (routine === service || routine.role === 'initializer'),
  )?.failure;
  if (failure) return failure;

  const pieces = await printAroundSlots(body!, java.slots.length);
  if (!pieces) {
    return new Untranslatable(
      service.node,
      'The text of this page lies where its scripts cannot keep it.',
      'Rewrite the scriptlets in TypeScript.',
    );
  }
  return {
    preamble: await print([...module.imports(), ts.BLANK, ...defined]),
    declarations: await Promise.all(declarations.map((statements) => print(statements))),
    pieces,
    expressions: await printExpressions(symbol, slots),
  };
}

/** What a page that could not be translated runs in place of its scripts. */
export async function pageStub(failure: Untranslatable): Promise<{ preamble: MappedText; code: MappedText }> {
  const module = new Module([], null);
  const code = await print([ts.remark(`TODO: ${failure.advice}`), throwing(failure, { module })]);
  return { preamble: await print(module.imports()), code };
}

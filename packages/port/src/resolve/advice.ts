/** What to tell the owner of code that uses something that is not here. */
import { readFileSync } from 'node:fs';
import { nearest } from '@nodelet/support/problems';
import { isLibraryPackage, libraryClass, libraryClassNames } from '../library/library.js';
import type { ClassSymbol, Type } from '../model/symbols.js';
import type { Expression } from '../model/tree.js';
import { ancestors, describe, supertypes } from '../model/types.js';
import { Node, syntaxError, Untranslatable } from '../syntax/node.js';
import type { Program, Scope, Unit } from './scope.js';
import { Caused, DOES_NOT_COMPILE, isKnownIn, JDK_GAP, NO_SOURCE, REFLECTION, type Topic, topicOf } from './topics.js';

const simpleNameOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
const packageOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('.')));
const absence = (name: string): string => `${name} is neither in the project nor in Nodelet's Java library.`;
const meant = (name: string | null | undefined): string => (name ? ` Did you mean "${name}"?` : '');

let jdk: Map<string, string[]> | undefined;

/** The classes that Java itself has in a package, whether or not Nodelet has them. */
function jdkClasses(packageName: string): string[] | undefined {
  jdk ??= new Map(
    readFileSync(new URL('../jdk-classes.txt', import.meta.url), 'utf8')
      .split(/\r?\n/)
      .map((line) => line.split(' '))
      .map(([name, ...classes]) => [name, classes]),
  );
  return jdk.get(packageName);
}

/** A name that differs by a slip of the fingers. One that differs by more is likely a real one that Nodelet lacks. */
function slipFor(name: string, candidates: Iterable<string>): string | null {
  const match = nearest(
    name,
    [...candidates].filter((each) => each !== name),
  );
  if (match === null) return null;
  const [a, b] = [name.toLowerCase(), match.toLowerCase()];
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  const isOtherAccessor = /^[gs]et/.test(a) && a.slice(1) === b.slice(1) && a !== b;
  return Math.max(a.length, b.length) - start - end <= 2 && !isOtherAccessor ? match : null;
}

function variablesIn(scope: Scope): string[] {
  return [...scope.outwards()].flatMap(({ variables, members }) => [
    ...variables.keys(),
    ...(members ? ancestors(members).flatMap((each) => [...each.members.fields.keys()]) : []),
  ]);
}

const ownPackages = ({ classes }: Program): string[] => [...new Set([...classes.keys()].map(packageOf))];

/** Whether a name begins as the project's packages do. */
function isOwn(name: string, program: Program): boolean {
  const start = (each: string): string =>
    each.split('.', /^(com|org|net|edu|gov|dev|\w\w)\./.test(each) ? 2 : 1).join('.');
  const isShared = /^(javax?|jakarta|org\.apache|(com|io)\.(google|github))\./.test(name);
  return ownPackages(program).some((each) => (isShared ? each === packageOf(name) : start(each) === start(name)));
}

/** Why a class of a qualified name is missing, and what may have been meant. */
export function causeOfMissing(name: string, program?: Program): { topic: Topic; hint: string } {
  const own = [...(program?.classes.keys() ?? [])];
  if (!name.includes('.') || (program && isOwn(name, program))) {
    const moved = own.find((each) => simpleNameOf(each) === simpleNameOf(name));
    return { topic: NO_SOURCE, hint: meant(slipFor(name, own) ?? moved) };
  }
  const topic = topicOf(name);
  if (jdkClasses(packageOf(name))?.includes(simpleNameOf(name))) return { topic, hint: '' };
  const known = libraryClassNames().map((each) =>
    each.startsWith('jakarta.servlet.') && /^\w+\.servlet\./.test(name)
      ? `${packageOf(name)}.${simpleNameOf(each)}`
      : each,
  );
  const slip = slipFor(name, known);
  // Many a library has a next version whose package differs by one digit.
  const isSlip = slip && slip.replace(/\d/g, '') !== name.replace(/\d/g, '');
  return isSlip ? { topic: DOES_NOT_COMPILE, hint: meant(slip) } : { topic, hint: '' };
}

/** The wildcard imports that a name may have come through. */
function packagesFor(name: string, unit: Unit): string[] {
  const ofJdk = ['java.lang', ...unit.wildcards].find((each) => jdkClasses(each)?.includes(name));
  if (ofJdk) return [ofJdk];
  const own = ownPackages(unit.program);
  const absent = unit.wildcards.filter(
    (each) => !isLibraryPackage(each) && !jdkClasses(each) && !own.includes(each) && !unit.program.findQualified(each),
  );
  const known = absent.filter((each) => isKnownIn(each, name));
  return known.length > 0 ? known : absent;
}

/** A simple name that no wildcard import explains is a typo, lacks its import, or has lost its source. */
function unexplained(node: Node, name: string, scope: Scope): Untranslatable {
  const { unit } = scope;
  const all = [...unit.program.classes.keys(), ...libraryClassNames()];
  const visible = all.map(simpleNameOf).filter((each) => unit.sees(each));
  const slip = slipFor(name, [...variablesIn(scope), ...visible]);
  if (/^\p{Ll}/u.test(name))
    return new Caused(node, `There is no variable or class ${name}.`, DOES_NOT_COMPILE, meant(slip));
  const unimported = all.find((each) => simpleNameOf(each) === name);
  if (unimported && !slip) return new Caused(node, `${name} is not imported.`, DOES_NOT_COMPILE, meant(unimported));
  // Of these packages Nodelet has some classes, and no list of the rest.
  const [partial, ...others] = unit.wildcards.filter(
    (each) => isLibraryPackage(each) && !jdkClasses(each) && !/^\w+\.servlet(\.(http|annotation|jsp))?$/.test(each),
  );
  if (partial && others.length === 0 && !slip)
    return new Caused(node, absence(`${partial}.${name}`), topicOf(`${partial}.${name}`));
  return new Caused(node, absence(name), slip ? DOES_NOT_COMPILE : NO_SOURCE, meant(slip));
}

/** @param name qualified, or simple if it came through a wildcard import or through none */
export function missingClass(node: Node, name: string, scope?: Scope): Untranslatable {
  // The parser may take a stray character for a name.
  if (name.trim() === '' && node.error) return syntaxError(node.error);
  const program = scope?.unit.program;
  const [outer] = name.split('.');
  const isSimple = outer === name || /^\p{Lu}/u.test(outer);
  // The type of a value may have been named in another file, with other imports.
  const unit = isSimple && scope ? scope.unit.thatLacks(outer) : undefined;
  const packages = unit && /^\p{Lu}/u.test(outer) ? packagesFor(outer, unit) : [];
  if (packages.length === 0 && outer === name && scope) return unexplained(node, name, scope);
  const names = packages.length === 0 ? [name] : packages.map((each) => `${each}.${name}`);
  const causes = names.map((each) => causeOfMissing(each, program));
  const [{ topic, hint }] = causes;
  if (names.length === 1) return new Caused(node, absence(names[0]), topic, hint);
  const origin = packages.map((each) => `${each}.*`).join(' or ');
  const isAgreed = causes.every((each) => each.topic.title === topic.title);
  const unsure = {
    title: `One of the libraries ${packages.join(', ')}`,
    advice: 'Import the class by its name to learn which.',
  };
  return new Caused(node, absence(`${name}, of ${origin},`), isAgreed ? topic : unsure);
}

/** One class of the library stands for several of Java's, such as the loggers. This is the one that a file imports. */
function nameAsImported(symbol: ClassSymbol, unit: Unit): string {
  const names = libraryClassNames().filter((name) => libraryClass(packageOf(name), simpleNameOf(name)) === symbol);
  const isImported = (name: string): boolean =>
    unit.importOf(simpleNameOf(name)) === name || unit.wildcards.includes(packageOf(name));
  return names.find(isImported) ?? symbol.qualifiedName;
}

const OBJECT_STREAMS: Topic = { title: "Java's object streams", advice: 'Store the data as JSON.' };
const EXITS: Topic = {
  title: 'Ending the process',
  advice: 'Throw an exception in its place, or leave this member out.',
};

/**
 * @param what such as `method foo(int)`
 * @param args those of a call, which no overload takes if the class of one is missing
 */
export function missingMember(
  node: Node,
  owner: Type,
  name: string,
  what: string,
  scope: Scope,
  args: readonly (Expression | Node)[] = [],
): Untranslatable {
  const types = supertypes(owner);
  const names = types.flatMap((type) =>
    type.kind === 'class' ? [...type.symbol.members.methods.keys(), ...type.symbol.members.fields.keys()] : [],
  );
  const exists = names.includes(name) || what.startsWith('constructor');
  const given = exists ? args.flatMap((each) => (each instanceof Node ? [] : supertypes(each.type))) : [];
  const absent = [...types, ...given].find((type) => type.kind === 'missing');
  if (absent) return missingClass(node, absent.name, scope);
  if (owner.kind === 'open') {
    return new Untranslatable(
      node,
      `The type that has the ${what} could not be inferred.`,
      'Declare the type in the source.',
    );
  }
  if (owner.kind === 'class' && owner.symbol.kind === 'annotation')
    return new Caused(node, `The ${what} of @${owner.symbol.name} cannot be read at run time.`, REFLECTION);
  if (owner.kind !== 'class' || !owner.symbol.library) {
    const candidates = what.startsWith('variable') ? [...variablesIn(scope), ...names] : names;
    const isPage = owner.kind === 'class' && owner.symbol.source!.nesting === 'page';
    const reason = `${isPage ? 'The page' : describe(owner)} has no ${what}.`;
    return new Caused(node, reason, DOES_NOT_COMPILE, exists ? '' : meant(nearest(name, candidates)));
  }
  const className = nameAsImported(owner.symbol, scope.unit);
  if (/^java\.io\.Object(In|Out)put(Stream)?$/.test(className) && what.startsWith('constructor'))
    return new Caused(node, "Java's object streams are not supported.", OBJECT_STREAMS);
  if (/^java\.lang\.(System|Runtime)$/.test(className) && /^(exit|halt)$/.test(name))
    return new Caused(node, `${owner.symbol.name}.${name} would end the server and every application in it.`, EXITS);
  const reason = `${className} has no ${what} in Nodelet's Java library.`;
  const slip = exists
    ? null
    : slipFor(
        name,
        names.filter((each) => `${each}s` !== name),
      );
  const isReflective = className === 'java.lang.Class' && !isLibraryPackage('java.lang.reflect');
  if (isReflective) return new Caused(node, reason, REFLECTION);
  const topic = /^(javax?|jakarta)\./.test(className) ? JDK_GAP : topicOf(className);
  return new Caused(node, reason, topic, meant(slip));
}

export function unsupported(node: Node, what: string): Untranslatable {
  return new Untranslatable(node, `${what} cannot be translated.`, 'Rewrite this member in TypeScript.');
}

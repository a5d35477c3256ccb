// Writes java-overloads.txt: Java's overloads of each method whose declaration in the library does not show them.
// Run it after a build, with a JDK of version 21 or later on the path: node record-overloads.js <Tomcat's lib folder>
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { libraryClassNames, libraryType } from '../dist/library/library.js';
import { declaredOverloads, readOverload } from '../dist/library/overloads.js';
import { ancestors, erasure } from '../dist/model/types.js';

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const symbols = new Map(
  libraryClassNames().flatMap((name) => {
    const { symbol } = libraryType(name);
    return /^(javax?|jakarta)\./.test(symbol.qualifiedName) ? [[symbol.qualifiedName, symbol]] : [];
  }),
);
const listed = execFileSync('java', ['-cp', `${process.argv[2]}/*`, beside('ListOverloads.java')], {
  input: [...symbols.keys()].join('\n'),
  encoding: 'utf8',
  maxBuffer: 2 ** 26,
});
const textOf = (lists) => [...new Set(lists.map((types) => types.map(erasure).join()))].sort().join(' ');

const lines = listed
  .trim()
  .split('\n')
  .flatMap((line) => {
    const [className, ...signatures] = line.trim().split(' ');
    const symbol = symbols.get(className);
    const above = ancestors(symbol);
    // A class answers for those above it that Java does not have.
    const own = above.filter((each) => each === symbol || each.library.module === null);
    const names = new Set(
      own.flatMap(({ methods }) => methods.flatMap(({ name, isStatic }) => (isStatic ? [] : name))),
    );
    return [...names].flatMap((name) => {
      const java = signatures.flatMap((each) => (each.startsWith(`${name}(`) ? each.slice(name.length) : []));
      const methods = above.flatMap(({ members }) => members.methods.get(name) ?? []).filter((each) => !each.isStatic);
      const isShown =
        textOf(java.map((text) => readOverload(text, methods).parameters)) ===
        textOf(methods.flatMap(declaredOverloads).map(({ parameters }) => parameters));
      return java.length === 0 || isShown ? [] : `${className}.${name} ${java.join(' ')}\n`;
    });
  });
writeFileSync(beside('java-overloads.txt'), lines.sort().join(''));

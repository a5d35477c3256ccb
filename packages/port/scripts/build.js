// Puts beside the compiled translator what it reads at run time. The grammar is copied so that installing the
// translator does not run the install script of tree-sitter-java, which may compile C.
import { copyFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { extractLibrary } from '../dist/library/extract.js';

const grammar = dirname(createRequire(import.meta.url).resolve('tree-sitter-java/package.json'));
const inDist = (name) => new URL(`../dist/${name}`, import.meta.url);

copyFileSync(join(grammar, 'tree-sitter-java.wasm'), inDist('tree-sitter-java.wasm'));
copyFileSync(join(grammar, 'LICENSE'), inDist('tree-sitter-java.LICENSE'));
for (const name of ['jdk-classes.txt', 'java-overloads.txt'])
  copyFileSync(new URL(name, import.meta.url), inDist(name));
writeFileSync(inDist('library.json'), JSON.stringify(extractLibrary()));

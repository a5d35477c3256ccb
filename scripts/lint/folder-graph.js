/** Which folders of a package import which, at run time. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

/** `import { type A } from` counts: with `verbatimModuleSyntax` it still loads the module. */
function specifierOf(node) {
  if (ts.isImportDeclaration(node)) return node.importClause?.isTypeOnly ? undefined : node.moduleSpecifier;
  if (ts.isExportDeclaration(node)) return node.isTypeOnly ? undefined : node.moduleSpecifier;
  if (ts.isCallExpression(node) && /^(import|require|createRequire\(.*\))$/.test(node.expression.getText()))
    return node.arguments[0];
}

/** The relative imports that are left in a file once its types are gone, each with its offset. */
function runTimeImports(file, text) {
  const found = [];
  (function visit(node) {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier) && specifier.text.startsWith('.'))
      found.push({
        target: resolve(dirname(file), specifier.text.replace(/\.js$/, '.ts')),
        offset: specifier.getStart(),
      });
    ts.forEachChild(node, visit);
  })(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  return found;
}

/**
 * An import is an edge between the two entries of the deepest folder that holds both files: from `a/b/x.ts` to `a/c/y.ts`
 * it leads from `a/b/` to `a/c/`. Paths are relative to `root`, and a folder's ends in a slash.
 */
export function edgesOf(root, file, text) {
  const partsOf = (path) => relative(root, path).split(sep);
  const entry = (parts, depth) => parts.slice(0, depth + 1).join('/') + (depth + 1 < parts.length ? '/' : '');
  const own = partsOf(file);
  return runTimeImports(file, text).flatMap(({ target, offset }) => {
    const other = partsOf(target);
    const depth = own.findIndex((part, index) => part !== other[index]);
    return depth === -1 ? [] : { from: entry(own, depth), to: entry(other, depth), file: own.join('/'), offset };
  });
}

/** By file. An editor keeps the linter running while files change. */
const known = new Map();

export function edgesBelow(root) {
  const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith('.ts'));
  return files.flatMap((name) => {
    const file = join(root, name);
    const { mtimeMs } = statSync(file);
    if (known.get(file)?.mtimeMs !== mtimeMs)
      known.set(file, { mtimeMs, edges: edgesOf(root, file, readFileSync(file, 'utf8')) });
    return known.get(file).edges;
  });
}

/** The shortest chain of edges that leads from one entry to another, or null. */
export function chainBetween(edges, start, end) {
  const chains = new Map([[start, []]]);
  for (const [at, chain] of chains) {
    if (at === end) return chain;
    for (const edge of edges) if (edge.from === at && !chains.has(edge.to)) chains.set(edge.to, [...chain, edge]);
  }
  return null;
}

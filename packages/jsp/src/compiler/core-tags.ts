import { CORE } from '../jstl/core/library.js';
import { fail, type PageNode } from '../parser/nodes.js';
import { quote } from './code.js';
import type { Generator } from './generator.js';
import { isFiller, TagUse } from './tag-use.js';

const WRITERS: Record<string, (g: Generator, use: TagUse) => void> = {
  catch: writeCatch,
  choose: writeChoose,
  forEach: (g, use) => writeLoop(g, use, use.value('items', 'Object', '$rt.COUNTING')),
  forTokens: (g, use) =>
    writeLoop(g, use, `$rt.tokens(${use.value('items', 'String')}, ${use.value('delims', 'String')})`),
  if: writeIf,
  import: writeImport,
  otherwise: refuseBranch,
  out: writeOut,
  param: writeParam,
  redirect: writeRedirect,
  remove: (g, use) => g.line(`$c.removeAttribute(${quote(use.literal('var')!)}, ${use.scope()});`),
  set: writeSet,
  url: (g, use) => deliver(g, use, `$rt.linkTo($c, ${urlArguments(g, use, 'value')})`),
  when: refuseBranch,
};

/** JSTL's core tags become plain statements, with no handler. */
export function writeCoreTag(g: Generator, use: TagUse): void {
  if (use.has('scope') && !use.has('var')) fail(use.at('scope'), `${use.label} has a "scope" but no "var".`);
  if (use.literal('var') === '') fail(use.at('var'), `The "var" of ${use.label} is empty. Give it a name.`);
  g.line('{');
  WRITERS[use.node.name](g, use);
  g.line('}');
}

function store(use: TagUse, value: string): string {
  return `$c.setAttribute(${quote(use.literal('var')!)}, ${value}, ${use.scope() ?? 1});`;
}

/** Into the variable if there is one, or else into the page. */
function deliver(g: Generator, use: TagUse, text: string): void {
  g.line(use.has('var') ? store(use, text) : `out.write(${text});`);
}

function trimmedBody(g: Generator, use: TagUse): string {
  return use.body.length === 0 ? "''" : `$rt.trim(${g.capture(use.body)})`;
}

function refuseBodyBeside(use: TagUse, attribute: string): void {
  if (!use.has(attribute) || use.body.every(isFiller)) return;
  fail(use.node, `${use.label} has both a "${attribute}" and a body. Remove one.`);
}

function writeOut(g: Generator, use: TagUse): void {
  refuseBodyBeside(use, 'default');
  if (!use.has('default') && use.body.length === 0) {
    return g.line(
      `out.write($rt.outText(${use.value('value', 'Object')}, ${use.value('escapeXml', 'boolean', 'true')}));`,
    );
  }
  const value = g.newName('value');
  g.line(`let ${value} = ${use.value('value', 'Object')};`);
  const fallback = g.keep('default', use.value('default', 'String'));
  const escape = g.keep('escape', use.value('escapeXml', 'boolean', 'true'));
  g.line(`if ((${value} ??= ${fallback}) === null) {`);
  g.line(`${value} = ${trimmedBody(g, use)}; }`);
  g.line(`out.write($rt.outText(${value}, ${escape}));`);
}

function writeSet(g: Generator, use: TagUse): void {
  refuseBodyBeside(use, 'value');
  if (!use.has('var') && !(use.has('target') && use.has('property'))) {
    fail(use.node, `${use.label} needs a "var", or else a "target" and a "property".`);
  }
  const value = g.keep('value', use.has('value') ? use.value('value', 'Object') : trimmedBody(g, use));
  if (use.has('var')) {
    g.line(`if (${value} === null) $c.removeAttribute(${quote(use.literal('var')!)}, ${use.scope()});`);
    g.line(`else ${store(use, value)}`);
  } else {
    const target = `${use.value('target', 'Object')}, ${use.value('property', 'String')}`;
    g.runIf(g.async.hasSetter(use.literal('property') ?? null), `$rt.setTarget(${target}, ${value})`);
  }
}

function writeIf(g: Generator, use: TagUse): void {
  let test = use.value('test', 'boolean');
  if (use.has('var')) g.line(store(use, (test = g.keep('test', test))));
  g.block(`if (${test})`, use.body);
}

function refuseBranch(_g: Generator, use: TagUse): void {
  fail(use.node, `${use.label} belongs directly inside <${use.node.prefix}:choose>.`);
}

function writeChoose(g: Generator, use: TagUse): void {
  const open = g.newName('open');
  const branches: string[] = [];
  const visit = (node: PageNode): void => {
    if (node.kind === 'directive') return node.children.forEach(visit);
    const isCore = node.kind === 'tag' && g.units.libraries.get(node.uri, node) === CORE;
    if (!isCore || (node.name !== 'when' && node.name !== 'otherwise')) {
      if (node.kind === 'tag' || node.kind === 'el' || (node.kind === 'text' && node.text.trim() !== '')) {
        fail(node, `${use.label} can hold only "when" and "otherwise" tags. A comment there is written <%-- so --%>.`);
      }
      return g.nodes([node]);
    }
    if (branches.includes('otherwise')) fail(node, `"otherwise" must be the last branch of ${use.label}.`);
    branches.push(node.name);
    const branch = new TagUse(g, node, g.units.tag(node.uri, node.name, node));
    // As in Java, a test is worked out even after an earlier one has passed.
    const head = (): string => `if (${branch.value('test', 'boolean', 'true')} && ${open} && !(${open} = false))`;
    g.at(node, () => g.block(head(), branch.body));
  };
  g.line(`let ${open} = true;`);
  use.body.forEach(visit);
  if (!branches.includes('when')) fail(use.node, `${use.label} needs at least one "when" tag.`);
}

function writeCatch(g: Generator, use: TagUse): void {
  const [outer, name] = [g.keep('out', 'out'), use.literal('var')];
  g.line('try {');
  g.block('', use.body);
  if (name) g.line(`$c.removeAttribute(${quote(name)}, 1);`);
  g.line(`} catch ($error) { out = $rt.restore($c, ${outer}); ${name ? store(use, '$rt.asThrowable($error)') : ''} }`);
}

function writeLoop(g: Generator, use: TagUse, items: string): void {
  if (!use.has('items') && !(use.has('begin') && use.has('end'))) {
    fail(use.node, `${use.label} needs "items", or else both "begin" and "end".`);
  }
  const bounds = ['begin', 'end', 'step'].map((name) => use.value(name, 'int'));
  const loop = g.keep('loop', `new $rt.Loop(${items}, ${bounds.join(', ')})`);
  const [item, status] = [use.literal('var'), use.literal('varStatus')];
  const variables = [
    ...(item ? [[quote(item), `${loop}.current`]] : []),
    ...(status ? [[quote(status), g.keep('status', `new $rt.LoopStatus(${loop})`)]] : []),
  ];
  g.line(`try { while (${loop}.next()) {`);
  for (const [name, value] of variables) g.line(`$c.setAttribute(${name}, ${value}, 1);`);
  g.block('', use.body);
  g.line(`} } finally { ${variables.map(([name]) => `$c.removeAttribute(${name}, 1);`).join(' ')} }`);
}

/** The URL, the context path, and the parameters that the body gives. What else the body writes is dropped. */
function urlArguments(g: Generator, use: TagUse, attribute: string, body = use.body): string {
  const target = [attribute, 'context'].map((name) => g.keep(name, use.value(name, 'String')));
  const query = g.keep('query', '[]');
  g.capture(body, { query });
  return [...target, query].join(', ');
}

function writeParam(g: Generator, use: TagUse): void {
  const query = g.around.query ?? fail(use.node, `${use.label} belongs inside a "url", "redirect" or "import" tag.`);
  const name = g.keep('name', use.value('name', 'String'));
  const value = use.has('value') ? `$rt.stringOf(${use.value('value', 'String')} ?? '')` : trimmedBody(g, use);
  g.line(`$rt.addParameter($c, ${query}, ${name}, ${value});`);
}

function writeRedirect(g: Generator, use: TagUse): void {
  g.line(`$rt.redirectTo($c, ${urlArguments(g, use, 'url')});`);
  g.line(g.around.skipPage);
}

function writeImport(g: Generator, use: TagUse): void {
  const reader = use.literal('varReader');
  const encoding = use.value('charEncoding', 'String');
  const target = urlArguments(g, use, 'url', reader ? [] : use.body);
  const text = g.keep('text', g.waitFor(`$rt.importUrl($c, ${target}, ${encoding})`));
  if (!reader) return deliver(g, use, text);
  g.line(`$c.setAttribute(${quote(reader)}, $rt.readerOf(${text}), 1);`);
  g.block('', use.body, { query: null });
}

import type { HashMap } from '@nodelet/java/util';
import type { PageSettings } from '../runtime/page.js';
import type { TagFile } from '../runtime/tag-file.js';
import { Code, quote } from './code.js';
import { Generator } from './generator.js';
import type { Links } from './links.js';
import { writeProlog } from './markup.js';
import { pageSettings } from './page-settings.js';
import { isVariableName, type Scripts } from './scripts.js';
import type { Unit, Units } from './unit.js';

/** A page or tag file as TypeScript. Running it calls `$define` with its `Definition`. */
export interface Generated {
  readonly unit: Unit;
  readonly settings: PageSettings;
  readonly code: Code;
  readonly links: Links;
  readonly scripts: Scripts;
  readonly dynamic: TagFile['dynamic'];
}

const IMPLICIT_OBJECTS: Record<string, string> = {
  request: '$c.getRequest()',
  response: '$c.getResponse()',
  application: '$c.getServletContext()',
  config: '$c.getServletConfig()',
  session: '$c.getSession()',
  pageContext: '$c',
};

/** @throws PageError */
export function generate(unit: Unit, units: Units): Generated {
  const settings = pageSettings(unit);
  const g = new Generator(unit, units);
  const { scripts } = g;
  g.line(`${scripts.awaits ? 'async function' : 'function*'} ${functionName(unit)}($c) {`);
  if (unit.tag) g.line('const $tag = this;');
  // Scripts have a block of their own, so that they may declare a name again that they have no use for.
  if (scripts.present) writeImplicitObjects(g, settings);
  g.line('{ let out = $c.getOut();');
  writeProlog(g, /charset=\s*([^\s;]+)/i.exec(settings.contentType)?.[1] ?? 'UTF-8');
  g.nodes(unit.nodes);
  const { source } = unit.page;
  const end = { source, start: source.text.trimEnd().length, end: source.text.length };
  g.at(end, () => g.line('} }'));

  const code = new Code();
  code.add(g.expressions.declarations().replaceAll('\n', ' '), unit.start);
  code.append(scripts.topLevel);
  code.add(';', unit.start);
  code.append(g.code);
  const hook = (name: string): string => `typeof ${name} === 'function' ? ${name} : null`;
  code.add(
    `$define({ render: ${functionName(unit)}, create: ${hook('jspCreate')}, init: ${hook('jspInit')}, destroy: ${hook('jspDestroy')} });`,
    end,
  );
  const name = unit.directives.get('dynamic-attributes')?.value;
  const dynamic = name ? { name, type: g.links.classNamed('java.util.HashMap', unit.start) as typeof HashMap } : null;
  return { unit, settings, code, links: g.links, scripts, dynamic };
}

/** What a stack trace shows. */
export function functionName({ path }: Unit): string {
  return `_${path.slice(path.lastIndexOf('/') + 1).replace(/\W/g, '_')}`;
}

function writeImplicitObjects(g: Generator, { session, isErrorPage }: PageSettings): void {
  const { tag } = g.unit;
  const objects = new Map(Object.entries(IMPLICIT_OBJECTS));
  if (!session) objects.delete('session');
  if (isErrorPage) objects.set('exception', '$c.getException()');
  if (tag) {
    g.line('$rt.TagFileHandler.expose($tag);');
    objects.set('jspContext', '$c');
    for (const name of Object.keys(tag.attributes)) {
      if (!objects.has(name) && isVariableName(name))
        objects.set(name, `$rt.TagFileHandler.attribute($tag, ${quote(name)})`);
    }
  }
  for (const [name, value] of objects) if (g.scripts.names(name)) g.line(`let ${name} = ${value};`);
}

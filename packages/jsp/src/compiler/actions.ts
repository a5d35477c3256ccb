import { didYouMean } from '@nodelet/support/problems';
import { type ElementNode, fail, isAction } from '../parser/nodes.js';
import type { TagInfo } from '../taglib/library.js';
import { quote } from './code.js';
import type { Generator } from './generator.js';
import { writeElement } from './markup.js';
import { isFiller, TagUse } from './tag-use.js';

interface Action extends TagInfo {
  write(g: Generator, use: TagUse): void;
}

const TEXT = { literal: true };
const REQUIRED_TEXT = { literal: true, required: true };
const REQUIRED = { required: true };
const CAPTURE = { var: TEXT, varReader: TEXT, scope: TEXT };
const PARAM: TagInfo = { body: 'empty', attributes: { name: REQUIRED, value: REQUIRED } };

const writeBody = (g: Generator, use: TagUse): void => g.nodes(use.body);
const writeNothing = (): void => {};

const ACTIONS: Record<string, Action> = {
  include: { body: 'JSP', attributes: { page: REQUIRED, flush: TEXT }, write: writeInclude },
  forward: { body: 'JSP', attributes: { page: REQUIRED }, write: writeForward },
  useBean: {
    body: 'JSP',
    attributes: { id: REQUIRED_TEXT, scope: TEXT, class: TEXT, type: TEXT, beanName: {} },
    write: writeUseBean,
  },
  setProperty: {
    body: 'empty',
    attributes: { name: REQUIRED_TEXT, property: REQUIRED_TEXT, param: TEXT, value: {} },
    write: writeSetProperty,
  },
  getProperty: { body: 'empty', attributes: { name: REQUIRED_TEXT, property: REQUIRED_TEXT }, write: writeGetProperty },
  invoke: { body: 'empty', attributes: { fragment: REQUIRED_TEXT, ...CAPTURE }, write: writeInvoke },
  doBody: { body: 'empty', attributes: CAPTURE, write: writeInvoke },
  element: { body: 'JSP', attributes: {}, dynamicAttributes: true, write: writeElement },
  text: { body: 'JSP', attributes: {}, write: writeBody },
  root: { body: 'JSP', attributes: {}, dynamicAttributes: true, write: writeBody },
  output: {
    body: 'empty',
    attributes: {
      'omit-xml-declaration': TEXT,
      'doctype-root-element': TEXT,
      'doctype-public': TEXT,
      'doctype-system': TEXT,
    },
    write: writeNothing,
  },
  // No browser runs applets, and since Pages 3.1 this writes nothing.
  plugin: { body: 'JSP', attributes: {}, dynamicAttributes: true, write: writeNothing },
};

const PLACES: Record<string, string> = {
  param: '<jsp:include> or <jsp:forward>',
  params: '<jsp:plugin>',
  fallback: '<jsp:plugin>',
  attribute: 'an action or a custom tag',
  body: 'an action or a custom tag',
};

export function writeAction(g: Generator, node: ElementNode): void {
  const { name } = node;
  if (Object.hasOwn(PLACES, name)) fail(node, `<jsp:${name}> belongs directly inside ${PLACES[name]}.`);
  if (!Object.hasOwn(ACTIONS, name)) {
    fail(node, `There is no action <jsp:${name}>.${didYouMean(name, Object.keys({ ...ACTIONS, ...PLACES }))}`);
  }
  // The element's own name does not stop it from having an attribute called "name".
  const use = new TagUse(g, name === 'element' ? { ...node, attributes: [] } : node, ACTIONS[name]);
  ACTIONS[name].write(g, Object.assign(use, { node }));
}

function pathWithParameters(g: Generator, use: TagUse): string {
  const path = g.keep('path', `$rt.stringOf(${use.value('page', 'String')})`);
  const parameters = use.body.flatMap((node) => {
    if (isFiller(node)) return [];
    if (!isAction(node, 'param'))
      fail(node, `${use.label} can hold only <jsp:param>. If it has none, end it with "/>".`);
    const param = new TagUse(g, node, PARAM);
    const text = (name: string): string => `$rt.stringOf(${param.value(name, 'String')})`;
    return g.at(node, () => g.keep('param', `[${text('name')}, ${text('value')}]`));
  });
  if (parameters.length === 0) return path;
  return `$rt.withParameters(${path}, $c.getRequest().getCharacterEncoding(), [${parameters.join(', ')}])`;
}

function writeInclude(g: Generator, use: TagUse): void {
  g.line('{');
  g.run(`$rt.include($c, ${pathWithParameters(g, use)}, ${use.value('flush', 'boolean', 'false')})`);
  g.line('}');
}

function writeForward(g: Generator, use: TagUse): void {
  g.line('{');
  g.run(`$rt.forward($c, ${pathWithParameters(g, use)})`);
  g.line(`${g.around.skipPage} }`);
}

function writeUseBean(g: Generator, use: TagUse): void {
  const [id, scope] = [use.literal('id')!, use.scope() ?? 1];
  if (!use.has('class') && !use.has('type')) fail(use.node, '<jsp:useBean> needs a "class" or a "type".');
  if (use.has('class') && use.has('beanName')) fail(use.node, '<jsp:useBean> cannot have both "class" and "beanName".');
  if (scope === 3 && !g.unit.directives.flag('session', true)) {
    fail(use.at('scope'), 'This page says session="false", so it has no session scope.');
  }
  const bean = g.declare(id) ? id : g.newName('bean');
  g.line(`${bean === id ? '' : 'let '}${bean} = $c.getAttribute(${quote(id)}, ${scope});`);
  g.line(`if (${bean} === null) {`);
  g.line(`$c.setAttribute(${quote(id)}, ${bean} = ${newBean(g, use, id)}, ${scope});`);
  g.block('', use.body);
  g.line('}');
}

function newBean(g: Generator, use: TagUse, id: string): string {
  const attribute = use.has('class') ? 'class' : 'beanName';
  if (!use.has(attribute)) return `$rt.missingBean(${quote(id)})`;
  const written = use.literal(attribute)?.replace(/<[^]*/, '').trim();
  if (written === undefined) {
    return g.instanceOf(
      g.waitFor(`$c.getServletContext().getClassLoader().loadClass(${use.value(attribute, 'String')})`),
    );
  }
  if (/^(java\.lang\.)?String$/.test(written)) return "''";
  const name = written.includes('.') ? written : (g.imports.resolve(written, ['java.lang']) ?? written);
  return g.instanceOf(g.links.to(g.links.classNamed(name, use.at(attribute))));
}

function writeSetProperty(g: Generator, use: TagUse): void {
  const [name, property] = [use.literal('name')!, use.literal('property')!];
  const target = `$c, ${quote(name)}, ${quote(property)}`;
  if (use.has('value') && (use.has('param') || property === '*')) {
    fail(use.at('value'), '<jsp:setProperty> cannot have a "value" together with a "param" or with property="*".');
  }
  const waits = g.async.hasSetter(property === '*' ? null : property);
  if (property === '*') g.runIf(waits, `$rt.setFromParameters($c, ${quote(name)})`);
  else if (!use.has('value'))
    g.runIf(waits, `$rt.setFromParameter(${target}, ${quote(use.literal('param') ?? property)})`);
  else {
    const isText = use.literal('value') !== undefined || 'body' in use.attributes.get('value')!;
    const source = isText ? 'Text' : use.isScript('value') ? 'Script' : 'EL';
    g.runIf(waits, `$rt.setFrom${source}(${target}, ${use.value('value', 'Object')})`);
  }
}

function writeGetProperty(g: Generator, use: TagUse): void {
  const args = `$c, ${use.value('name', 'String')}, ${use.value('property', 'String')}`;
  const waits = g.async.hasGetter(use.literal('property') ?? null);
  g.line(`out.write(${waits ? g.waitFor(`$rt.propertyTextInTurn(${args})`) : `$rt.propertyText(${args})`});`);
}

function writeInvoke(g: Generator, use: TagUse): void {
  const { attributes } = g.unit.tag ?? fail(use.node, `${use.label} belongs in a tag file.`);
  const [fragment, variable] = [use.literal('fragment'), use.literal('var') ?? use.literal('varReader')];
  if (fragment !== undefined && !attributes[fragment]?.fragment) {
    fail(use.at('fragment'), `The tag file declares no attribute "${fragment}" with fragment="true".`);
  }
  if (use.has('var') && use.has('varReader')) fail(use.node, `${use.label} cannot have both "var" and "varReader".`);
  if (use.has('scope') && variable === undefined) fail(use.at('scope'), 'A "scope" needs a "var" or a "varReader".');
  const into = variable && JSON.stringify({ name: variable, scope: use.scope() ?? 1, asReader: use.has('varReader') });
  g.run(`$rt.TagFileHandler.invoke($tag, ${use.value('fragment', 'String')}${into ? `, ${into}` : ''})`);
}

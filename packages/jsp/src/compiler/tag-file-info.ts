import { attributeOf, type DirectiveNode, fail, type Span } from '../parser/nodes.js';
import type { AttributeInfo, TagInfo, TagVariable } from '../taglib/library.js';
import { bodyKindOf, variableScopeOf } from '../taglib/tld.js';
import type { Directives } from './directives.js';

const valueOf = (directive: DirectiveNode, name: string): string | undefined =>
  attributeOf(directive, name)?.value.trim();
const flagOf = (directive: DirectiveNode, name: string, fallback: boolean): boolean =>
  /^(true|yes)$/i.test(valueOf(directive, name) ?? String(fallback));

/** What a tag file's directives declare. */
export function tagFileInfo(path: string, directives: Directives): TagInfo {
  const names = new Set<string>();
  const claim = (name: string, at: Span): string => {
    if (names.has(name)) fail(at, `The tag file already has an attribute or variable named "${name}".`);
    names.add(name);
    return name;
  };
  const named = (kind: string): DirectiveNode[] => directives.all.filter(({ name }) => name === kind);

  const attributes = Object.fromEntries(
    named('attribute').map((directive) => {
      const name = valueOf(directive, 'name') || fail(directive, 'The attribute directive needs a "name".');
      return [claim(name, directive), attributeInfo(directive)];
    }),
  );
  const variables = named('variable').map((directive) => {
    const variable = variableInfo(directive, attributes);
    claim(variable.alias ?? variable.given!, directive);
    return variable;
  });
  const dynamic = directives.get('dynamic-attributes');
  if (dynamic) claim(dynamic.value, dynamic);

  const written = directives.get('body-content');
  const body = bodyKindOf(written?.value.trim() ?? 'scriptless');
  if (!body || body === 'JSP') fail(written!, 'The body-content of a tag file is empty, scriptless or tagdependent.');
  return { body, attributes, variables, dynamicAttributes: dynamic !== undefined, tagFile: path };
}

function attributeInfo(directive: DirectiveNode): AttributeInfo {
  const [fragment, required] = [flagOf(directive, 'fragment', false), flagOf(directive, 'required', false)];
  const type = valueOf(directive, 'type');
  if (!fragment)
    return { required, type: type ?? 'java.lang.String', literal: !flagOf(directive, 'rtexprvalue', true) };
  if (type !== undefined) fail(directive, 'An attribute that is a fragment cannot have a "type".');
  return { required, fragment };
}

function variableInfo(directive: DirectiveNode, attributes: Record<string, AttributeInfo>): TagVariable {
  const [given, fromAttribute, alias] = ['name-given', 'name-from-attribute', 'alias'].map((name) =>
    valueOf(directive, name),
  );
  if (given ? fromAttribute || alias : !fromAttribute || !alias) {
    fail(directive, 'The variable directive needs "name-given", or else both "name-from-attribute" and "alias".');
  }
  if (fromAttribute && !(attributes[fromAttribute]?.required && attributes[fromAttribute].literal)) {
    fail(directive, `Declare the attribute "${fromAttribute}" with required="true" and rtexprvalue="false".`);
  }
  const scope = variableScopeOf(valueOf(directive, 'scope') ?? 'NESTED');
  if (!scope) fail(directive, 'The scope of a variable is NESTED, AT_BEGIN or AT_END.');
  const type = valueOf(directive, 'variable-class') ?? 'java.lang.String';
  return { given, fromAttribute, alias, scope, type, declare: flagOf(directive, 'declare', true) };
}

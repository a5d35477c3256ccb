/** The output tree as rough text. It is neither indented nor sparing with brackets: the formatter sees to that. */
import type * as ts from '../output/tree.js';
import { MappedText, type Mark } from './mapped-text.js';
import { quote, templateText } from './text.js';

/** What can be an operand without brackets. */
const PRIMARY = new Set<ts.Expression['kind']>([
  'name',
  'string',
  'template',
  'array',
  'member',
  'index',
  'call',
  'new',
]);
const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** Finds the line that a slot is written as, with its index. */
export const SLOT_LINE = /^ *\$slot\((\d+)\);$/gm;

const isPath = (value: ts.Expression): boolean =>
  value.kind === 'name' || (value.kind === 'member' && isPath(value.object));

class Writer {
  text = '';
  readonly marks: Mark[] = [];
  #origin: ts.Origin | null = null;

  #put(text: string): void {
    if (this.#origin !== (this.marks.at(-1)?.origin ?? null))
      this.marks.push({ offset: this.text.length, origin: this.#origin });
    this.text += text;
  }

  /** Punctuation needs no place of its own. */
  #sign(text: string): void {
    this.text += text;
  }

  #each<T>(items: readonly T[], between: string, write: (item: T) => void, open = '', close = ''): void {
    this.#sign(open);
    for (const [index, item] of items.entries()) {
      if (index > 0) this.#sign(between);
      write(item);
    }
    this.#sign(close);
  }

  #type(type: ts.Type): void {
    switch (type.kind) {
      case 'named':
        this.#put(type.name);
        return this.#typeArguments(type.args);
      case 'arrayOf':
        this.#type(type.element);
        return this.#sign('[]');
      case 'rest':
        this.#sign('...');
        return this.#type({ kind: 'arrayOf', element: type.element });
      case 'tuple':
        return this.#each(type.elements, ', ', (each) => this.#type(each), '[', ']');
      case 'functionType':
        this.#sign('(');
        this.#parameters(type.parameters, '(', ') => ');
        this.#type(type.result);
        return this.#sign(')');
      case 'typeOf':
        this.#put('typeof ');
        return this.#expression(type.value);
      case 'predicate':
        this.#put(`${type.name} is `);
        return this.#type(type.type);
    }
  }

  #typeArguments(types: readonly ts.Type[]): void {
    if (types.length > 0) this.#each(types, ', ', (each) => this.#type(each), '<', '>');
  }

  #typeParameters(variables: readonly ts.TypeParameter[] = []): void {
    const write = ({ name, bounds }: ts.TypeParameter): void => {
      this.#put(name);
      if (bounds.length > 0) this.#each(bounds, ' & ', (each) => this.#type(each), ' extends ');
    };
    if (variables.length > 0) this.#each(variables, ', ', write, '<', '>');
  }

  #annotation(type: ts.Type | undefined): void {
    if (!type) return;
    this.#sign(': ');
    this.#type(type);
  }

  #parameter({ name, type, value, isRest, isOptional }: ts.Parameter): void {
    this.#put(`${isRest ? '...' : ''}${name}${isOptional ? '?' : ''}`);
    this.#annotation(type);
    if (value) this.#values([value], ' = ', '');
  }

  #parameters(parameters: readonly ts.Parameter[], open: string, close: string): void {
    this.#each(parameters, ', ', (each) => this.#parameter(each), open, close);
  }

  #signature({ typeParameters, parameters, result }: ts.Signature): void {
    this.#typeParameters(typeParameters);
    this.#parameters(parameters, '(', ')');
    this.#annotation(result);
  }

  #bracketed(value: ts.Expression, isNeeded = true): void {
    if (isNeeded) this.#sign('(');
    this.#expression(value);
    if (isNeeded) this.#sign(')');
  }

  #operand(value: ts.Expression): void {
    this.#bracketed(value, !PRIMARY.has(value.kind));
  }

  #values(values: readonly ts.Expression[], open: string, close: string): void {
    this.#each(values, ', ', (each) => this.#bracketed(each, each.kind === 'sequence'), open, close);
  }

  #template(parts: readonly (string | ts.Expression)[]): void {
    let text = '';
    this.#put('`');
    for (const part of parts) {
      if (typeof part === 'string') text += part;
      else {
        this.#put(`${templateText(text)}\${`);
        this.#expression(part);
        this.#put('}');
        text = '';
      }
    }
    this.#put(`${templateText(text)}\``);
  }

  #object(properties: readonly ts.Property[]): void {
    const isQuoted = properties.some(({ key }) => !IDENTIFIER.test(key));
    const write = ({ key, value }: ts.Property): void => {
      this.#put(isQuoted ? quote(key) : key);
      if (value) this.#values([value], ': ', '');
    };
    this.#put('{ ');
    this.#each(properties, ', ', write, '', ' }');
  }

  #expression(value: ts.Expression): void {
    const around = this.#origin;
    this.#origin = value.origin ?? around;
    this.#expressionForm(value);
    this.#origin = around;
  }

  #expressionForm(value: ts.Expression): void {
    switch (value.kind) {
      case 'name':
        return this.#put(value.name);
      case 'string':
        return this.#put(quote(value.value));
      case 'number':
        return this.#put(value.digits);
      case 'template':
        return this.#template(value.parts);
      case 'array':
        return this.#values(value.elements, '[', ']');
      case 'object':
        return this.#object(value.properties);
      case 'member':
        this.#operand(value.object);
        return this.#put(`${value.isOptional ? '?.' : '.'}${value.name}`);
      case 'index':
        this.#operand(value.object);
        return this.#values([value.index], '[', ']');
      case 'call':
      case 'new':
        if (value.kind === 'new') this.#put('new ');
        this.#bracketed(value.callee, value.kind === 'new' ? !isPath(value.callee) : !PRIMARY.has(value.callee.kind));
        this.#typeArguments(value.typeArguments);
        return this.#values(value.args, '(', ')');
      case 'prefix':
        this.#put(`${value.operator} `);
        return this.#operand(value.operand);
      case 'postfix':
        this.#operand(value.operand);
        return this.#sign(value.operator);
      case 'binary':
      case 'assign':
        if (value.left.kind === 'binary' && value.left.operator === value.operator) this.#expression(value.left);
        else this.#operand(value.left);
        this.#sign(` ${value.operator} `);
        return this.#operand(value.right);
      case 'conditional':
        this.#operand(value.test);
        return this.#each([value.then, value.otherwise], ' : ', (each) => this.#operand(each), ' ? ');
      case 'sequence':
        return this.#values(value.steps, '', '');
      case 'as':
        this.#operand(value.value);
        this.#put(' as ');
        return this.#type(value.type);
      case 'arrow':
        if (value.isAsync) this.#put('async ');
        this.#signature(value);
        this.#sign(' => ');
        return value.body.kind === 'block' ? this.#item(value.body) : this.#operand(value.body);
      case 'class':
        return this.#class(value);
    }
  }

  #class({
    name,
    decorators = [],
    isExported,
    isAbstract,
    typeParameters,
    parent,
    interfaces = [],
    members,
  }: ts.Class): void {
    for (const decorator of decorators) this.#values([decorator], '@', '\n');
    this.#put(`${isExported ? 'export ' : ''}${isAbstract ? 'abstract ' : ''}class ${name ?? ''}`);
    this.#typeParameters(typeParameters);
    if (parent) {
      this.#put(' extends ');
      this.#operand(parent.value);
      this.#typeArguments(parent.args);
    }
    if (interfaces.length > 0) this.#each(interfaces, ', ', (each) => this.#type(each), ' implements ');
    this.#braced(members);
  }

  #interface({ name, isExported, typeParameters, parents, members }: ts.Interface): void {
    this.#put(`${isExported ? 'export ' : ''}interface ${name}`);
    this.#typeParameters(typeParameters);
    if (parents.length > 0) this.#each(parents, ', ', (each) => this.#type(each), ' extends ');
    this.#braced(members);
  }

  #method(method: ts.Method): void {
    const { modifiers, name, body } = method;
    this.#put([...modifiers, typeof name === 'string' ? name : ''].join(' '));
    if (typeof name !== 'string') this.#values([name], '[', ']');
    this.#signature(method);
    if (body) this.#item(body);
    else this.#sign(';');
  }

  #transfer({ kind, specifiers, from }: ts.Statement & { kind: 'import' | 'export' }): void {
    const areTypes = specifiers.every(({ isType }) => isType);
    const names = specifiers.map(
      ({ name, alias, isType }) =>
        `${isType && !areTypes ? 'type ' : ''}${name}${alias === name ? '' : ` as ${alias}`}`,
    );
    this.#put(
      `${kind} ${areTypes ? 'type ' : ''}{ ${names.join(', ')} }${from === null ? '' : ` from ${quote(from)}`};`,
    );
  }

  #variables({ keyword, variables }: ts.Variables): void {
    this.#put(keyword);
    this.#parameters(variables, ' ', '');
  }

  /** A keyword and the expression in brackets after it. */
  #head(keyword: string, value: ts.Expression): void {
    this.#put(`${keyword} `);
    this.#bracketed(value);
  }

  #for({ setup, test, step, body }: ts.Statement & { kind: 'for' }): void {
    this.#put('for (');
    if (setup?.kind === 'variables') this.#variables(setup);
    else if (setup) this.#expression(setup);
    for (const part of [test, step]) {
      this.#sign('; ');
      if (part) this.#expression(part);
    }
    this.#sign(') ');
    this.#item(body);
  }

  #try({ body, handler, cleanUp }: ts.Statement & { kind: 'try' }): void {
    this.#put('try');
    this.#braced(body);
    if (handler) {
      this.#put(handler.name === null ? ' catch' : ` catch (${handler.name})`);
      this.#braced(handler.body);
    }
    if (!cleanUp) return;
    this.#put(' finally');
    this.#braced(cleanUp);
  }

  #case({ labels, isDefault, body }: ts.Case): void {
    for (const label of labels) {
      this.#head('case', label);
      this.#sign(':');
    }
    if (isDefault) this.#put('default:');
    this.lines(body);
  }

  #item(item: ts.Statement | ts.Member | ts.Case): void {
    const around = this.#origin;
    this.#origin = item.origin ?? around;
    this.#itemForm(item);
    this.#origin = around;
  }

  #itemForm(item: ts.Statement | ts.Member | ts.Case): void {
    switch (item.kind) {
      case 'comment':
        // JavaScript ends a line at two more characters than Java does.
        return this.#sign(item.text.replace(/[\u2028\u2029]/g, ' '));
      case 'block':
        return this.#braced(item.body, item.end);
      case 'variables':
        this.#variables(item);
        return this.#sign(';');
      case 'unpack':
        this.#put(item.keyword);
        this.#parameters(item.variables, ' [', ']');
        return this.#values([item.value], ' = ', ';');
      case 'evaluate':
        this.#operand(item.value);
        return this.#sign(';');
      case 'return':
      case 'throw':
        this.#put(`${item.kind} `);
        if (item.value) this.#expression(item.value);
        return this.#sign(';');
      case 'break':
      case 'continue':
        return this.#put(`${item.kind} ${item.label ?? ''};`);
      case 'if':
        this.#head('if', item.test);
        this.#item(item.then);
        if (!item.otherwise) return;
        this.#origin = item.otherwise.origin ?? this.#origin;
        this.#put(' else ');
        return this.#item(item.otherwise);
      case 'while':
        this.#head('while', item.test);
        return this.#item(item.body);
      case 'do':
        this.#put('do ');
        this.#item(item.body);
        this.#origin = item.test.origin ?? this.#origin;
        this.#head(' while', item.test);
        return this.#sign(';');
      case 'for':
        return this.#for(item);
      case 'forOf':
        this.#put('for (');
        this.#variables(item.variable);
        this.#values([item.items], ' of ', ') ');
        return this.#item(item.body);
      case 'labeled':
        this.#put(`${item.label}: `);
        return this.#item(item.body);
      case 'switch':
        this.#head('switch', item.subject);
        return this.#braced(item.cases);
      case 'case':
        return this.#case(item);
      case 'try':
        return this.#try(item);
      case 'function':
        this.#put(`${item.isAsync ? 'async ' : ''}function ${item.name}`);
        this.#signature(item);
        return this.#item(item.body);
      case 'class':
        return this.#class(item);
      case 'slot':
        return this.#put(`$slot(${item.index});`);
      case 'interface':
        return this.#interface(item);
      case 'field':
        this.#put([...item.modifiers, ''].join(' '));
        this.#parameter(item);
        return this.#sign(';');
      case 'method':
        return this.#method(item);
      case 'static':
        this.#put('static');
        return this.#braced(item.body);
      case 'import':
      case 'export':
        return this.#transfer(item);
      case 'importAll':
        return this.#put(`import * as ${item.alias} from ${quote(item.from)};`);
    }
  }

  #braced(items: readonly (ts.Statement | ts.Member | ts.Case)[], end?: ts.Origin): void {
    this.#sign(' {');
    this.lines(items);
    this.#sign('\n');
    if (!end) return this.#sign('}');
    this.#origin = end;
    this.#put('}');
  }

  /** Each on a new line, but for a comment that trails code. */
  lines(items: readonly (ts.Statement | ts.Member | ts.Case)[]): void {
    for (const [index, item] of items.entries()) {
      const trails = item.kind === 'comment' && item.isTrailing && index > 0 && items[index - 1].kind !== 'comment';
      if (!trails) this.#sign('\n');
      this.#item(item);
    }
  }
}

export function write(statements: readonly ts.Statement[]): MappedText {
  const writer = new Writer();
  writer.lines(statements);
  return new MappedText(`${writer.text}\n`, writer.marks);
}

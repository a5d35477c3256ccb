/** The Servlet API's annotations become decorators. What others would have done does not happen, and is reported. */
import type { ClassSymbol } from '../model/symbols.js';
import type { Expression } from '../model/tree.js';
import { OPEN } from '../model/types.js';
import type { Node, Untranslatable } from '../syntax/node.js';
import { missingClass } from './advice.js';
import { bindExpression } from './expressions.js';
import { isWrittenOut, lombokName } from './lombok/annotations.js';
import type { Scope } from './scope.js';
import { Caused, type Topic } from './topics.js';
import { annotationsOf, namesOf, typeNamed } from './type-syntax.js';

/** They speak to the compiler or the reader. */
const INERT =
  /^(Override|SuppressWarnings|Deprecated|FunctionalInterface|SafeVarargs|Serial|Generated|Nullable|No[nt][nN]ull|CheckForNull|(Not)?ThreadSafe|Immutable|GuardedBy|VisibleForTesting|SuppressFBWarnings)$/;
const INJECTING = /^(Inject|EJB|Resource|Autowired|PersistenceContext|PersistenceUnit|WebServiceRef)$/;

const simpleName = (annotation: Node): string => namesOf(annotation.get('name')).at(-1)!;

function decoratorOf(annotation: Node, scope: Scope): ClassSymbol | null {
  const type = typeNamed(namesOf(annotation.get('name')), scope);
  return type.kind === 'class' && type.symbol.library?.module === '@nodelet/servlet-api' ? type.symbol : null;
}

function bindElement(node: Node, scope: Scope): Expression {
  if (node.type === 'element_value_array_initializer') {
    return {
      kind: 'array',
      elements: node.children.map((each) => bindElement(each, scope)),
      type: { kind: 'array', element: OPEN },
      node,
    };
  }
  const symbol = node.type.endsWith('annotation') && decoratorOf(node, scope);
  if (!symbol) return bindExpression(node, scope);
  const given = node.find('arguments')?.children ?? [];
  const names = given.map((each) => each.find('key')?.text ?? 'value');
  const args = given.map((each) => bindElement(each.find('key') ? each.get('value') : each, scope));
  return { kind: 'annotation', symbol, names, args, type: OPEN, node };
}

export function bindDecorators(node: Node, scope: Scope): Expression[] {
  return annotationsOf(node)
    .filter((each) => decoratorOf(each, scope))
    .map((each) => bindElement(each, scope));
}

const INJECTION: Topic = { title: 'Injection', advice: 'Give the field its value in an initializer or in init().' };
const ANNOTATIONS: Topic = {
  title: 'Annotations that have no effect',
  advice: 'Write out in TypeScript what the framework did for it.',
};

function causeOf(annotation: Node, scope: Scope): Topic | null {
  const type = typeNamed(namesOf(annotation.get('name')), scope);
  const failure = type.kind === 'missing' && missingClass(annotation, type.name, scope);
  return failure instanceof Caused ? failure.topic : null;
}

export function checkNotInjected(field: Node, scope: Scope): void {
  const annotation = annotationsOf(field).find((each) => INJECTING.test(simpleName(each)));
  if (!annotation) return;
  const cause = causeOf(annotation, scope);
  throw new Caused(annotation, `Nothing is injected for @${simpleName(annotation)}.`, cause?.jars ? cause : INJECTION);
}

/** The annotations in a class that have no effect here: one failure for each framework, and one for the rest. */
export function ignoredAnnotations(symbol: ClassSymbol): Untranslatable[] {
  const { node, body, scope } = symbol.source!;
  if (symbol.kind === 'annotation') return [];
  const members = body.filter((member) => !member.find('body') || member.find('parameters'));
  const ignored = [node, ...members].flatMap((owner) =>
    annotationsOf(owner).filter((annotation) => {
      const name = simpleName(annotation);
      const type = typeNamed(namesOf(annotation.get('name')), scope);
      return (
        type.kind === 'missing' &&
        !isWrittenOut(annotation, owner, scope.unit) &&
        !INERT.test(name) &&
        !(INJECTING.test(name) && owner.type === 'field_declaration')
      );
    }),
  );
  if (node.source.text.includes('lombok.')) {
    const locals = members
      .flatMap((member) => [...member.descendants()])
      .filter(({ type }) => type === 'local_variable_declaration');
    ignored.push(...locals.flatMap(annotationsOf).filter((each) => lombokName(each, scope.unit) === 'Cleanup'));
  }
  const topics = ignored.map((annotation) => {
    const cause = causeOf(annotation, scope);
    // What a library's annotation would have done comes with that library.
    return cause && /^(WebSocket|Gson|Jackson|A test library)$/.test(cause.title)
      ? cause
      : cause?.jars
        ? cause
        : ANNOTATIONS;
  });
  return [...new Map(topics.map((topic) => [topic.title, topic])).values()].map((topic) => {
    const own = ignored.filter((_, index) => topics[index].title === topic.title);
    const names = [...new Set(own.map((annotation) => `@${simpleName(annotation)}`))];
    const reason = `${names.join(', ')} in ${symbol.name} ${names.length > 1 ? 'have' : 'has'} no effect here: the code is translated without.`;
    return new Caused(own[0], reason, topic);
  });
}

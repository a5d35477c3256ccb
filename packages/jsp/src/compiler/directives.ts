import { didYouMean } from '@nodelet/support/problems';
import { type Attribute, attributeOf, type DirectiveNode, fail, type PageNode, walk } from '../parser/nodes.js';

const SHARED = [
  'language',
  'import',
  'pageEncoding',
  'isELIgnored',
  'deferredSyntaxAllowedAsLiteral',
  'trimDirectiveWhitespaces',
  'errorOnELNotFound',
];
const DEFERRED = ['deferredValue', 'deferredValueType', 'deferredMethod', 'deferredMethodSignature'];
const ANYWHERE = { include: ['file'], taglib: ['prefix', 'uri', 'tagdir'] };
// prettier-ignore
const IN_PAGES: Record<string, string[]> = {
  ...ANYWHERE,
  page: [...SHARED, 'extends', 'session', 'buffer', 'autoFlush', 'isThreadSafe', 'info', 'errorPage', 'isErrorPage', 'contentType'],
};
// prettier-ignore
const IN_TAG_FILES: Record<string, string[]> = {
  ...ANYWHERE,
  tag: [...SHARED, 'display-name', 'body-content', 'dynamic-attributes', 'small-icon', 'large-icon', 'description', 'example'],
  attribute: ['name', 'required', 'fragment', 'rtexprvalue', 'type', 'description', ...DEFERRED],
  variable: ['name-given', 'name-from-attribute', 'alias', 'variable-class', 'declare', 'scope', 'description'],
};
/** Each file has its own encoding, and a ported page may include a fragment that still says Java. */
const MAY_DIFFER = ['import', 'pageEncoding', 'language'];

/** Refuses an attribute that is not among `known`, or is there twice. */
export function checkAttributes(
  attributes: readonly Attribute[],
  known: readonly string[] | null,
  owner: string,
): void {
  const seen = new Set<string>();
  for (const attribute of attributes) {
    const { name } = attribute;
    if (seen.has(name)) fail(attribute, `${owner} has the attribute "${name}" twice. Remove one.`);
    if (known?.includes(name) === false) fail(attribute, unknownAttribute(owner, name, known));
    seen.add(name);
  }
}

export function unknownAttribute(owner: string, name: string, known: readonly string[]): string {
  const advice = didYouMean(name, known) || ` It takes ${known.length === 0 ? 'none' : known.join(', ')}.`;
  return `${owner} has no attribute "${name}".${advice}`;
}

/** The directives of a page or tag file, with those of the files that it includes. */
export class Directives {
  readonly all: readonly DirectiveNode[];
  readonly imports: Attribute[] = [];
  readonly typescript: boolean = false;
  readonly #settings = new Map<string, Attribute>();

  constructor(nodes: readonly PageNode[], isTagFile: boolean) {
    this.all = [...walk(nodes)].filter((node) => node.kind === 'directive');
    for (const directive of this.all) {
      const hasSettings = directive.name === 'page' || directive.name === 'tag';
      const known = knownAttributes(directive, isTagFile);
      // A setting may be repeated, in one directive as in two, and `import` often is.
      for (const attributes of hasSettings ? directive.attributes.map((it) => [it]) : [directive.attributes])
        checkAttributes(attributes, known, `The ${directive.name} directive`);
      if (!hasSettings) continue;
      for (const attribute of directive.attributes) this.#add(attribute);
      this.typescript ||= isTypeScript(attributeOf(directive, 'language'));
    }
  }

  /** An attribute of the `page` or `tag` directive. */
  get(name: string): Attribute | undefined {
    return this.#settings.get(name);
  }

  flag(name: string, fallback: boolean): boolean {
    const attribute = this.#settings.get(name);
    if (!attribute) return fallback;
    const value = attribute.value.trim().toLowerCase();
    if (value !== 'true' && value !== 'false') fail(attribute, `${name} must be "true" or "false", not "${value}".`);
    return value === 'true';
  }

  #add(attribute: Attribute): void {
    const { name, value } = attribute;
    const before = this.#settings.get(name);
    if (name === 'import') this.imports.push(attribute);
    if (name === 'extends') fail(attribute, 'A page cannot extend a class. Import what it needs from that class.');
    if (before && before.value !== value && !MAY_DIFFER.includes(name)) {
      const { file, line } = before.source.locate(before.start);
      fail(attribute, `${name} is "${value}" here, but "${before.value}" at ${file}:${line}. Make them the same.`);
    }
    if (!before) this.#settings.set(name, attribute);
  }
}

function knownAttributes(directive: DirectiveNode, isTagFile: boolean): string[] {
  const { name } = directive;
  const [here, there] = isTagFile ? [IN_TAG_FILES, IN_PAGES] : [IN_PAGES, IN_TAG_FILES];
  if (Object.hasOwn(here, name)) return here[name];
  if (Object.hasOwn(there, name)) {
    fail(directive, `The ${name} directive belongs in a ${isTagFile ? 'page. Use "tag" here' : 'tag file'}.`);
  }
  return fail(directive, `There is no directive "${name}".${didYouMean(name, Object.keys(here))}`);
}

function isTypeScript(language: Attribute | undefined): boolean {
  const name = language?.value.trim().toLowerCase() ?? 'java';
  if (name === 'typescript' || name === 'javascript') return true;
  return name === 'java' ? false : fail(language!, `The language "${name}" is not known. Use "typescript".`);
}

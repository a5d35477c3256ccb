import type { Location } from '@nodelet/support/problems';

/** Java text, and where each part of it came from: for a page that is more than one file. */
export interface Source {
  readonly text: string;
  locate(offset: number): Location;
}

/** The comments and blank line around a statement or member. */
export interface Trivia {
  /** Comments, with an empty string for each blank line. */
  readonly before: string[];
  /** A comment on the line where it ends. */
  after: string;
  /** Comments after its last child. */
  readonly inside: string[];
}

/** A node of the syntax tree, with the type and field names of tree-sitter-java. */
export class Node {
  /** Without punctuation, keywords and comments. */
  readonly children: Node[] = [];
  /** Its own keywords and operators. */
  readonly tokens: string[] = [];
  trivia: Trivia | null = null;
  /** The first place in it that is not Java. */
  error: Node | null = null;

  constructor(
    readonly source: Source,
    readonly type: string,
    readonly role: string | null,
    readonly start: number,
    readonly end: number,
  ) {}

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get location(): Location {
    return this.source.locate(this.start);
  }

  /** A child that the grammar promises. */
  get(role: string): Node {
    const child = this.find(role);
    if (!child) throw new Untranslatable(this, 'This is not valid Java.', 'Correct the syntax.');
    return child;
  }

  find(role: string): Node | undefined {
    return this.children.find((child) => child.role === role);
  }

  all(role: string): Node[] {
    return this.children.filter((child) => child.role === role);
  }

  child(type: string): Node | undefined {
    return this.children.find((child) => child.type === type);
  }

  childrenOf(type: string): Node[] {
    return this.children.filter((child) => child.type === type);
  }

  has(token: string): boolean {
    return this.tokens.includes(token);
  }

  /** Itself and all below it, in order. */
  *descendants(): Generator<Node> {
    for (const stack: Node[] = [this]; stack.length > 0;) {
      const node = stack.pop()!;
      yield node;
      for (let i = node.children.length - 1; i >= 0; i--) stack.push(node.children[i]);
    }
  }
}

/** Stops the translation of one member. */
export class Untranslatable extends Error {
  constructor(
    readonly node: Node,
    readonly reason: string,
    readonly advice: string,
  ) {
    super(`${reason} ${advice}`);
  }

  /** The message of the exception that stands in its place. */
  get summary(): string {
    const { file, line } = this.node.location;
    return `Not translated from ${file}:${line}. ${this.reason}`;
  }
}

export function syntaxError(node: Node): Untranslatable {
  const [unseen] = /^[^\S\t\n\f\r ]/.exec(node.text) ?? [];
  if (unseen) {
    const code = unseen.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    const reason = `This is not valid Java: the space U+${code}, as text copied from a web page often has.`;
    return new Untranslatable(node, reason, 'Put an ordinary space in its place.');
  }
  const near = node.text.trim().split('\n')[0].slice(0, 40);
  const reason =
    near === '' ? `This is not valid Java: "${node.type}" is missing.` : `This is not valid Java: "${near}".`;
  return new Untranslatable(node, reason, 'Correct the syntax.');
}

import { StringReader, StringWriter } from '@nodelet/java';
import type { HashMap } from '@nodelet/java/util';
import type { Awaitable } from '@nodelet/servlet-api';
import { andFinally, andThen } from '@nodelet/servlet-api/internal/awaitable';
import type { JspFragment } from '../api/tag.js';
import { SimpleTagSupport } from '../api/tag-support.js';
import { typed } from '../el/runtime.js';
import type { TagInfo, TagVariable } from '../taglib/library.js';
import { Context, VISIT } from './context.js';
import type { Definition } from './page.js';

/** A compiled tag file. `definition` is filled in last, as tag files may call one another. */
export interface TagFile {
  readonly info: TagInfo;
  /** The page attribute for the attributes that the tag file does not declare, and the class that holds them. */
  readonly dynamic: { readonly name: string; readonly type: typeof HashMap } | null;
  definition: Definition;
  /** Its `create`, once that has begun. */
  creation?: Promise<void>;
}

/** Concurrent first calls share one `create`; after one that fails, the next call tries anew. */
function created(file: TagFile): Promise<void> {
  const begin = async (): Promise<void> => file.definition.create!();
  return (file.creation ??= begin().catch((error) => {
    file.creation = undefined;
    throw error;
  }));
}

/** One call of a tag file. */
export class TagFileHandler extends SimpleTagSupport {
  readonly #file: TagFile;
  readonly #caller: Context;
  readonly #context: Context;
  readonly #values = new Map<string, unknown>();
  readonly #dynamic: HashMap<string, unknown> | null;

  constructor(file: TagFile, caller: Context) {
    super();
    this.#file = file;
    this.#caller = caller;
    this.#dynamic = file.dynamic && new file.dynamic.type<string, unknown>();
    this.setJspContext((this.#context = new Context(caller[VISIT])));
  }

  static setAttribute(handler: TagFileHandler, name: string, value: unknown): void {
    handler.#values.set(name, value);
    handler.#context.setAttribute(name, typed(value, handler.#file.info.attributes[name].type ?? null));
  }

  static attribute(handler: TagFileHandler, name: string): unknown {
    return handler.#values.get(name) ?? null;
  }

  /** Gives scripts the attributes as fields and getters of `this`. */
  static expose(handler: TagFileHandler): void {
    const members = handler as unknown as Record<string, unknown>;
    for (const name of Object.keys(handler.#file.info.attributes)) {
      if (!(name in handler)) members[name] = handler.#values.get(name) ?? null;
      members[`get${name[0].toUpperCase()}${name.slice(1)}`] ??= () =>
        (Object.hasOwn(handler, name) ? members[name] : handler.#values.get(name)) ?? null;
    }
  }

  /** `jsp:invoke` of the attribute `name`, or `jsp:doBody` if that is null. */
  static invoke(handler: TagFileHandler, name: string | null, into?: Capture): Awaitable {
    const fragment = (name === null ? handler.getJspBody() : handler.#values.get(name)) as JspFragment | null;
    handler.#publish('NESTED', 'AT_BEGIN');
    if (!into) return fragment?.invoke(null);
    const writer = new StringWriter();
    return andThen(fragment?.invoke(writer), () => {
      const text = writer.toString();
      handler.#context.setAttribute(into.name, into.asReader ? new StringReader(text) : text, into.scope);
    });
  }

  setDynamicAttribute(uri: string | null, name: string, value: unknown): void {
    if (uri === null) this.#dynamic?.put(name, value);
  }

  override doTag(): Awaitable {
    return this.#file.definition.create ? created(this.#file).then(() => this.#render()) : this.#render();
  }

  #render(): Awaitable {
    const { info, dynamic, definition } = this.#file;
    const [caller, context] = [this.#caller, this.#context];
    if (dynamic) context.setAttribute(dynamic.name, this.#dynamic);
    const render = (): Awaitable => context[VISIT].output.run(definition.render.call(this, context));
    if (!info.variables?.length) return render();

    const nested = info.variables.filter(({ scope }) => scope === 'NESTED').map((variable) => this.#nameOf(variable));
    const saved = nested.map((name) => caller.getAttribute(name));
    return andFinally(render, () => {
      this.#publish('AT_BEGIN', 'AT_END');
      nested.forEach((name, i) => caller.setAttribute(name, saved[i]));
    });
  }

  #nameOf({ given, fromAttribute }: TagVariable): string {
    return given ?? (this.#values.get(fromAttribute!) as string);
  }

  /** Copies variables to the page scope of the caller. */
  #publish(...scopes: TagVariable['scope'][]): void {
    for (const variable of this.#file.info.variables ?? []) {
      if (!scopes.includes(variable.scope)) continue;
      this.#caller.setAttribute(this.#nameOf(variable), this.#context.getAttribute(variable.alias ?? variable.given!));
    }
  }
}

interface Capture {
  readonly name: string;
  readonly scope: number;
  readonly asReader: boolean;
}

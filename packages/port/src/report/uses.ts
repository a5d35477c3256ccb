/** Who uses what, to trace a failure back to the URLs that may meet it. */
import { posix } from 'node:path';
import { attributeOf, walk as walkPage } from '@nodelet/jsp/internal/parser';
import type { ClassSymbol, Method } from '../model/symbols.js';
import { type Call, type Part, type Routine, routinesOf, walk } from '../model/tree.js';
import { ancestors, descendsFrom } from '../model/types.js';
import type { PageUnit } from '../pages/unit.js';
import type { Model } from './model.js';
import type { Probed } from './probe.js';
import type { Piece } from './report.js';

const ownLine = (symbol: ClassSymbol): ClassSymbol[] => ancestors(symbol).filter(({ source }) => source);

function listIn<K, V>(map: Map<K, V[]>, key: K): V[] {
  return map.get(key) ?? map.set(key, []).get(key)!;
}

export class Uses {
  readonly #users = new Map<Piece, Piece[]>();
  /** By the last name of their path, without its extension. */
  readonly #pages = new Map<string, PageUnit[]>();
  /** The project's methods that have code, by name. */
  readonly #methods = new Map<string, Method[]>();

  /** @param resources the names that code looks up through JNDI */
  constructor(
    private readonly model: Model,
    private readonly resources: readonly string[],
    probed: ReadonlyMap<Routine, Probed>,
  ) {
    const { classes, pages } = model;
    for (const unit of pages.units) listIn(this.#pages, posix.parse(unit.top.path).name).push(unit);
    for (const method of classes.flatMap(({ methods }) => methods)) listIn(this.#methods, method.name).push(method);
    for (const symbol of [...classes, ...pages.classes]) {
      this.#addClass(symbol);
      for (const routine of routinesOf(symbol)) {
        const { expressions = [], methods = [] } = probed.get(routine) ?? {};
        for (const root of [routine, ...expressions]) this.#addCode(routine, root);
        for (const method of methods) this.#addCall(routine, method, method.owner);
      }
    }
    for (const unit of pages.units) this.#addPage(unit);
  }

  add(user: Piece, used: Piece | null | undefined): void {
    if (used) listIn(this.#users, used).push(user);
  }

  /** The pieces, and all that use one of them, however indirectly. */
  usersOf(pieces: readonly Piece[]): Set<Piece> {
    const found = new Set(pieces);
    for (const piece of found) for (const user of this.#users.get(piece) ?? []) found.add(user);
    return found;
  }

  /** A symbol stands for making an instance; its name, for all that the container may do with one. */
  #addClass(symbol: ClassSymbol): void {
    const { binaryName, initializers, delegation, nesting } = symbol.source!;
    // A field whose own initializer failed throws only when it is read.
    for (const each of initializers) if (!(each.field && each.failure)) this.add(symbol, each);
    this.add(symbol, symbol.superclass?.source ? symbol.superclass : null);
    this.add(symbol, delegation?.method?.routine);
    const parents = ancestors(symbol).filter(({ library }) => library);
    for (const method of ownLine(symbol).flatMap(({ methods }) => methods)) {
      const isCalledBack = parents.some(({ members }) => members.methods.has(method.name));
      if (isCalledBack || nesting === 'anonymous') this.add(symbol, method.routine);
      // Servlets often choose a method by a name in the request.
      else if (method.access !== 'private' && !method.isStatic) this.add(binaryName, method.routine);
    }
    this.add(binaryName, symbol);
    for (const { parameters, routine } of symbol.members.constructors)
      if (parameters.length === 0) this.add(binaryName, routine);
  }

  #addCall(user: Piece, method: Method, receiver: ClassSymbol, isExact = false): void {
    this.add(user, method.routine);
    if (!method.owner.source) return;
    if (method.isStatic) {
      for (const each of method.owner.source.initializers)
        if (each.isStatic && !(each.field && each.failure)) this.add(user, each);
    } else if (method.name === method.owner.name) this.add(user, method.owner);
    // Each servlet is an entry point by itself, so one must not be blamed for another that has the same superclass.
    else if (!isExact && !descendsFrom(receiver, 'jakarta.servlet.GenericServlet')) {
      for (const other of this.#methods.get(method.name) ?? [])
        if (other.parameters.length === method.parameters.length && ancestors(other.owner).includes(receiver))
          this.add(user, other.routine);
    }
  }

  #addCode(user: Routine, root: Part): void {
    // A redirect is answered, whatever becomes of the next request.
    const isRedirect = (part: Part): boolean => part.kind === 'call' && part.method.name === 'sendRedirect';
    const redirects = new Set(
      [...walk(root)].filter(isRedirect).flatMap((part) => (part as Call).args.flatMap((each) => [...walk(each)])),
    );
    for (const part of walk(root)) {
      if (part.kind === 'call') {
        const type = part.target?.type;
        this.#addCall(user, part.method, type?.kind === 'class' ? type.symbol : part.method.owner, part.isSuper);
      } else if (part.kind === 'new') {
        for (const used of [part.symbol.source && part.symbol, part.method?.routine, part.body]) this.add(user, used);
      } else if (part.kind === 'field') {
        this.add(user, part.field.initializer);
        const blocks = part.field.isStatic ? part.field.owner.source?.initializers : undefined;
        for (const each of blocks ?? []) if (each.isStatic && !each.field) this.add(user, each);
      } else if (part.kind === 'classLiteral' && part.of.kind === 'class' && part.of.symbol.source)
        this.add(user, part.of.symbol);
      else if (part.kind === 'literal' && typeof part.value === 'string' && !redirects.has(part))
        this.#addText(user, part.value);
    }
  }

  /** A text may be the path of a page, with or without the folder and extension that a controller adds, or a resource. */
  #addText(user: Piece, text: string, folder: string | null = null): void {
    for (const name of this.resources) if (text.endsWith(name)) this.add(user, name);
    const path = text.split('?')[0];
    const { name, ext } = posix.parse(path);
    if (ext === '' && !path.includes('/')) return;
    const end = folder === null ? `/${path.replace(/^[./]+/, '')}` : posix.resolve('/', folder, path);
    const fits = ({ top }: PageUnit): boolean =>
      ext === ''
        ? top.path.startsWith('WEB-INF/') && top.path.replace(/\.\w+$/, '').endsWith(end)
        : `/${top.path}`.endsWith(end);
    const units = this.#pages.get(name)?.filter(fits) ?? [];
    const exact = units.filter(({ top }) => `/${top.path}` === end);
    for (const unit of exact.length > 0 ? exact : units) this.add(user, unit);
  }

  #addPage(unit: PageUnit): void {
    const symbol = this.model.pages.classOf(unit);
    for (const routine of symbol ? routinesOf(symbol) : []) this.add(unit, routine);
    for (const node of walkPage(unit.nodes)) {
      if (node.kind !== 'action' && node.kind !== 'tag') continue;
      const value = (name: string): string => attributeOf(node, name)?.value.trim() ?? '';
      const path = node.kind === 'action' ? value('page') : node.name === 'import' ? value('url') : '';
      this.#addText(unit, path, posix.dirname(unit.top.path));
      this.#addText(unit, value('dataSource'));
      if (node.kind === 'tag')
        for (const each of this.#pages.get(node.name) ?? []) this.add(unit, each.isTag ? each : null);
      const bean = node.name === 'useBean' && this.model.program.findQualified(value('class'));
      if (bean && bean.kind === 'class' && bean.symbol.source) {
        const { members, methods } = bean.symbol;
        const accessors = methods.filter(
          ({ name }) =>
            /^(get|set|is)\p{Lu}/u.test(name) &&
            unit.top.source.text.includes(
              name.replace(/^(get|set|is)(.)/, (_, __, first: string) => first.toLowerCase()),
            ),
        );
        for (const method of [...members.constructors, ...accessors]) this.add(unit, method.routine);
        this.add(unit, bean.symbol);
      }
    }
  }
}

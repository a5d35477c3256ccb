/** Actions and EL reach a bean by names, at run time, and cannot wait for it. This finds where they would have to. */
import { decapitalize } from '@nodelet/support/beans';
import type { Location } from '@nodelet/support/problems';
import { attributeOf, isAction, walk } from '@nodelet/jsp/internal/parser';
import type { Waiting } from '../analyse/waiting.js';
import type { ClassSymbol, Method } from '../model/symbols.js';
import { descendsFrom } from '../model/types.js';
import type { Report } from '../report/report.js';
import type { Program } from '../resolve/scope.js';
import { importsOf } from './translate.js';
import type { PageUnit } from './unit.js';

type Access = 'get' | 'set' | 'call';

interface Use {
  readonly access: Access;
  /** The property or method. `*` is any. */
  readonly name: string;
  /** Known if a `useBean` of the same page declares it. */
  readonly bean?: ClassSymbol;
  readonly at: Location;
}

function serves({ name, parameters }: Method, use: Use): boolean {
  if (use.access === 'call') return name === use.name;
  const isSetter = use.access === 'set';
  const rest = (isSetter ? /^set(.+)/ : /^(?:get|is)(.+)/).exec(name)?.[1];
  return !!rest && parameters.length === Number(isSetter) && (use.name === '*' || decapitalize(rest) === use.name);
}

export class BeanUses {
  readonly #made: { bean: ClassSymbol; at: Location }[] = [];
  readonly #uses: Use[] = [];

  constructor(units: readonly PageUnit[], program: Program) {
    for (const unit of units) this.#survey(unit, program);
  }

  /** The names of the methods that EL calls. */
  get called(): Set<string> {
    return new Set(this.#uses.flatMap(({ access, name }) => (access === 'call' ? [name] : [])));
  }

  reportWaits(classes: readonly ClassSymbol[], waiting: Waiting, report: Report): void {
    const advice = 'Do that in a servlet or a scriptlet, and store the result.';
    for (const { bean, at } of this.#made.filter(({ bean }) => waiting.waitsToMake(bean))) {
      const message = `The constructor of ${bean.name} blocks, but <jsp:useBean> cannot wait for it. ${advice}`;
      report.add({ severity: 'error', ...at, message });
    }
    const blocking = classes
      .flatMap(({ methods }) => methods)
      .filter(({ access, routine }) => access === 'public' && routine && waiting.styleOf(routine) === 'async');
    for (const use of this.#uses) {
      const { bean, at } = use;
      const method = blocking.find(
        (each) => serves(each, use) && (bean ? descendsFrom(bean, each.owner.qualifiedName) : use.name !== '*'),
      );
      if (!method) continue;
      const name = `${method.owner.name}.${method.name}`;
      if (bean) report.add({ severity: 'error', ...at, message: `${name} blocks, but this cannot wait. ${advice}` });
      else report.note(at, `If this calls ${name}, which blocks, it cannot wait for it. ${advice}`);
    }
  }

  #survey(unit: PageUnit, program: Program): void {
    const imports = importsOf(unit, program);
    const beans = new Map<string | undefined, ClassSymbol>();
    for (const node of walk(unit.nodes)) {
      const here = (): Location => node.source.locate(node.start);
      if (node.kind === 'el') {
        const { expression } = node;
        for (const { 1: name, 2: call, index } of expression.matchAll(/\.\s*(\w+)\s*(\()?/g)) {
          const base = /(?<![\w.])\w+$/.exec(expression.slice(0, index))?.[0];
          this.#uses.push({
            access: call ? 'call' : 'get',
            name,
            bean: base ? beans.get(base) : undefined,
            at: here(),
          });
        }
      }
      if (!('attributes' in node) || node.kind === 'directive') continue;
      const value = (name: string): string | undefined => attributeOf(node, name)?.value.trim();
      if (isAction(node, 'useBean')) {
        const made = value('class') ?? value('beanName');
        const name = (made ?? value('type') ?? '').replace(/<.*>/, '').replaceAll('$', '.');
        const type = name.includes('.') ? program.findQualified(name) : imports.findType(name);
        if (type?.kind !== 'class') continue;
        beans.set(value('id'), type.symbol);
        if (made) this.#made.push({ bean: type.symbol, at: here() });
      } else if (value('property') && /^([gs]etProperty|set)$/.test(node.name)) {
        const access = node.name === 'getProperty' ? 'get' : 'set';
        this.#uses.push({ access, name: value('property')!, bean: beans.get(value('name')), at: here() });
      }
    }
  }
}

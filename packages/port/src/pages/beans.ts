/** EL reaches a bean by names, at run time. It waits for what is async, except inside its own lambdas. */
import { decapitalize } from '@nodelet/support/beans';
import type { Location } from '@nodelet/support/problems';
import { walk } from '@nodelet/jsp/internal/parser';
import type { Waiting } from '../analyse/waiting.js';
import type { ClassSymbol, Method } from '../model/symbols.js';
import type { Report } from '../report/report.js';
import type { PageUnit } from './unit.js';

interface Use {
  /** The property or method. */
  readonly name: string;
  readonly isCall: boolean;
  /** Whether it comes after the arrow of a lambda, and so may be in one. */
  readonly mayBeInLambda: boolean;
  readonly at: Location;
}

function serves({ name, parameters }: Method, use: Use): boolean {
  if (use.isCall) return name === use.name;
  const rest = /^(?:get|is)(.+)/.exec(name)?.[1];
  return !!rest && parameters.length === 0 && decapitalize(rest) === use.name;
}

function usesIn({ nodes }: PageUnit): Use[] {
  return [...walk(nodes)].flatMap((node) => {
    if (node.kind !== 'el') return [];
    const arrow = node.expression.indexOf('->');
    return [...node.expression.matchAll(/\.\s*(\w+)\s*(\()?/g)].map(({ 1: name, 2: call, index }) => ({
      name,
      isCall: !!call,
      mayBeInLambda: arrow >= 0 && index > arrow,
      at: node.source.locate(node.start),
    }));
  });
}

export class BeanUses {
  readonly #uses: readonly Use[];

  constructor(units: readonly PageUnit[]) {
    this.#uses = units.flatMap(usesIn);
  }

  /** The names of the methods that EL calls. */
  get called(): Set<string> {
    return new Set(this.#uses.flatMap(({ isCall, name }) => (isCall ? [name] : [])));
  }

  reportWaits(classes: readonly ClassSymbol[], waiting: Waiting, report: Report): void {
    const blocking = classes
      .flatMap(({ methods }) => methods)
      .filter(({ access, routine }) => access === 'public' && routine && waiting.chainFrom(routine));
    for (const use of this.#uses.filter(({ mayBeInLambda }) => mayBeInLambda)) {
      const method = blocking.find((each) => serves(each, use));
      if (!method) continue;
      const chain = waiting.chainFrom(method.routine!)!;
      report.note(use.at, `A lambda of EL cannot wait, so this fails if its ${use.name} is ${chain}. Use <c:forEach>.`);
    }
  }
}

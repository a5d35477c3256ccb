/** What the passes hand to each other, and the running of them. The list itself is in translate.ts. */
import type { XmlElement } from '@nodelet/support/xml';
import type { Findings } from './lower/context.js';
import type { Lowering } from './lower/files.js';
import type { ClassSymbol } from './model/symbols.js';
import type { Statement } from './output/tree.js';
import type { Pages, WrittenPage } from './pages/pages.js';
import type { Site } from './pages/unit.js';
import type { MappedText } from './print/mapped-text.js';
import type { Progress } from './project/progress.js';
import type { Survey } from './project/survey.js';
import type { Report } from './report/report.js';
import type { Program } from './resolve/scope.js';
import type { JavaFile } from './resolve/sources.js';

/** What every pass may use. */
export interface Job {
  readonly survey: Survey;
  readonly report: Report;
  readonly progress: Progress;
}

/** The values that passes give. */
export interface Products extends Findings {
  readonly program: Program;
  readonly javaFiles: JavaFile[];
  /** The top-level classes of the sources, with their code resolved. */
  readonly tops: ClassSymbol[];
  /** Those and all the classes within them. */
  readonly own: ClassSymbol[];
  readonly descriptor: XmlElement | null;
  readonly site: Site;
  readonly pages: Pages;
  /** The classes of the sources and those of the pages. */
  readonly classes: ClassSymbol[];
  readonly lowering: Lowering;
  /** The output tree of each file, by `pathOf`. */
  readonly modules: Map<string, Statement[]>;
  /** This and the next two are by path in the application. */
  readonly classFiles: Map<string, MappedText>;
  readonly pageFiles: Map<string, WrittenPage>;
  readonly standIns: Map<string, string>;
}

/** What passes leave on the symbols and in the resolved tree. */
export type Marking =
  /** Calls that stand for an operation of the language are intrinsics. */
  | 'idioms'
  /** `Method.family` */
  | 'families'
  /** `scriptName` */
  | 'names';

type Fact = keyof Products | Marking;
type Values<Facts extends Fact> = Pick<Products, Facts & keyof Products>;
type Result<Facts extends Fact> = [Facts & keyof Products] extends [never]
  ? unknown
  : Values<Facts> | Promise<Values<Facts>>;

export interface Pass {
  readonly name: string;
  readonly reads: readonly Fact[];
  readonly gives: readonly Fact[];
  run(given: Job & Products): unknown;
}

/** The compiler holds `run` to its word: it sees only what it `reads`, and must return what it `gives`. */
export function pass<Reads extends Fact = never, Gives extends Fact = never>(
  run: NoInfer<(given: Job & Values<Reads>) => Result<Gives>>,
  reads: readonly Reads[],
  gives: readonly Gives[],
): Pass {
  return { name: run.name, reads, gives, run };
}

/** @throws Error if a pass reads what no earlier one gives */
export async function runPasses(passes: readonly Pass[], job: Job): Promise<Products> {
  const state = { ...job } as Job & Products;
  const given = new Set<Fact>();
  for (const each of passes) {
    const missing = each.reads.find((fact) => !given.has(fact));
    if (missing) throw new Error(`The pass "${each.name}" reads "${missing}", which no pass before it gives.`);
    Object.assign(state, await each.run(state));
    for (const fact of each.gives) given.add(fact);
  }
  return state;
}

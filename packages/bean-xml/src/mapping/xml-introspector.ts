import type { Class } from '@nodelet/java';
import { formatProblem, type Problem } from '@nodelet/support/problems';
import { type Log, STANDARD_ERROR } from '../log.js';
import { ClassPlan, type XMLBeanInfo } from './class-plan.js';
import { InputSource, type MappingSource } from './input-source.js';
import { IntrospectionConfiguration } from './introspection-configuration.js';
import { classOf } from '../strategy/java-types.js';
import { findMappingFile, type MappingFile, readMappingFile } from './mapping-file.js';

type AnyClass = ReturnType<typeof classOf>;

/** The introspector's face towards the rest of the package. */
export interface Planner {
  /** `source` stands in for the class's own mapping file, this once. */
  planFor(type: AnyClass, source?: InputSource | null): ClassPlan;
  /** Logs a problem in a mapping file, once. */
  report(problem: Problem): void;
}

export let plannerOf: (introspector: XMLIntrospector, log: Log) => Planner;

/** Works out, and remembers, how each class is written. Writers may share one. */
export class XMLIntrospector {
  #configuration: IntrospectionConfiguration;
  #log: Log | null = null;
  readonly #plans = new WeakMap<AnyClass, ClassPlan>();
  readonly #reported = new Set<string>();

  static {
    plannerOf = (introspector, log) => ({
      planFor: (type, source) =>
        source ? introspector.#newPlan(type, readMappingFile(source), log) : introspector.#planFor(type, log),
      report: (problem) => introspector.#report(problem, log),
    });
  }

  constructor(configuration = new IntrospectionConfiguration()) {
    this.#configuration = configuration;
  }

  getConfiguration(): IntrospectionConfiguration {
    return this.#configuration;
  }

  setConfiguration(configuration: IntrospectionConfiguration): void {
    this.#configuration = configuration;
  }

  getLog(): Log {
    return this.#log ?? STANDARD_ERROR;
  }

  /** Where problems in mapping files go, in place of the writer's log. */
  setLog(log: Log): void {
    this.#log = log;
  }

  /** The settings of a class, or of a bean's class. */
  introspect(classOrBean: object): XMLBeanInfo {
    return this.#planFor(typeof classOrBean === 'function' ? classOrBean : classOf(classOrBean), STANDARD_ERROR);
  }

  /**
   * Gives a class a mapping file, in place of any that lies beside it.
   * @throws FileNotFoundException
   */
  register(type: Class, source: InputSource | MappingSource): void {
    const file = readMappingFile(source instanceof InputSource ? source : new InputSource(source));
    this.#plans.set(type, this.#newPlan(type, file, STANDARD_ERROR));
  }

  #planFor(type: AnyClass, log: Log): ClassPlan {
    if (!this.#plans.has(type)) this.#plans.set(type, this.#newPlan(type, findMappingFile(type), log));
    return this.#plans.get(type)!;
  }

  #newPlan(type: AnyClass, file: MappingFile | null, log: Log): ClassPlan {
    for (const problem of file?.problems ?? []) this.#report(problem, log);
    // As in Betwixt, this holds for each class that is first met from now on. Documents in use depend on that.
    const asAttributes = file?.mapping?.attributesForPrimitives;
    if (asAttributes != null) this.#configuration.setAttributesForPrimitives(asAttributes);
    return new ClassPlan(
      (type.prototype as object | undefined) ?? null,
      file?.mapping?.root ?? null,
      this.#configuration,
    );
  }

  #report(problem: Problem, writersLog: Log): void {
    const message = formatProblem(problem);
    if (this.#reported.has(message)) return;
    this.#reported.add(message);
    (this.#log ?? writersLog)[problem.severity === 'error' ? 'error' : 'warn'](message);
  }
}

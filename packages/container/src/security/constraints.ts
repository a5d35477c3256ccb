import { PatternTable } from '../mapping/pattern-table.js';
import type { ConstraintModel, ResourceCollectionModel, WebAppModel } from '../model/web-app.js';

/** What a request must satisfy. */
export interface Requirement {
  /** Null lets anyone in and an empty set nobody; `**` is any user who has logged in. */
  readonly roles: ReadonlySet<string> | null;
  readonly confidential: boolean;
}

interface Rule {
  readonly collection: ResourceCollectionModel;
  readonly constraint: ConstraintModel;
}

const NOBODY: Requirement = { roles: new Set(), confidential: false };
const ANYONE: Requirement = { roles: null, confidential: false };

function covers({ methods, omittedMethods }: ResourceCollectionModel, method: string): boolean {
  return methods.length > 0 ? methods.includes(method) : !omittedMethods.includes(method);
}

/** An application's security constraints, combined as Servlet 6.1, 13.8 says. */
export class Constraints {
  readonly #table = new PatternTable<Rule[]>();
  readonly #model: WebAppModel;
  readonly #allRoles: readonly string[];

  constructor(model: WebAppModel) {
    this.#model = model;
    // As on Tomcat, a role that a constraint names counts as declared.
    const named = model.constraints.flatMap(({ roles }) => roles ?? []).filter((role) => !role.startsWith('*'));
    this.#allRoles = [...model.roles, ...named];
    const byPattern = new Map<string, Rule[]>();
    for (const constraint of model.constraints) {
      for (const collection of constraint.collections) {
        for (const { value } of collection.urlPatterns)
          byPattern.set(value, [...(byPattern.get(value) ?? []), { collection, constraint }]);
      }
    }
    for (const [pattern, rules] of byPattern) this.#table.set(pattern, rules);
  }

  /** Only the best-matching pattern counts, whatever the method. Null if no pattern matches. */
  find(path: string, method: string): Requirement | null {
    return this.#combine(this.#table.best(path), method);
  }

  /** What a folder requires in its own right, on top of what the welcome file that it shows does. */
  findForFolder(folder: string, method: string): Requirement | null {
    return this.#combine(this.#table.exact(folder), method);
  }

  #combine(rules: readonly Rule[] | undefined, method: string): Requirement | null {
    if (rules === undefined) return null;
    const constraints = rules
      .filter(({ collection }) => covers(collection, method))
      .map(({ constraint }) => constraint);
    if (constraints.length === 0) return this.#model.denyUncoveredMethods ? NOBODY : ANYONE;
    if (constraints.some(({ roles }) => roles?.length === 0)) return NOBODY;
    const confidential = constraints.every((constraint) => constraint.confidential);
    if (constraints.some(({ roles }) => roles === null)) return { roles: null, confidential };
    const named = constraints.flatMap(({ roles }) => roles!);
    return { roles: new Set(named.flatMap((role) => (role === '*' ? this.#allRoles : [role]))), confidential };
  }

  /** False for a path that only uncovered methods reach. */
  static isConstraining(requirement: Requirement): boolean {
    return requirement !== ANYONE;
  }
}

import type { Expression, Routine, Statement } from '../../model/tree.js';

/** The expressions after which a routine does nothing but return. */
export function tailCalls(routine: Routine): Set<Expression> {
  const found = new Set<Expression>();
  const visitAll = (body: readonly Statement[], isLast: boolean, breakEnds: boolean): void =>
    body.forEach((statement, index) => {
      const next = body[index + 1];
      const ends = next
        ? (next.kind === 'return' && !next.value) || (breakEnds && next.kind === 'break' && !next.label)
        : isLast;
      visit(statement, ends, breakEnds);
    });
  const visit = (statement: Statement | null, isLast: boolean, breakEnds: boolean): void => {
    switch (statement?.kind) {
      case 'evaluate':
        if (isLast) found.add(statement.value);
        break;
      case 'block':
        visitAll(statement.body, isLast, breakEnds);
        break;
      case 'if':
        visit(statement.then, isLast, breakEnds);
        visit(statement.otherwise, isLast, breakEnds);
        break;
      case 'switch':
        statement.cases.forEach(({ body, isRule }, index) =>
          visitAll(body, isLast && (isRule || index === statement.cases.length - 1), isLast),
        );
        break;
      case 'while':
      case 'do':
      case 'for':
      case 'forEach':
        visit(statement.body, false, false);
        break;
      case 'try':
        // A failure in the body would have to be caught here, but one in a `catch` need not.
        if (statement.cleanUp) break;
        if (statement.catches.length + statement.resources.length === 0) visit(statement.body, isLast, breakEnds);
        for (const clause of statement.catches) visit(clause.body, isLast, breakEnds);
    }
  };
  visitAll(routine.body, true, false);
  return found;
}

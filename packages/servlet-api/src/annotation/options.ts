import { type Class, IllegalArgumentException } from '@nodelet/java';
import { didYouMean } from '@nodelet/support/problems';

export type ClassDecorator = (type: Class, context?: ClassDecoratorContext) => void;

/** An annotation's array member takes a lone value too. */
export type OneOrMany<T> = T | readonly T[];

export function listOf<T>(values: OneOrMany<T> | undefined): T[] {
  return ([] as T[]).concat(values ?? []);
}

/** Classes run without a type check, so a misspelt option would otherwise pass in silence. */
export function checkOptions(decorator: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const advice = didYouMean(unknown, known) || ` It takes ${known.join(', ')}.`;
  throw new IllegalArgumentException(`@${decorator} has no option "${unknown}".${advice}`);
}

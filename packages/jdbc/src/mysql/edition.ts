/** Three Java drivers speak to these servers, and they differ. This tells which one an application was written for. */

/** Connector/J 5.1, Connector/J 8 and later, or MariaDB's. */
export type Edition = '5' | '8' | 'mariadb';

const named = new Set<Edition>();

/** Notes that code has named a class of this edition. */
export function noteEdition(edition: Edition): void {
  named.add(edition);
}

/** That of a `jdbc:mysql:` URL that does not say. */
export function likelyEdition(): Edition {
  return named.has('5') && !named.has('8') ? '5' : '8';
}

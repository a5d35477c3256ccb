/** The stored forms of a password that Tomcat's credential handlers know. */
import { createHash, getHashes, pbkdf2, pbkdf2Sync, timingSafeEqual } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Awaitable } from '@nodelet/servlet-api';
import { andThen } from '@nodelet/servlet-api/internal/awaitable';

export interface PasswordHash {
  /** Hashes of equal cost take the same work to refuse a password. */
  readonly cost: string;
  /** With `atOnce` it blocks, and returns no promise. */
  matches(password: string, atOnce: boolean): Awaitable<boolean>;
}

/** The stored text is a hash, but not one that can be checked. The message gives the remedy, and never the text. */
export class UnusableHashError extends Error {}

const MAX_ITERATIONS = 10_000_000;
const ROUNDS_PER_TURN = 1000;

/** A stored hash does not name its algorithm, so each that gives so many bytes is tried. */
const DIGESTS_BY_LENGTH = new Map([
  [16, ['md5']],
  [20, ['sha1']],
  [28, ['sha224', 'sha512-224', 'sha3-224']],
  [32, ['sha256', 'sha512-256', 'sha3-256']],
  [48, ['sha384', 'sha3-384']],
  [64, ['sha512', 'sha3-512']],
]);
const PBKDF2_DIGESTS = ['sha512', 'sha256', 'sha1', 'sha384', 'sha224'];

type Derivation = (password: string, atOnce: boolean) => Awaitable<Buffer>;

function anyOf(cost: string, expected: Buffer, derivations: Derivation[]): PasswordHash {
  const matchesFrom = (index: number, password: string, atOnce: boolean): Awaitable<boolean> =>
    index < derivations.length &&
    andThen(
      derivations[index](password, atOnce),
      (derived) => timingSafeEqual(derived, expected) || matchesFrom(index + 1, password, atOnce),
    );
  return { cost, matches: (password, atOnce) => matchesFrom(0, password, atOnce) };
}

function iterate(algorithm: string, input: Buffer, iterations: number, atOnce: boolean): Awaitable<Buffer> {
  const rounds = atOnce ? iterations : Math.min(iterations, ROUNDS_PER_TURN);
  let result = input;
  for (let round = 0; round < rounds; round++) result = createHash(algorithm).update(result).digest();
  return rounds === iterations
    ? result
    : nextTurn().then(() => iterate(algorithm, result, iterations - rounds, atOnce));
}

/** `salt$iterations$hash`, of which a bare digest is the case with no salt and one iteration. */
function salted(saltHex: string, iterations: number, hashHex: string): PasswordHash {
  const [salt, expected] = [Buffer.from(saltHex, 'hex'), Buffer.from(hashHex, 'hex')];
  const available = getHashes();
  const derivations = (DIGESTS_BY_LENGTH.get(expected.length) ?? [])
    .filter((name) => available.includes(name))
    .map(
      (name): Derivation =>
        (password, atOnce) =>
          iterate(name, Buffer.concat([salt, Buffer.from(password)]), iterations, atOnce),
    );
  // Java's PBKDF2 insists on a salt.
  const keyed = salt.length > 0 ? PBKDF2_DIGESTS : [];
  for (const name of keyed) {
    derivations.push((password, atOnce) =>
      (atOnce ? pbkdf2Sync : promisify(pbkdf2))(password, salt, iterations, expected.length, name),
    );
  }
  const isWhole = salt.length * 2 === saltHex.length && expected.length * 2 === hashHex.length;
  if (!isWhole || expected.length < 8 || expected.length > 512 || derivations.length === 0) {
    throw new UnusableHashError('its salt or hash has an impossible length. Copy the whole of it again.');
  }
  if (iterations < 1 || iterations > MAX_ITERATIONS) {
    throw new UnusableHashError(`its iterations are not from 1 to ${MAX_ITERATIONS}. Hash the password again.`);
  }
  return anyOf(`${derivations.length} ${iterations} ${expected.length}`, expected, derivations);
}

/** The forms of LDAP: the digest of password and salt, then the salt, in Base64. */
function ldap(scheme: string, base64: string): PasswordHash {
  const [algorithm, length] = scheme === 'MD5' ? ['md5', 16] : ['sha1', 20];
  const bytes = Buffer.from(base64, 'base64');
  if (scheme === 'SSHA' ? bytes.length < length : bytes.length !== length) {
    throw new UnusableHashError(`it is not as long as a {${scheme}} hash. Copy the whole of it again.`);
  }
  const digest = (password: Buffer): Buffer =>
    createHash(algorithm).update(password).update(bytes.subarray(length)).digest();
  // Directories hash UTF-8, and Tomcat ISO-8859-1.
  return anyOf(scheme, bytes.subarray(0, length), [
    (password) => digest(Buffer.from(password)),
    (password) => digest(Buffer.from(password, /[\u0100-\uffff]/.test(password) ? 'utf8' : 'latin1')),
  ]);
}

/**
 * The hash that a stored password is, or null if it is plain. Whatever looks like a hash is taken for one, so that a
 * hash never serves as the password.
 *
 * @throws UnusableHashError
 */
export function parsePasswordHash(stored: string): PasswordHash | null {
  const text = stored.replace(/\s/g, '');
  if (/^[\da-f]+$/i.test(text) && DIGESTS_BY_LENGTH.has(text.length / 2)) return salted('', 1, text);
  const parts = /^([\da-f]*)\$(\d+)\$([\da-f]{8,})$/i.exec(text);
  if (parts) return salted(parts[1], Number(parts[2]), parts[3]);
  const tagged = /^\{(MD5|SHA|SSHA)\}(.*)$/i.exec(text);
  if (tagged) return ldap(tagged[1].toUpperCase(), tagged[2]);
  if (
    /^(\{[\w-]{3,20}\}.{13}|\$(\d[a-z]?|y|apr1|argon2\w+|scrypt|pbkdf2[\w-]*)\$.{13})|[\da-f]{16}\$\d+\$|:[\da-f]*\$\d+\$/i.test(
      text,
    )
  ) {
    throw new UnusableHashError("it looks like a hash, but of no known form. Make one with Tomcat's digest.sh.");
  }
  return null;
}

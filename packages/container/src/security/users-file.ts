import { didYouMean, type Problems } from '@nodelet/support/problems';
import { readXmlFile, type XmlElement } from '@nodelet/support/xml';
import { dirname } from 'node:path';
import { substitute } from '../descriptor/variables.js';
import { MemoryRealm, type Account } from './memory-realm.js';
import { parsePasswordHash, UnusableHashError } from './password-hash.js';
import type { Realm } from '../settings/realm.js';

const ATTRIBUTES = new Map([
  ['role', ['rolename', 'name', 'description']],
  ['group', ['groupname', 'name', 'roles', 'description']],
  ['user', ['username', 'name', 'password', 'roles', 'groups', 'fullName', 'fullname']],
]);

class UsersReader {
  constructor(private readonly problems: Problems) {}

  read(root: XmlElement): Account[] {
    for (const element of root.children) this.#checkNames(element);
    const groups = new Map<string, string[]>();
    for (const element of root.childrenNamed('group')) {
      const name = this.#nameOf(element);
      if (name) groups.set(name, this.#list(element, 'roles'));
    }
    const accounts = new Map<string, Account>();
    for (const element of root.childrenNamed('user')) {
      const name = this.#nameOf(element);
      if (!name) continue;
      if (accounts.delete(name)) {
        this.problems.warning(element.at, `user "${name}" is given twice, and the last counts. Remove one.`);
      }
      const user = Object.freeze({ name, roles: Object.freeze(this.#rolesOf(element, groups)) });
      const password = this.#passwordOf(element, name);
      if (password !== null) accounts.set(name, { user, password });
    }
    return [...accounts.values()];
  }

  #checkNames({ name, attributes, children, at }: XmlElement): void {
    const known = ATTRIBUTES.get(name);
    if (!known) {
      const remedy = didYouMean(name, ATTRIBUTES.keys()) || ' Use <user>, <group> or <role>.';
      return this.problems.warning(at, `<${name}> is unknown and is ignored.${remedy}`);
    }
    for (const attribute of attributes.keys()) {
      if (known.includes(attribute) || attribute.startsWith('xmlns')) continue;
      const remedy = didYouMean(attribute, known) || ' Remove it.';
      this.problems.warning(at, `<${name}> has no attribute "${attribute}".${remedy}`);
    }
    for (const child of children) {
      this.problems.warning(child.at, `<${child.name}> is ignored inside <${name}>. End the <${name}> before it.`);
    }
  }

  /** Null if it is missing, or names a variable that is not set: `${PASSWORD}` must not become the password. */
  #attribute({ attributes, at }: XmlElement, name: string): string | null {
    const written = attributes.get(name);
    if (written === undefined) return null;
    const unset: string[] = [];
    const value = substitute(written, process.env, (variable) => unset.push(variable));
    for (const variable of unset) {
      this.problems.error(at, `the ${name} needs the environment variable ${variable}. Set it.`);
    }
    return unset.length > 0 ? null : value;
  }

  #list(element: XmlElement, name: string): string[] {
    return (this.#attribute(element, name) ?? '').split(',').flatMap((item) => item.trim() || []);
  }

  #nameOf(element: XmlElement): string | undefined {
    const key = `${element.name}name`;
    const name = (this.#attribute(element, key) ?? this.#attribute(element, 'name'))?.trim();
    if (!name) this.problems.error(element.at, `<${element.name}> has no name. Add ${key}="…".`);
    return name;
  }

  #rolesOf(user: XmlElement, groups: Map<string, string[]>): string[] {
    const inherited = this.#list(user, 'groups').flatMap((group) => {
      if (!groups.has(group)) {
        const remedy = didYouMean(group, groups.keys()) || ' Add a <group> for it.';
        this.problems.warning(user.at, `group "${group}" is not declared, so it gives no roles.${remedy}`);
      }
      return groups.get(group) ?? [];
    });
    return [...new Set([...this.#list(user, 'roles'), ...inherited])];
  }

  #passwordOf(user: XmlElement, name: string): Account['password'] | null {
    if (!user.attributes.has('password')) {
      this.problems.warning(user.at, `user "${name}" has no password and cannot log in. Add password="…".`);
    }
    const stored = this.#attribute(user, 'password');
    if (stored === null) return null;
    if (stored === '') this.problems.warning(user.at, `anyone can log in as "${name}". Give a password.`);
    try {
      return parsePasswordHash(stored) ?? stored;
    } catch (error) {
      if (!(error instanceof UnusableHashError)) throw error;
      this.problems.error(user.at, `the password of "${name}" cannot be used: ${error.message}`);
      return null;
    }
  }
}

/** Reads a `tomcat-users.xml`. It never throws for bad input; a file that is not well-formed lets nobody in. */
export function readUsersFile(file: string, problems: Problems): Realm {
  const document = readXmlFile(file, { root: dirname(file) }, problems);
  if (!document?.complete) return new MemoryRealm([]);
  const { root } = document;
  if (root.name === 'tomcat-users') return new MemoryRealm(new UsersReader(problems).read(root));
  problems.error(root.at, `the root element is <${root.name}>, not <tomcat-users>. Check that this is the right file.`);
  return new MemoryRealm([]);
}

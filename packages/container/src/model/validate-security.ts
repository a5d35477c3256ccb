import { didYouMean, type Location, type Problems } from '@nodelet/support/problems';
import { checkPath, checkPattern, guessName } from './validate-values.js';
import type { LoginModel, ResourceCollectionModel, WebAppModel } from './web-app.js';

const AUTH_METHODS = ['BASIC', 'FORM', 'NONE'];

function checkLogin({ at, authMethod, loginPage, errorPage }: LoginModel, problems: Problems): void {
  if (authMethod && !AUTH_METHODS.includes(authMethod.value)) {
    const guess = didYouMean(authMethod.value, AUTH_METHODS);
    problems.error(authMethod.at, `auth-method "${authMethod.value}" cannot be enforced. Use BASIC or FORM.${guess}`);
  }
  if (authMethod?.value === 'FORM' && !(loginPage && errorPage)) {
    const missing = [loginPage ? [] : 'a form-login-page', errorPage ? [] : 'a form-error-page'].flat().join(' and ');
    problems.error(at, `FORM login lacks a page. Give it a form-login-config with ${missing}.`);
  }
  checkPath('form-login-page', loginPage, problems);
  checkPath('form-error-page', errorPage, problems);
}

function checkRoles(model: WebAppModel, problems: Problems): void {
  const known = new Set([...model.roles, '*', '**']);
  const check = (role: string, at: Location): void => {
    if (known.has(role)) return;
    known.add(role);
    const guess = guessName(role, model.roles, problems);
    problems.warning(at, `role "${role}" is not declared. Add a security-role for it.${guess}`);
  };
  for (const { roles, at } of model.constraints) for (const role of roles ?? []) check(role, at);
  for (const { roleRefs, at } of model.servlets) for (const role of roleRefs.values()) check(role, at);
}

/** The methods that none of the collections of one pattern covers, in words, or null if all are covered. */
function uncovered(collections: ResourceCollectionModel[]): string | null {
  if (collections.some(({ methods, omittedMethods }) => methods.length + omittedMethods.length === 0)) return null;
  const named = new Set(collections.flatMap(({ methods }) => methods));
  const omissions = collections.map(({ omittedMethods }) => omittedMethods).filter((list) => list.length > 0);
  if (omissions.length === 0) return `every method but ${[...named].join(', ')}`;
  const left = omissions[0].filter((method) => !named.has(method) && omissions.every((list) => list.includes(method)));
  return left.length > 0 ? left.join(', ') : null;
}

function checkCollections(model: WebAppModel, problems: Problems): void {
  const byPattern = new Map<string, { at: Location; collections: ResourceCollectionModel[] }>();
  for (const { at, collections } of model.constraints) {
    for (const collection of collections) {
      if (collection.methods.length > 0 && collection.omittedMethods.length > 0) {
        problems.error(at, 'a web-resource-collection has both http-method and http-method-omission. Keep one kind.');
      }
      for (const pattern of collection.urlPatterns) {
        checkPattern(pattern, problems);
        if (!byPattern.has(pattern.value)) byPattern.set(pattern.value, { at: pattern.at, collections: [] });
        byPattern.get(pattern.value)!.collections.push(collection);
      }
    }
  }
  if (model.denyUncoveredMethods) return;
  // One warning for all the patterns that leave the same methods open.
  const gaps = new Map<string, { at: Location; patterns: string[] }>();
  for (const [pattern, { at, collections }] of byPattern) {
    const methods = uncovered(collections);
    if (methods === null) continue;
    if (!gaps.has(methods)) gaps.set(methods, { at, patterns: [] });
    gaps.get(methods)!.patterns.push(`"${pattern}"`);
  }
  for (const [methods, { at, patterns }] of gaps) {
    const remedy = 'Name no methods, or add <deny-uncovered-http-methods/>.';
    problems.warning(
      at,
      `the constraints on ${patterns.join(', ')} leave ${methods} uncovered, so open to anyone. ${remedy}`,
    );
  }
}

/** What cannot be enforced is an error, so that an application never runs with less protection than it asked for. */
export function validateSecurity(model: WebAppModel, problems: Problems): void {
  if (model.login) checkLogin(model.login, problems);
  checkRoles(model, problems);
  checkCollections(model, problems);
  for (const { value, at } of model.session.trackingModes) {
    if (value === 'SSL') problems.error(at, 'tracking-mode SSL cannot be enforced. Use COOKIE, with a secure cookie.');
  }
}

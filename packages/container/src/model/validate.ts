import type { Problems } from '@nodelet/support/problems';
import { checkPath, checkPattern, guessName } from './validate-values.js';
import { validateSecurity } from './validate-security.js';
import type { ComponentModel, Located, ServletMappingModel, WebAppModel } from './web-app.js';

type Kind = 'servlet' | 'filter';

const DECORATOR = { servlet: '@WebServlet', filter: '@WebFilter' };
/** A decorated class that gives no name is known by its qualified name. */
const CLASS_NAME = /^([\w$]+\.)+[A-Z][\w$]*$/;

/** The servlets or the filters of a model. */
class Components {
  readonly #names: Set<string>;

  constructor(
    private readonly kind: Kind,
    components: ComponentModel[],
    private readonly problems: Problems,
    /** Whether decorators that were not seen may add to the model. */
    private readonly open: boolean,
  ) {
    this.#names = new Set(components.map(({ name }) => name));
  }

  has(name: string): boolean {
    return this.#names.has(name);
  }

  reportNoClass({ name, at }: ComponentModel): void {
    const { kind } = this;
    const remedy = kind === 'servlet' ? 'Add a servlet-class or a jsp-file' : 'Add a filter-class';
    const unless = this.open ? `, unless a class has ${DECORATOR[kind]} with this name` : '';
    this.problems[this.open ? 'warning' : 'error'](at, `${kind} "${name}" has no class. ${remedy}${unless}.`);
  }

  checkReference({ value, at }: Located, severity: 'error' | 'warning' = 'error'): void {
    if (this.has(value)) return;
    const { kind } = this;
    const guess = guessName(value, this.#names, this.problems);
    let remedy = guess || ` Declare it in a <${kind}>, or remove the mapping.`;
    if (this.open && !guess) remedy += ` If ${DECORATOR[kind]} declares it, check the application's folder instead.`;
    const excused = this.open && !guess && CLASS_NAME.test(value);
    this.problems[excused ? 'warning' : severity](at, `no ${kind} is named "${value}".${remedy}`);
  }
}

function checkServletMappings(model: WebAppModel, servlets: Components, problems: Problems): void {
  const owners = new Map<string, ServletMappingModel>();
  const checked = new Set<Located>();
  for (const mapping of model.servletMappings) {
    const { servletName, pattern } = mapping;
    if (!checked.has(servletName)) servlets.checkReference(servletName);
    checked.add(servletName);
    checkPattern(pattern, problems);
    const first = owners.get(pattern.value) ?? mapping;
    owners.set(pattern.value, first);
    if (first.servletName.value === servletName.value) continue;
    const { file, line } = first.pattern.at;
    problems.error(
      pattern.at,
      `url-pattern "${pattern.value}" is mapped to both "${first.servletName.value}" (${file}:${line}) ` +
        `and "${servletName.value}". Keep one of the two.`,
    );
  }
}

/**
 * Checks a finished model for all that its parts cannot know alone. With `classesUnknown`, the classes were not looked
 * at, so what only a decorator could plausibly supply is a warning: a missing class, or a name that is a class name.
 */
export function validate(model: WebAppModel, problems: Problems, options: { classesUnknown?: boolean } = {}): void {
  const open = options.classesUnknown === true && !model.metadataComplete;
  const servlets = new Components('servlet', model.servlets, problems, open);
  const filters = new Components('filter', model.filters, problems, open);

  for (const servlet of model.servlets) {
    if (!servlet.className && !servlet.jspFile) servlets.reportNoClass(servlet);
    checkPath('jsp-file', servlet.jspFile, problems);
  }
  for (const filter of model.filters) if (!filter.className) filters.reportNoClass(filter);
  checkServletMappings(model, servlets, problems);
  for (const { filterName, urlPatterns, servletNames } of model.filterMappings) {
    filters.checkReference(filterName);
    for (const pattern of urlPatterns) checkPattern(pattern, problems);
    for (const name of servletNames) if (name.value !== '*') servlets.checkReference(name, 'warning');
  }
  for (const { location } of model.errorPages) checkPath('error-page location', location, problems);
  // The valid patterns of a group are among the servlet mappings.
  const mapped = new Set(model.servletMappings.map(({ pattern }) => pattern.value));
  for (const pattern of model.jspPropertyGroups.flatMap((group) => group.urlPatterns)) {
    if (!mapped.has(pattern.value)) checkPattern(pattern, problems);
  }
  validateSecurity(model, problems);
}

import type { TagLibrary } from '../../taglib/library.js';

const REQUIRED = { required: true };
const DEFERRED = { deferred: true };
const VARIABLE = { var: { literal: true }, scope: { literal: true } };
const LOOP = { begin: {}, end: {}, step: {}, var: { literal: true }, varStatus: { literal: true } };

/** These tags have no handlers: `compiler/core-tags.ts` writes their work into the page. */
export const CORE: TagLibrary = {
  tags: {
    catch: { body: 'JSP', attributes: { var: { literal: true } } },
    choose: { body: 'JSP', attributes: {} },
    forEach: { body: 'JSP', attributes: { items: DEFERRED, ...LOOP } },
    forTokens: { body: 'JSP', attributes: { items: { ...REQUIRED, ...DEFERRED }, delims: REQUIRED, ...LOOP } },
    if: { body: 'JSP', attributes: { test: REQUIRED, ...VARIABLE } },
    import: {
      body: 'JSP',
      attributes: { url: REQUIRED, context: {}, charEncoding: {}, varReader: { literal: true }, ...VARIABLE },
    },
    otherwise: { body: 'JSP', attributes: {} },
    out: { body: 'JSP', attributes: { value: REQUIRED, default: {}, escapeXml: {} } },
    param: { body: 'JSP', attributes: { name: REQUIRED, value: {} } },
    redirect: { body: 'JSP', attributes: { url: {}, context: {} } },
    remove: { body: 'empty', attributes: { ...VARIABLE, var: { literal: true, required: true } } },
    set: { body: 'JSP', attributes: { value: DEFERRED, target: {}, property: {}, ...VARIABLE } },
    url: { body: 'JSP', attributes: { value: {}, context: {}, ...VARIABLE } },
    when: { body: 'JSP', attributes: { test: REQUIRED } },
  },
};

import { at, calls, FORM, post } from './support/steps.js';

export default {
  app: 'latin',
  sections: {
    3.13: {
      'request-character-encoding decodes a form': post(FORM, 'x=%E9', 'req.getCharacterEncoding req.getParameter(x)'),
      "the client's charset overrides request-character-encoding": post(
        `${FORM};charset=UTF-8`,
        'x=%C3%A9',
        'req.getParameter(x)',
      ),
      'request-character-encoding leaves the path and query alone': at(
        'GET /a/%C3%A9?x=%C3%A9',
        'req.paths req.getParameter(x)',
      ),
    },
    '4.4.5': {
      'the context reports what an older descriptor declares': calls(
        'ctx.encodings ctx.effectiveVersion ctx.getServletContextName',
      ),
    },
    5.6: {
      'response-character-encoding is the default of the writer': calls('res.setContentType(text/plain) out.print(é)'),
    },
  },
};

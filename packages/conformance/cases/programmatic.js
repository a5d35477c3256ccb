import { as, at, calls, field, upload } from './support/steps.js';

export default {
  app: 'programmatic',
  sections: {
    4.4: {
      'a context parameter is set only if it is new': calls(
        'ctx.startup(setting) ctx.getInitParameter(added) ctx.getInitParameter(declared)',
      ),
    },
    '4.4.1': {
      'a servlet is added by the name of its class, with several mappings': ['GET /by-name', 'GET /x.named'],
      'a servlet is added by its class': 'GET /by-class',
      'a servlet is added as an instance, and loaded at start-up': ['GET /eager', calls('ctx.startup(eager)')],
      'an init parameter is set only if it is new': at('GET /by-name', {
        byName: 'ctx.startup(parameter) config.getInitParameter(colour)',
      }),
      'one taken pattern stops all of addMapping': [calls('ctx.startup(mapping)'), 'GET /never'],
      'a servlet name must be free, and not empty': calls('ctx.startup(servlet)'),
      'a declared servlet gets another mapping': 'GET /also-a',
      'async support is off unless it is set': [
        at('GET /by-name', { byName: 'async.isSupported' }),
        at('GET /by-class', { byClass: 'async.isSupported' }),
      ],
      'a multipart configuration is set': upload('byClass', [field('x', '1')], 'in.getParts', {
        request: 'POST /by-class',
      }),
      'added servlets have registrations': calls(
        'ctx.getServletRegistration(byName) ctx.getServletRegistration(eager)',
      ),
    },
    '4.4.2': {
      'isMatchAfter places a filter before or after the declared ones': 'GET /a/filtered',
      'a filter is mapped by servlet name and dispatcher type': calls('forward(/by-class)'),
      'a filter name must be free': calls('ctx.startup(filter) ctx.getFilterRegistration(onForward)'),
    },
    '4.4.3': { 'a context listener cannot add another': calls('ctx.startup(context)') },
    '4.4.4': {
      'an added listener hears a session that was configured in code': calls(
        'session.get session.getMaxInactiveInterval',
      ),
    },
    '4.4.5': { 'the response encoding is set in code': calls('res.setContentType(text/plain) out.print(€)') },
    '13.4.2': {
      'setServletSecurity constrains the mappings': [
        'GET /guarded',
        as('clerk', 'GET /guarded'),
        as('admin', 'GET /guarded'),
      ],
      'a method constraint overrides the general one': 'OPTIONS /guarded',
    },
  },
};

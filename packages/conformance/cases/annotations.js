import { as, at, calls, file, upload } from './support/steps.js';

const PARAMETERS = 'config.getInitParameterNames';

export default {
  app: 'annotations',
  sections: {
    '8.1.1': {
      'a servlet has several patterns': ['GET /detailed/x', 'GET /x.detail'],
      'loadOnStartup and asyncSupported take effect': at('GET /detailed', {
        detailed: 'ctx.startupInOrder async.isSupported',
      }),
      'the class under another name is another servlet, without the annotation': at('GET /second', {
        second: `${PARAMETERS} async.isSupported`,
      }),
      'an annotated servlet has a registration': calls('ctx.getServletRegistration(detailed)'),
    },
    '8.1.2': {
      'unnamed servlets and filters take the name of their class, and declared filters come first': 'GET /unnamed',
      'a filter has servlet names and dispatcher types': calls('include(/detailed)'),
    },
    '8.1.3': {
      'init parameters are passed': at('GET /detailed', {
        detailed: 'config.getInitParameter(colour) config.getInitParameter(size)',
      }),
    },
    '8.1.4': { 'a listener is found': calls('ctx.getAttribute(started)') },
    '8.1.5': {
      'MultipartConfig allows parts': upload('upload', [file('f', 'a.txt', 'small')], 'in.getParts'),
      'MultipartConfig limits a file': upload('upload', [file('f', 'a.txt', 'more than ten bytes')], 'in.getParts'),
      'MultipartConfig holds for a declared servlet too': upload(
        'secondUpload',
        [file('f', 'a.txt', 'small')],
        'in.getParts',
        { request: 'POST /second-upload' },
      ),
    },
    '8.2.3': {
      "the descriptor's patterns replace those of a servlet": ['GET /merged', 'GET /merged-by-annotation'],
      'init parameters add up, and the descriptor wins': at('GET /merged', {
        merged: `${PARAMETERS} config.getInitParameter(both)`,
      }),
      'what the descriptor does not say comes from the annotation': at('GET /merged', { merged: 'async.isSupported' }),
      "the descriptor's patterns replace those of a filter": ['GET /a/declared', 'GET /a/annotated'],
    },
    '13.4.1': {
      'HttpConstraint names the roles': ['GET /guarded', as('clerk', 'GET /guarded'), as('admin', 'GET /guarded')],
      'HttpMethodConstraint has roles of its own': as('clerk', 'POST /guarded'),
      'HttpMethodConstraint may open a method': 'OPTIONS /guarded',
      'HttpMethodConstraint may deny a method': as('admin', 'DELETE /guarded'),
      'ServletSecurity is inherited': 'GET /heir',
      'a constraint in the descriptor replaces the annotation on its pattern': as(
        'clerk',
        'DELETE /guarded-by-descriptor',
      ),
    },
  },
};

// These cases use up their servlets: they need a fresh deployment.
import { UNAVAILABLE } from './support/reasons.js';
import { at, differs } from './support/steps.js';

const stillBusy = (request) =>
  differs(request, UNAVAILABLE, { status: 503, headers: { 'retry-after': '{now + 60 min}' } });

export default {
  app: 'lifecycle',
  sections: {
    2.2: {
      'one instance serves every mapping of a declaration': ['GET /shared', 'GET /shared-too'],
      'two declarations of a class have an instance each': ['GET /twin', 'GET /twin', 'GET /otherTwin'],
    },
    '2.3.2': {
      'a servlet is initialized once, on its first request': ['GET /lazy', 'GET /lazy'],
      'a negative load-on-startup waits for a request': 'GET /negative',
      'a servlet loaded at start-up is not initialized again': 'GET /two',
      'init(config) can be overridden': 'GET /config',
    },
    '2.3.2.1': {
      'permanently unavailable in init is 404, with no destroy and no second try': ['GET /init-gone', 'GET /init-gone'],
      'temporarily unavailable in init is 503, with no second try': ['GET /init-busy', stillBusy('GET /init-busy')],
      'an exception in init is 500, each time': ['GET /init-broken', 'GET /init-broken'],
      'a failed init is tried again': ['GET /init-flaky', 'GET /init-flaky'],
    },
    '2.3.3.2': {
      'permanently unavailable in service destroys the servlet': [
        at('GET /leaving', { leaving: 'throw(gone)' }),
        'GET /leaving',
      ],
      'temporarily unavailable in service is 503 with Retry-After': [
        at('GET /resting', { resting: 'throw(busy)' }),
        stillBusy('GET /resting'),
      ],
      'another exception leaves the servlet in service': [
        at('GET /failing', { failing: 'throw(ServletException)' }),
        'GET /failing',
      ],
    },
    10.12: {
      'listeners start, then filters, then servlets by load-on-startup': at('GET /zero', {
        zero: 'ctx.startupInOrder',
      }),
    },
  },
};

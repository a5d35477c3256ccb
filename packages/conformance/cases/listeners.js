import { at, calls, differs } from './support/steps.js';

const heard = (request, run) => at(request, run, { headers: { 'X-Listen': 'yes' } });

export default {
  app: 'events',
  sections: {
    '11.3.3': {
      'context listeners start in declared order': calls('ctx.startupInOrder'),
      'request listeners begin in order and end in reverse, around filters': heard('GET /a/filtered', 'note(serving)'),
      'session listeners begin in order and end in reverse': calls('session.get session.invalidate'),
    },
    '11.2.1': {
      'a static file is a request too': heard('GET /note.txt'),
      'a forward and an include are no new requests': heard('GET /a', 'include(/b) forward(/b)'),
      'a request ends after its error page': heard('GET /a', 'res.sendError(409)'),
      'a request ends after an exception': heard('GET /a', 'throw(RuntimeException)'),
      'an async request ends once, after onComplete': heard('GET /a', {
        a: 'async.begin async.addListener(l) async.dispatch(/b)',
        b: 'note(dispatched)',
      }),
      'a replaced request attribute reports the old value': calls(
        'req.setAttribute(n, 1) req.setAttribute(n, 2) req.removeAttribute(n)',
      ),
      'a replaced context attribute reports the old value': calls(
        'ctx.setAttribute(n, 1) ctx.setAttribute(n, 2) ctx.removeAttribute(n)',
      ),
      'a replaced session attribute reports the old value': calls(
        'session.get session.setAttribute(n, 1) session.setAttribute(n, 2) session.removeAttribute(n)',
      ),
      'setting null is heard as a removal': calls(
        'req.setAttribute(n, 1) req.setAttribute(n, null) ctx.setAttribute(n, 1) ctx.setAttribute(n, null) session.get session.setAttribute(n, 1) session.setAttribute(n, null)',
      ),
      'removing what is not there is not heard': calls(
        'req.removeAttribute(n) ctx.removeAttribute(n) session.get session.removeAttribute(n)',
      ),
      'an attribute set in an include is heard once': at('GET /a', { a: 'include(/b)', b: 'req.setAttribute(n, 1)' }),
      'a changed id is heard, with no new session': [calls('session.get'), calls('session.changeId')],
    },
    7.4: {
      'a value hears that it is bound before listeners do': calls(
        'session.get session.bind(n, one) session.removeAttribute(n)',
      ),
      'a new value is bound before the old one is unbound': differs(
        calls('session.get session.bind(n, one) session.bind(n, two)'),
        'attributeReplaced reports the old value, as the API documents. Tomcat reports the new one if that is a binding listener.',
        { reworded: ['attributeReplaced n two', 'attributeReplaced n one'] },
      ),
      'setting the same value again does not bind it again': calls(
        'session.get session.bind(n, one) session.bindAgain(n)',
      ),
    },
    11.8: {
      'sessionDestroyed can read attributes, which are removed after it': calls(
        'session.get session.bind(n, one) session.invalidate',
      ),
    },
  },
};

import { at, calls, differs, given } from './support/steps.js';

const START = calls('session.get');

export default {
  app: 'core',
  sections: {
    '7.1.1': {
      'a new session sets a cookie, once': [calls('session.get session.get'), calls('session.get session.requested')],
      'an unknown id is not adopted': given(
        { Cookie: 'JSESSIONID=made-up' },
        'session.requested session.find session.get session.requested',
      ),
      'the valid one of several ids is used': [
        START,
        given({ Cookie: 'JSESSIONID=stale; JSESSIONID={session-1}; JSESSIONID=old' }, 'session.find session.requested'),
      ],
      'the name of the cookie is case-sensitive': [START, given({ Cookie: 'jsessionid={session-1}' }, 'session.find')],
      'the session cookie is among the cookies': [START, calls('req.getCookies')],
      'the session cookie survives a redirect': calls('session.get res.sendRedirect(/x)'),
      'the session cookie survives an error': calls('session.get res.sendError(404)'),
      'the session cookie and reset': calls('session.get res.reset'),
      'the session cookie survives an exception': calls('session.get throw(RuntimeException)'),
      'the session cookie has no configuration by default': calls('ctx.sessionCookie'),
    },
    '7.1.3': {
      'the default tracking modes': differs(
        calls('ctx.tracksBy(COOKIE) ctx.tracksBy(URL) session.get res.encodeURL(/core/a)'),
        'Session ids go in URLs, where they leak, only if tracking-mode asks for it. Tomcat rewrites URLs by default.',
        {
          journal: [
            'a: ctx.tracksBy(COOKIE) = true',
            'a: ctx.tracksBy(URL) = false',
            "a: session.get() = 'sid={session-1} new'",
            "a: res.encodeURL(/core/a) = '/core/a'",
          ],
        },
      ),
    },
    7.2: {
      'no session is made unless it is asked for': calls('session.find session.requested'),
      'a client that returns no cookie gets another session': [START, calls('session.get', { cookies: false })],
      'a session cannot start after a commit': calls('res.flushBuffer session.get session.find'),
      'a session can be joined after a commit': [START, calls('res.flushBuffer session.get')],
      'changeSessionId keeps the attributes and retires the old id': [
        calls('session.get session.setAttribute(n, 1)'),
        calls('session.changeId session.requested'),
        calls('session.find session.getAttribute(n)'),
        given({ Cookie: 'JSESSIONID={session-1}' }, 'session.find'),
      ],
      'changeSessionId of a new session sends one cookie': calls('session.get session.changeId session.getId'),
      'changeSessionId needs a session': calls('session.changeId'),
      'an invalidated session is gone': [
        START,
        calls('session.find session.invalidate session.find session.requested'),
        calls('session.find'),
      ],
      'an invalidated session refuses most calls': calls(
        'session.get session.invalidate session.getAttribute(n) session.setAttribute(n, 1) session.getAttributeNames session.isNew session.invalidate session.getId session.getMaxInactiveInterval',
      ),
      'a new session can follow an invalidated one': [
        calls('session.get session.setAttribute(n, 1)'),
        calls('session.find session.invalidate session.get session.getAttribute(n)'),
      ],
      'two sessions in one request send one cookie': calls(
        'res.addCookie(a, 1) session.get session.invalidate session.get',
      ),
    },
    7.3: {
      'a forward shares the session': at('GET /a', {
        a: 'session.get session.setAttribute(n, 1) forward(/b)',
        b: 'session.find session.getAttribute(n)',
      }),
    },
    7.4: {
      'attributes last across requests and servlets': [
        calls('session.get session.setAttribute(n, 1) session.setAttribute(m, 2)'),
        at('GET /b', {
          b: 'session.find session.getAttribute(n) session.removeAttribute(n) session.getAttributeNames',
        }),
      ],
      'another client does not see the attributes': [
        calls('session.get session.setAttribute(n, 1)'),
        calls('session.get session.getAttribute(n)', { cookies: false }),
      ],
      'a session attribute needs a name': calls('session.get session.setAttribute(null, 1) session.getAttribute(null)'),
    },
    7.5: {
      'the default timeout is 30 minutes': calls('session.get session.getMaxInactiveInterval ctx.getSessionTimeout'),
      'an idle session expires': [
        calls('session.get session.setMaxInactiveInterval(1)'),
        calls('session.find session.requested', { pause: 1100 }),
      ],
      'an interval of zero or less never expires': [
        calls('session.get session.setMaxInactiveInterval(0)'),
        calls('session.find session.setMaxInactiveInterval(-1)'),
        calls('session.find session.getMaxInactiveInterval'),
      ],
    },
    7.6: {
      'a request counts as an access even if it does not ask for the session': [
        START,
        calls('sign', { pause: 60 }),
        calls('session.find session.wasAccessedAfterCreation(50)'),
      ],
    },
  },
};

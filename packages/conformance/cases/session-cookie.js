import { at, calls, given } from './support/steps.js';

export default {
  app: 'cookie-config',
  sections: {
    '7.1.1': {
      'cookie-config shapes the cookie': [calls('session.get'), calls('session.find')],
      'the context reports the cookie-config': calls('ctx.sessionCookie'),
      'JSESSIONID means nothing under another name': [
        calls('session.get'),
        given({ Cookie: 'JSESSIONID={session-1}' }, 'session.find session.requested'),
      ],
    },
    '7.1.3': {
      'tracking by cookie alone rewrites no URL': calls(
        'session.get res.encodeURL(/cookie-config/a) ctx.tracksBy(URL)',
      ),
      'tracking by cookie alone ignores an id in the URL': [
        calls('session.get'),
        at('GET /a;SHOPSID={session-1}', 'session.find session.requested', { cookies: false }),
      ],
    },
    7.5: { 'session-timeout is in minutes': calls('session.get session.getMaxInactiveInterval ctx.getSessionTimeout') },
  },
};

import { at, calls, given } from './support/steps.js';

export default {
  app: 'url-only',
  sections: {
    '7.1.4': {
      'tracking by URL alone sets no cookie': [
        calls('session.get res.encodeURL(a)'),
        at('GET /a;jsessionid={session-1}', 'session.find'),
      ],
      'tracking by URL alone ignores a cookie': [
        calls('session.get'),
        given({ Cookie: 'JSESSIONID={session-1}' }, 'session.find'),
      ],
    },
  },
};

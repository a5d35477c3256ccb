import { at, calls } from './support/steps.js';

const START = calls('session.get');
const encoded = (...urls) => calls(`session.get ${urls.map((url) => `res.encodeURL(${url})`).join(' ')}`);

export default {
  app: 'rewriting',
  sections: {
    '7.1.3': {
      'with no session a URL is left alone': calls('res.encodeURL(/rewriting/a)'),
      'the id goes before the query and the fragment': encoded('/rewriting/a?x=1#top', '/rewriting/a#top'),
      'a relative URL is rewritten': encoded('next', './a/b'),
      'an absolute URL of the application is rewritten': encoded(
        'http://example.test/rewriting/a',
        'http://example.test:80/rewriting/a',
      ),
      'a URL of another host, port or scheme is left alone': encoded(
        'http://other.test/rewriting/a',
        'http://example.test:81/rewriting/a',
        'https://example.test/rewriting/a',
        'mailto:a@example.test',
      ),
      'a URL outside the application is left alone': encoded('/other/a', '../other'),
      'a URL that is only a query or a fragment': encoded('?x=1', '#top'),
      'an empty URL and null': encoded('', 'null'),
      'a redirect URL is rewritten': calls('session.get res.encodeRedirectURL(/rewriting/a?x=1)'),
      'a client that returns the cookie gets plain URLs': [START, calls('session.find res.encodeURL(/rewriting/a)')],
      'an id in the URL joins the session': [
        START,
        at('GET /a/x;jsessionid={session-1}?q=1', 'session.find session.requested req.paths res.encodeURL(y)', {
          cookies: false,
        }),
      ],
      'a cookie beats an id in the URL': [
        START,
        calls('session.get', { cookies: false }),
        at('GET /a;jsessionid={session-1}', 'session.find session.requested'),
      ],
      'an id in the query is no id': [START, at('GET /a?jsessionid={session-1}', 'session.find', { cookies: false })],
    },
    7.5: { 'a session-timeout of zero never expires': calls('session.get session.getMaxInactiveInterval') },
  },
};

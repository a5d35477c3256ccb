import { at } from './support/steps.js';

const PAGE = 'GET /private/x?q=1';
const logIn = (name, password = `${name}-pass`, request = 'POST /private/j_security_check') => ({
  request,
  form: `j_username=${name}&j_password=${password}`,
});

export default {
  app: 'form',
  sections: {
    '13.6.3': {
      'a constrained page is forwarded to the login page': PAGE,
      'a public page needs no login': 'GET /public/x',
      'a login leads back to the page, under a new session id': [PAGE, logIn('clerk'), PAGE, 'GET /private/y'],
      'a wrong password gives the error page, and can be corrected': [
        PAGE,
        logIn('clerk', 'wrong'),
        logIn('clerk'),
        PAGE,
      ],
      'a login with no fields gives the error page': [PAGE, 'POST /private/j_security_check'],
      'a user outside the role logs in and gets 403': ['GET /private/admin/x', logIn('clerk'), 'GET /private/admin/x'],
      'j_security_check works in any folder': [PAGE, logIn('clerk', 'clerk-pass', 'POST /j_security_check')],
      'the last page asked for is the one saved': [PAGE, 'GET /private/y', logIn('clerk')],
      'a POST is replayed with its form': [
        at('POST /private/x?q=1', 'req.getMethod req.getParameterMap req.getContentType', { form: 'x=%C3%A9' }),
        logIn('clerk'),
        PAGE,
      ],
      'a PUT is replayed with its body and headers': [
        at('PUT /private/x', 'req.getMethod req.getHeader(X-A) in.readAll', {
          body: 'content',
          headers: { 'X-A': '1' },
        }),
        logIn('clerk'),
        'GET /private/x',
      ],
      'a saved request is replayed once': [
        at('POST /private/x', 'req.getMethod', { form: 'x=1' }),
        logIn('clerk'),
        'GET /private/x',
        at('GET /private/x', 'req.getMethod'),
      ],
      'a login with no session': logIn('clerk'),
      'a login with no saved request': [at('GET /public/x', 'session.get'), logIn('clerk')],
      'the id from before the login is worthless': [
        PAGE,
        logIn('clerk'),
        PAGE,
        { request: PAGE, headers: { Cookie: 'JSESSIONID={session-1}' } },
      ],
      'attributes survive the login': [
        at('GET /public/x', 'session.get session.setAttribute(n, 1)'),
        PAGE,
        logIn('clerk'),
        PAGE,
        at('GET /private/y', 'session.find session.getAttribute(n)'),
      ],
      'BASIC credentials do not count': { request: PAGE, user: 'clerk:clerk-pass' },
      'a constraint on a welcome file covers its folder': 'GET /members/',
    },
    '13.10': {
      'the identity is known on public pages too': [PAGE, logIn('admin'), PAGE, 'GET /public/x'],
      'logout keeps the session and asks for a login again': [
        PAGE,
        logIn('clerk'),
        PAGE,
        at('GET /public/x', 'user.logout session.find'),
        PAGE,
      ],
      'invalidating the session logs out': [
        PAGE,
        logIn('clerk'),
        PAGE,
        at('GET /public/x', 'session.find session.invalidate'),
        'GET /public/x',
      ],
      'login takes the place of the form': [
        at('GET /public/x', 'session.get user.login(clerk, clerk-pass) user.identity'),
        PAGE,
      ],
      'authenticate shows the login page': at('GET /public/x', 'user.authenticate'),
    },
  },
};

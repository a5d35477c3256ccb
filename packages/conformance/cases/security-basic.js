import { as, at } from './support/steps.js';

const credentials = (value) => ({ request: 'GET /admin/x', headers: { Authorization: value } });
const ADMIN = Buffer.from('admin:admin-pass').toString('base64');

export default {
  app: 'basic',
  sections: {
    13.2: {
      'constraints do not apply to a forward': at('GET /open', 'forward(/admin/b)'),
      'constraints do not apply to an include': at('GET /open', 'include(/admin/b)'),
    },
    13.3: {
      'an anonymous caller has no identity and no role': at(
        'GET /open',
        'user.identity user.isInRole(admin) user.isInRole(**)',
      ),
      'a caller has the roles of the realm': as('clerk', 'GET /any-user/x', {
        run: 'user.isInRole(staff) user.isInRole(admin) user.isInRole(Staff) user.isInRole(null)',
      }),
      'the role * is never held, and ** always': as('admin', 'GET /admin/x', {
        run: 'user.isInRole(*) user.isInRole(**)',
      }),
      'an undeclared role can be tested': as('outsider', 'GET /any-user/x', { run: 'user.isInRole(undeclared)' }),
      'a role reference holds for its own servlet only': [
        as('admin', 'GET /admin/x', { run: 'user.isInRole(boss)' }),
        as('admin', 'GET /admin/b', { run: { b: 'user.isInRole(boss)' } }),
      ],
      'authenticate challenges an anonymous caller': at('GET /open', 'user.authenticate res.getStatus'),
      'authenticate accepts credentials': as('clerk', 'GET /open', { run: 'user.authenticate user.identity' }),
    },
    '13.6.1': {
      'no credentials is 401 with the realm': 'GET /admin/x',
      'a user in the role is let in': as('admin', 'GET /admin/x'),
      'a user outside the role is 403': as('clerk', 'GET /admin/x'),
      'a wrong password is 401': { request: 'GET /admin/x', user: 'admin:wrong' },
      'an empty password is 401': { request: 'GET /admin/x', user: 'admin:' },
      'an unknown user is 401': { request: 'GET /admin/x', user: 'nobody:admin-pass' },
      'a user name is case-sensitive': { request: 'GET /admin/x', user: 'Admin:admin-pass' },
      'a password may hold a colon': as('auditor', 'GET /report.secret'),
      'the scheme is case-insensitive': credentials(`bAsIc ${ADMIN}`),
      'another scheme is 401': credentials(`Bearer ${ADMIN}`),
      'credentials that are not Base64 are 401': credentials('Basic !!!'),
      'credentials are not checked where nothing asks for them': as('admin', 'GET /open'),
      'without a session nothing is remembered': [as('admin', 'GET /admin/x'), 'GET /admin/x'],
      'a session remembers the login, under a new id': [
        at('GET /open', 'session.get'),
        as('admin', 'GET /admin/x'),
        'GET /admin/x',
      ],
    },
    13.8: {
      'an empty auth-constraint refuses everyone, with no challenge': ['GET /closed/x', as('admin', 'GET /closed/x')],
      'the role * is any declared role': [
        as('auditor', 'GET /any-role/x'),
        as('outsider', 'GET /any-role/x'),
        as('guest', 'GET /any-role/x'),
      ],
      'the role ** is any user': [as('guest', 'GET /any-user/x'), 'GET /any-user/x'],
      'listed methods are constrained, and others are open': ['POST /writes/x', 'PUT /writes/x', 'DELETE /writes/x'],
      'a constraint on GET does not cover HEAD': ['GET /reads/x', 'HEAD /reads/x'],
      'an omitted method is open, and others are constrained': ['GET /omits/x', 'POST /omits/x', 'PROPFIND /omits/x'],
      'a confidential resource is refused over plain HTTP': 'GET /tls/x?q=1',
    },
    '13.8.1': {
      'roles on one pattern add up': [
        as('admin', 'GET /union/x'),
        as('auditor', 'GET /union/x'),
        as('clerk', 'GET /union/x'),
      ],
      'a constraint with no auth-constraint opens the pattern': 'GET /opened/x',
      'an empty auth-constraint overrides all others': as('admin', 'GET /shut/x'),
      'the role ** widens a named role': as('guest', 'GET /widened/x'),
      'the weakest transport guarantee holds': 'GET /either/x',
    },
    '13.8.3': {
      'a prefix covers itself': 'GET /admin',
      'a prefix covers whole segments': 'GET /administrator',
      'a longer prefix replaces a shorter one': 'GET /admin/open/x',
      'an exact pattern replaces a prefix': as('clerk', 'GET /admin/staff'),
      'a prefix replaces an extension': [as('auditor', 'GET /admin/x.secret'), 'GET /admin/open/x.secret'],
      'the best pattern is chosen before the method': ['GET /admin/posts/x', as('clerk', 'POST /admin/posts/x')],
      'constraints match the canonical path': [
        'GET /open/../admin/x',
        'GET /%61dmin/x',
        'GET //admin;v=1/x',
        'GET /report.secret;.txt',
      ],
      'a constrained POST is not marked private': as('admin', 'POST /admin/x'),
    },
    '13.10': {
      'login sets the identity, and logout clears it': at(
        'GET /open',
        'user.login(clerk, clerk-pass) user.identity user.isInRole(staff) user.logout user.identity user.isInRole(staff)',
      ),
      'login with a wrong password throws': at('GET /open', 'user.login(clerk, wrong) user.identity'),
      'login throws for a caller who is logged in': as('admin', 'GET /admin/x', {
        run: 'user.login(clerk, clerk-pass) user.identity',
      }),
      'logout of an anonymous caller does nothing': at('GET /open', 'user.logout'),
      'login lasts as long as the session, until logout': [
        at('GET /open', 'session.get user.login(admin, admin-pass)'),
        at('GET /admin/x', 'user.identity user.logout'),
        'GET /admin/x',
      ],
    },
  },
};

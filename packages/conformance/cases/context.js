import { at, calls, differs } from './support/steps.js';

export default {
  app: 'core',
  sections: {
    '2.3.2': {
      'a servlet has its name and its own parameters': calls(
        'config.getServletName config.getInitParameterNames config.getInitParameter(size) config.getInitParameter(empty) config.getInitParameter(colour)',
      ),
    },
    4.1: {
      'the context has a path and a display name': calls('ctx.getContextPath ctx.getServletContextName'),
      'the version of the specification': differs(
        calls('ctx.version'),
        'Nodelet implements Servlet 6.1, and Tomcat 10.1 implements 6.0.',
        { journal: ['a: ctx.version() = [6, 1]'] },
      ),
      'the version of the descriptor': calls('ctx.effectiveVersion'),
      'getContext finds the own context by any path in it': calls(
        'ctx.isOwnContext(/core) ctx.isOwnContext(/core/a/x) ctx.isOwnContext(core)',
      ),
    },
    4.3: {
      'context parameters are case-sensitive': calls(
        'ctx.getInitParameter(colour) ctx.getInitParameter(Colour) ctx.getInitParameter(size)',
      ),
      'context parameters are listed': calls('ctx.getInitParameterNames'),
      'a value is trimmed, and may be empty': calls('ctx.getInitParameter(spaced) ctx.getInitParameter(empty)'),
      'a placeholder has a default, or stays as it is': calls(
        'ctx.getInitParameter(defaulted) ctx.getInitParameter(unresolved)',
      ),
      'a value may hold entities and any character': calls('ctx.getInitParameter(escaped)'),
    },
    4.4: {
      'nothing can be added after start-up': calls('ctx.addServlet(late) ctx.addFilter(late) ctx.addListener'),
      'nothing can be configured after start-up': calls(
        'ctx.setInitParameter(late, 1) ctx.setSessionTimeout(1) ctx.setSessionCookieName(late)',
      ),
      'a declared servlet has a registration': calls(
        'ctx.getServletRegistration(a) ctx.getServletRegistration(unmapped) ctx.getServletRegistration(none)',
      ),
      "registrations include the container's servlets": calls('ctx.getServletRegistrations'),
    },
    '4.4.5': { 'the default encodings': calls('ctx.encodings') },
    4.5: {
      'an attribute is shared by servlets and requests': [
        calls('ctx.setAttribute(n, 1)'),
        at('GET /b', { b: 'ctx.getAttribute(n) ctx.removeAttribute(n) ctx.getAttribute(n)' }),
      ],
      'setting null removes a context attribute': calls(
        'ctx.setAttribute(m1, 1) ctx.getAttributeNames(m) ctx.setAttribute(m1, null) ctx.getAttributeNames(m)',
      ),
      'attributes and parameters are apart': calls('ctx.getAttribute(colour)'),
    },
    4.6: {
      'a resource is read': calls('ctx.getResourceAsStream(/files/note.txt) ctx.hasResource(/files/note.txt)'),
      'a missing resource is null': calls('ctx.getResourceAsStream(/none.txt) ctx.hasResource(/none.txt)'),
      'WEB-INF and META-INF are open to the application': calls(
        'ctx.getResourceAsStream(/WEB-INF/private.txt) ctx.getResourceAsStream(/META-INF/about.txt)',
      ),
      'a resource path is not URL-decoded': calls(
        'ctx.getResourceAsStream(/files/two words.txt) ctx.getResourceAsStream(/files/two%20words.txt)',
      ),
      'a resource path is normalised': calls('ctx.getResourceAsStream(/files/sub/..//./note.txt)'),
      'a resource path with no leading slash': calls(
        'ctx.hasResource(files/note.txt) ctx.getResourceAsStream(files/note.txt)',
      ),
      'a resource path cannot leave the application': calls(
        'ctx.hasResource(/../core/files/note.txt) ctx.getResourceAsStream(/../core/files/note.txt)',
      ),
      'a folder is a resource with no stream': calls('ctx.hasResource(/files) ctx.getResourceAsStream(/files)'),
      'a file is not a folder': calls('ctx.hasResource(/files/note.txt/)'),
      'a listing has one level, and a slash after folders': calls(
        'ctx.getResourcePaths(/) ctx.getResourcePaths(/files/)',
      ),
      'a listing needs no trailing slash': calls('ctx.getResourcePaths(/files/sub)'),
      'a listing of what is no folder is null': calls(
        'ctx.getResourcePaths(/none/) ctx.getResourcePaths(/files/note.txt)',
      ),
      'a listing needs a leading slash': calls('ctx.getResourcePaths(files/)'),
      'media types go by the last extension, in any case': calls(
        'ctx.getMimeType(a.html) ctx.getMimeType(/x.y/a.tar.PDF) ctx.getMimeType(a.own)',
      ),
      'an unknown media type is null': calls('ctx.getMimeType(a.unheard) ctx.getMimeType(html) ctx.getMimeType(null)'),
    },
    3.7: {
      'a real path need not exist': calls('ctx.getRealPath(/files/note.txt) ctx.getRealPath(/none/new.txt)'),
      'a real path needs no leading slash': calls('ctx.getRealPath(files/note.txt)'),
      'a real path keeps a trailing slash': calls(
        'ctx.getRealPath(/) ctx.getRealPath(/files/) ctx.getRealPath(/files)',
      ),
      'a real path cannot leave the application': calls('ctx.getRealPath(/../other)'),
    },
    '4.8.1': { 'there is a temporary folder': calls('ctx.hasAttribute(jakarta.servlet.context.tempdir)') },
  },
};

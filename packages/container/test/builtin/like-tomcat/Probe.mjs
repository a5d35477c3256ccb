import { HttpServlet, IOException } from '@nodelet/servlet-api';

/** Carries out the steps that the X-Do header lists. Probe.java is its twin. */
export default class Probe extends HttpServlet {
  service(req, res) {
    const steps = {
      print: (text) => res.getWriter().print(text),
      write: (text) => res.getOutputStream().print(text),
      type: (type) => res.setContentType(type),
      encoding: (name) => res.setCharacterEncoding(name),
      header: (field) => res.addHeader(...field.split(/=(.*)/, 2)),
      modified: (seconds) => res.setDateHeader('Last-Modified', Date.now() - seconds * 1000),
      status: (code) => res.setStatus(Number(code)),
      error: (code) => res.sendError(Number(code)),
      redirect: (url) => res.sendRedirect(url),
      flush: () => res.flushBuffer(),
      reset: () => res.reset(),
      forward: (path) => req.getRequestDispatcher(path).forward(req, res),
      named: (name) => this.getServletContext().getNamedDispatcher(name).forward(req, res),
      include(path) {
        try {
          req.getRequestDispatcher(path).include(req, res);
        } catch (error) {
          if (!(error instanceof IOException)) throw error;
          res.getWriter().print(error.constructor.name);
        }
      },
      'request-encoding': () => res.setHeader('X-Encoding', req.getCharacterEncoding()),
      cors() {
        for (const name of ['isCorsRequest', 'request.origin', 'request.type', 'request.headers']) {
          res.getWriter().print(`${req.getAttribute(`cors.${name}`)};`);
        }
      },
    };
    for (const step of req.getHeader('X-Do')?.split(' | ') ?? []) {
      const [name, rest] = step.split(/ (.*)/);
      steps[name](rest);
    }
  }
}

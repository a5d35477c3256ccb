import { HttpServlet } from '@nodelet/servlet-api';

export default class HelloServlet extends HttpServlet {
  doGet(request, response) {
    const context = this.getServletContext();
    const version = `${context.getEffectiveMajorVersion()}.${context.getEffectiveMinorVersion()}`;
    response.setHeader('X-Started', String(context.getAttribute('started')));
    response
      .getWriter()
      .print(`${this.getInitParameter('greeting')}, ${context.getInitParameter('audience')}, from ${version}`);
  }
}

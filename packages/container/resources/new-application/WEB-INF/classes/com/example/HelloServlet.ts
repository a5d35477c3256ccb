import { HttpServlet, type HttpServletRequest, type HttpServletResponse } from '@nodelet/servlet-api';

export default class HelloServlet extends HttpServlet {
  protected override doGet(request: HttpServletRequest, response: HttpServletResponse): void {
    const name = request.getParameter('name') ?? 'world';
    response.setContentType('text/plain');
    response.getWriter().println(`${this.getInitParameter('greeting')}, ${name}!`);
  }
}

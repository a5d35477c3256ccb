import { HttpServlet, type HttpServletRequest, type HttpServletResponse } from '@nodelet/servlet-api';

export class HelloServlet extends HttpServlet {
  protected override doGet(_request: HttpServletRequest, response: HttpServletResponse): void {
    response.setContentType('text/plain;charset=UTF-8');
    response.getWriter().print('Hello, World!');
  }
}

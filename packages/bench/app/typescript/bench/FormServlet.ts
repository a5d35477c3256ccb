import { HttpServlet, type HttpServletRequest, type HttpServletResponse } from '@nodelet/servlet-api';

export class FormServlet extends HttpServlet {
  protected override doPost(request: HttpServletRequest, response: HttpServletResponse): void {
    response.setContentType('text/plain;charset=UTF-8');
    response
      .getWriter()
      .print(
        `${request.getParameter('name')} <${request.getParameter('email')}> ordered ${request.getParameter('quantity')}`,
      );
  }
}

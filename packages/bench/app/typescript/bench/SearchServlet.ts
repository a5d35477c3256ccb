import { HttpServlet, type HttpServletRequest, type HttpServletResponse } from '@nodelet/servlet-api';

export class SearchServlet extends HttpServlet {
  protected override doGet(request: HttpServletRequest, response: HttpServletResponse): void {
    response.setContentType('text/plain;charset=UTF-8');
    response
      .getWriter()
      .print(
        `${request.getAttribute('tag')} ${request.getPathInfo()} ${request.getParameter('q')} ${request.getParameter('page')}`,
      );
  }
}

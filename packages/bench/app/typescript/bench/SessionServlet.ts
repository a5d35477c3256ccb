import { HttpServlet, type HttpServletRequest, type HttpServletResponse } from '@nodelet/servlet-api';

export class SessionServlet extends HttpServlet {
  protected override doGet(request: HttpServletRequest, response: HttpServletResponse): void {
    const session = request.getSession();
    const visits = session.getAttribute<number>('visits');
    session.setAttribute('visits', (visits ?? 0) + 1);
    response.setContentType('text/plain;charset=UTF-8');
    response.getWriter().print(visits === null ? 'Welcome' : 'Welcome back');
  }
}

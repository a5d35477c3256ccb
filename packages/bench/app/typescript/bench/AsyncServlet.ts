import { HttpServlet, type HttpServletRequest, type HttpServletResponse } from '@nodelet/servlet-api';

export class AsyncServlet extends HttpServlet {
  protected override async doGet(_request: HttpServletRequest, response: HttpServletResponse): Promise<void> {
    const greeting = await Promise.resolve('Hello, World!');
    response.setContentType('text/plain;charset=UTF-8');
    response.getWriter().print(greeting);
  }
}

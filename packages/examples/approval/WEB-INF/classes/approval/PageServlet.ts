import { SC_SEE_OTHER } from '@nodelet/servlet-api';
import { ResourceIdentifier, RestServlet } from '@nodelet/servlet-api/rest';
import { Workflow } from './Workflow.js';

/** The pages under /inbox. Their forms post to the XML service. */
export default class PageServlet extends RestServlet {
  protected resourceIdentifiers(): ResourceIdentifier[] {
    const workflow = Workflow.of(this.getServletContext());
    return [
      new ResourceIdentifier('/?', (request, response) => {
        request.setAttribute('rfas', workflow.list());
        return request.getRequestDispatcher('/WEB-INF/pages/inbox.jsp')!.forward(request, response);
      }),
      new ResourceIdentifier('/(?<id>\\d+)', (request, response) => {
        request.setAttribute('rfa', workflow.get(Number(request.getAttribute('id'))));
        return request.getRequestDispatcher('/WEB-INF/pages/request.jsp')!.forward(request, response);
      }),
      new ResourceIdentifier('/sign-out', {
        post: (request, response) => {
          request.logout();
          request.getSession(false)?.invalidate();
          response.sendRedirect(`${request.getContextPath()}/inbox/`, SC_SEE_OTHER);
        },
      }),
    ];
  }
}

import { formOf, originOf, wantsHtml } from '@nodelet/examples/common';
import {
  type HttpServletRequest,
  type HttpServletResponse,
  SC_CREATED,
  SC_NO_CONTENT,
  SC_SEE_OTHER,
} from '@nodelet/servlet-api';
import { type RequestHandler, ResourceIdentifier, RestServlet } from '@nodelet/servlet-api/rest';
import { toXml } from './BetwixtTool.js';
import { Workflow } from './Workflow.js';

/** The security constraint in web.xml sees to it that there is one. */
const userOf = (request: HttpServletRequest): string => request.getRemoteUser()!;
const idOf = (request: HttpServletRequest): number => Number(request.getAttribute('id'));

function send(request: HttpServletRequest, response: HttpServletResponse, rootName: string, bean: object): void {
  response.setContentType('application/xml;charset=UTF-8');
  response.getWriter().print(toXml(rootName, bean, `${request.getContextPath()}/xsl/rfa.xsl`));
}

/** After a form, a browser goes on to a page. */
function redirect(request: HttpServletRequest, response: HttpServletResponse, id: number | ''): void {
  response.sendRedirect(`${request.getContextPath()}/inbox/${id}`, SC_SEE_OTHER);
}

/** Requests for approval as XML, at /rfa and /rfa/{id}. */
export default class RequestForApprovalServlet extends RestServlet {
  protected resourceIdentifiers(): ResourceIdentifier[] {
    const workflow = Workflow.of(this.getServletContext());

    const create: RequestHandler = (request, response) => {
      const rfa = workflow.submit(userOf(request), formOf(request));
      if (wantsHtml(request)) return redirect(request, response, rfa.id);
      response.setStatus(SC_CREATED);
      response.setHeader('Location', `${originOf(request)}${request.getContextPath()}/rfa/${rfa.id}`);
      send(request, response, 'rfa', rfa);
    };

    const act: RequestHandler = (request, response) => {
      const rfa = workflow.act(userOf(request), idOf(request), formOf(request));
      if (wantsHtml(request)) redirect(request, response, rfa.id);
      else send(request, response, 'rfa', rfa);
    };

    const remove: RequestHandler = (request, response) => {
      workflow.remove(userOf(request), idOf(request));
      if (wantsHtml(request)) redirect(request, response, '');
      else response.setStatus(SC_NO_CONTENT);
    };

    return [
      new ResourceIdentifier('/?', {
        get: (request, response) => send(request, response, 'rfas', workflow.list()),
        post: create,
        put: create,
      }),
      new ResourceIdentifier('/(?<id>\\d+)', {
        get: (request, response) => send(request, response, 'rfa', workflow.get(idOf(request))),
        post: act,
        delete: remove,
      }),
    ];
  }
}

<%@ tag description="Gives a ResourceController the request's URI, credentials and body" language="typescript" body-content="empty" trimDirectiveWhitespaces="true" %>
<%@ attribute name="controller" type="editor.ResourceController" required="true" %>
<%@ variable name-given="method" scope="AT_END" %>
<%! import { readBody, Refusal } from '@nodelet/examples/common'; %>
<%
  controller.setURI(request.getPathInfo() ?? '/');

  // The header comes first. A wrong one is never made good by a cookie.
  const cookie = request.getCookies()?.find((each) => each.getName().toLowerCase() === 'authorization');
  controller.setAuthorizationValue(request.getHeader('Authorization') || (cookie?.getValue() ?? null));

  // Before any parameter is read: that would use up a body that claims to be a form, as those of curl do.
  try {
    controller.setPostBody(readBody(request));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    controller.fail(error.status, error.message);
  }

  jspContext.setAttribute('method', request.getMethod());
%>

<%@ tag description="Sets the status that is given, or else the controller's, and the headers that go with it" language="typescript" body-content="empty" trimDirectiveWhitespaces="true" %>
<%@ attribute name="controller" type="editor.ResourceController" required="true" %>
<%@ attribute name="statusCode" type="java.lang.Integer" %>
<%! import { originOf } from '@nodelet/examples/common'; %>
<%
  const status = statusCode ?? controller.getStatusCode();
  response.setStatus(status);
  if (status === 201) {
    const servletUrl = originOf(request) + request.getContextPath() + request.getServletPath();
    response.setHeader('Location', servletUrl + controller.getURI());
  }
  if (status === 405) response.setHeader('Allow', controller.getAllowedMethods().join(', '));
  // A Basic challenge would put the browser's own dialog over a page that has a sign-in form.
  const scheme = request.getHeader('X-Requested-With') === null ? 'Basic' : 'Cookie';
  if (status === 401) response.setHeader('WWW-Authenticate', `${scheme} realm="wsxseditor", charset="UTF-8"`);
%>

<%@ page isErrorPage="true" %><% Class<?> type = (Class<?>) request.getAttribute("jakarta.servlet.error.exception_type"); %>
<%= request.getParameter("for") %> <%= type == null ? null : type.getName() %> <%= exception.getClass().getName() %> <%= exception.toString().split(":")[0] %> <%= exception instanceof NullPointerException %>

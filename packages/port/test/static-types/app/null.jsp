<%@ page errorPage="/WEB-INF/sorry.jsp" %><%= request.getParameter("none").length() %>

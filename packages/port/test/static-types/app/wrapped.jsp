<%@ page session="false" %>page <%= request.getParameter("abc") %>

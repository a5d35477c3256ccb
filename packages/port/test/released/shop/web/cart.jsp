<%@ page import="java.util.*, shop.Cart" %><%@ taglib prefix="t" tagdir="/WEB-INF/tags" %><%!
  String twice(Object value) { return new ArrayList<>(Arrays.asList(value, value)).toString(); }
%><% Cart cart = (Cart) session.getAttribute("cart"); Thread.sleep(1); %><%= cart %> <%@ include file="foot.jsp" %> <t:size of="<%= cart %>"/><%= twice(1.0) %>
<%@ page import="shop.*" %><% try { %><%= ((Command) Class.forName(request.getParameter("name")).newInstance()).run() %><% } catch (ClassNotFoundException e) { %>no <%= e.getMessage() %><% } %>

<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>
<c:catch var="problem"><% request.getParameter("none").length(); %></c:catch>${problem['class'].name} <%= pageContext.getAttribute("problem") instanceof NullPointerException %>

<%@ page contentType="text/html;charset=UTF-8" session="false" %>
<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>
<!doctype html>
<title>Catalog</title>
<table>
<c:forEach items="${products}" var="product">
  <tr><td>${product.id}</td><td><c:out value="${product.name}"/></td><td><c:out value="${product.maker}"/></td></tr>
</c:forEach>
</table>

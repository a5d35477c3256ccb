<%@ tag description="A list of documents as XML" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="documents" type="java.lang.Object" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<documents>
<c:forEach var="each" items="${documents}">
<document id="${each.id}" href="<c:url value="/document/${each.id}" />">
  <title><c:out value="${each.title}" /></title>
</document>
</c:forEach></documents>

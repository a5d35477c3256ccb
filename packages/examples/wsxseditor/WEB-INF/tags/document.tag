<%@ tag description="One document as XML" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="document" type="java.lang.Object" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<document id="${document.id}">
  <title><c:out value="${document.title}" /></title>
  <content><c:out value="${document.content}" /></content>
</document>

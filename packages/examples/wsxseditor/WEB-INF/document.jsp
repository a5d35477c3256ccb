<?xml version="1.0" encoding="UTF-8"?>
<%@ page contentType="application/xml;charset=UTF-8" session="false" trimDirectiveWhitespaces="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="rest" tagdir="/WEB-INF/tags" %>

<jsp:useBean id="controller" class="editor.DocumentController" scope="request" />
<jsp:setProperty name="controller" property="store" value="${applicationScope.documents}" />
<jsp:setProperty name="controller" property="account" value="${applicationScope.account}" />
<rest:request controller="${controller}" />
<%-- By name: property="*" would let a client call every setter. --%>
<jsp:setProperty name="controller" property="title" />

<%-- The work is done and the status is set before any content, which could fill the buffer and so commit it. --%>
<c:choose>
  <c:when test="${method == 'POST' and controller.createOK}">
    <rest:response controller="${controller}" statusCode="201" />
    <rest:document document="${controller.document}" />
  </c:when>
  <c:when test="${method == 'PUT' and controller.updateOK}">
    <rest:document document="${controller.document}" />
  </c:when>
  <c:when test="${method == 'DELETE' and controller.deleteOK}">
    <rest:response controller="${controller}" statusCode="204" />
  </c:when>
  <c:when test="${(method == 'GET' or method == 'HEAD') and controller.readOK}">
    <c:if test="${not empty controller.document}"><rest:document document="${controller.document}" /></c:if>
    <c:if test="${empty controller.document}"><rest:documents documents="${controller.documents}" /></c:if>
  </c:when>
  <c:otherwise>
    <rest:response controller="${controller}" />
<error status="${controller.statusCode}"><c:out value="${controller.message}" /></error>
  </c:otherwise>
</c:choose>

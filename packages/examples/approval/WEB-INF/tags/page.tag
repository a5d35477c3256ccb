<%@ tag description="The frame of every page, with the user who is signed in" pageEncoding="UTF-8" %>
<%@ attribute name="heading" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:set var="user" value="${pageContext.request.remoteUser}" />
<!doctype html>
<html lang="en">
  <head>
    <title><c:out value="${heading}" /> · Approvals</title>
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="stylesheet" href="<c:url value="/style.css" />" />
  </head>
  <body>
    <header>
      <h1><a href="<c:url value="/inbox/" />">Approvals</a></h1>
      <c:if test="${not empty user}">
        <form action="<c:url value="/inbox/sign-out" />" method="post">
          <small>Signed in as <strong id="user"><c:out value="${user}" /></strong>&ensp;</small>
          <button>Sign out</button>
        </form>
      </c:if>
    </header>
    <main><jsp:doBody /></main>
  </body>
</html>

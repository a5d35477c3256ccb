<%@ tag description="The frame of every page" pageEncoding="UTF-8" %>
<%@ attribute name="title" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<!doctype html>
<html lang="en">
  <head>
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title><c:out value="${title}" /></title>
    <link rel="stylesheet" href="<c:url value="/style.css" />" />
  </head>
  <body>
    <header>
      <h1><a href="<c:url value="/entries/" />">Blog</a></h1>
      <p>A RestServlet finds the handler, and a JSP page shows the result.</p>
    </header>
    <main class="columns"><jsp:doBody /></main>
  </body>
</html>

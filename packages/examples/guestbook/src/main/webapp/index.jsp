<%@ page contentType="text/html;charset=UTF-8" session="false" import="guestbook.*, java.text.SimpleDateFormat" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<jsp:useBean id="book" type="guestbook.Guestbook" scope="application" />
<%!
  private String stars(int count) {
    return "★".repeat(count) + "☆".repeat(5 - count);
  }
%>
<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Guestbook</title>
    <link rel="stylesheet" href="style.css" />
  </head>
  <body>
    <h1>Guestbook</h1>
    <p>Rated ${book.rating} out of 5.</p>
    <form method="post" action="sign">
      <c:if test="${not empty problem}"><p role="alert"><c:out value="${problem}" /></p></c:if>
      <label>Name <input name="name" maxlength="40" required value="<c:out value="${param.name}" />" /></label>
      <label>Message <textarea name="message" maxlength="500" required><c:out value="${param.message}" /></textarea></label>
      <label>Stars
        <select name="stars">
          <% for (int count = 5; count > 0; count--) { %>
          <option value="<%= count %>" <%= String.valueOf(count).equals(request.getParameter("stars")) ? "selected" : "" %>><%= stars(count) %></option>
          <% } %>
        </select>
      </label>
      <button>Sign</button>
    </form>
    <%
      SimpleDateFormat format = new SimpleDateFormat("d MMM yyyy, HH:mm z");
      for (Entry entry : book.getEntries()) {
    %>
    <article>
      <h2><c:out value="<%= entry.getName() %>" /> <span><%= stars(entry.getStars()) %></span></h2>
      <p><c:out value="<%= entry.getMessage() %>" /></p>
      <small><%= format.format(entry.getWritten()) %></small>
    </article>
    <% } %>
  </body>
</html>

<%@ page contentType="text/html;charset=UTF-8" session="false" trimDirectiveWhitespaces="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="blog" tagdir="/WEB-INF/tags" %>
<blog:page title="${entry.title}">
  <article>
    <h2><c:out value="${entry.title}" /></h2>
    <p><small>${entry.posted}</small></p>
    <p class="text"><c:out value="${entry.body}" /></p>
  </article>
  <section>
    <h2>Edit</h2>
    <form action="<c:url value="/entries/${entry.id}" />" method="post">
      <blog:fields entry="${entry}" />
      <button name="method" value="put" class="primary">Save</button>
      <button name="method" value="delete" class="danger" formnovalidate>Delete</button>
    </form>
  </section>
</blog:page>

<%@ page contentType="text/html;charset=UTF-8" session="false" trimDirectiveWhitespaces="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="blog" tagdir="/WEB-INF/tags" %>
<blog:page title="Blog">
  <div>
    <c:forEach var="each" items="${entries}">
      <article>
        <h2><a href="<c:url value="/entries/${each.id}" />"><c:out value="${each.title}" /></a></h2>
        <p><small>${each.posted}</small></p>
        <p class="text"><c:out value="${each.body}" /></p>
      </article>
    </c:forEach>
    <c:if test="${empty entries}"><section><p>There are no entries yet.</p></section></c:if>
  </div>
  <div>
    <section>
      <h2>New entry</h2>
      <form action="<c:url value="/entries/" />" method="post">
        <blog:fields />
        <button class="primary">Post</button>
      </form>
    </section>
  </div>
</blog:page>

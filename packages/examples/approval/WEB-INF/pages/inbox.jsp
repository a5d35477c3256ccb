<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="app" tagdir="/WEB-INF/tags" %>
<app:page heading="Inbox">
  <section>
    <h2>Requests</h2>
    <table>
      <tr><th>No.</th><th>Type</th><th>Description</th><th>Author</th><th>State</th></tr>
      <c:forEach var="rfa" items="${rfas}">
        <tr>
          <td>${rfa.id}</td>
          <td><c:out value="${rfa.type}" /></td>
          <td><a href="<c:url value="/inbox/${rfa.id}" />"><c:out value="${rfa.description}" /></a></td>
          <td><c:out value="${rfa.author.name}" /></td>
          <td>${rfa.state}</td>
        </tr>
      </c:forEach>
    </table>
    <p><a href="<c:url value="/rfa" />">As XML</a></p>
  </section>
  <section>
    <h2>New request</h2>
    <form action="<c:url value="/rfa" />" method="post">
      <div class="columns">
        <label>Type <input name="type" required maxlength="100" placeholder="Leave" /></label>
        <label>Description <input name="description" required maxlength="2000" /></label>
        <label>Reference (optional) <input name="payloadId" maxlength="100" /></label>
        <label>Link (optional) <input name="payloadURI" type="url" pattern="https?://.+" maxlength="2000" /></label>
      </div>
      <button class="primary">Submit</button>
    </form>
  </section>
</app:page>

<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="app" tagdir="/WEB-INF/tags" %>
<%@ taglib prefix="fmt" uri="jakarta.tags.fmt" %>
<c:set var="me" value="${pageContext.request.remoteUser}" />
<c:url var="resource" value="/rfa/${rfa.id}" />
<app:page heading="Request ${rfa.id}">
  <section>
    <h2><c:out value="${rfa.type}" />, no. ${rfa.id}</h2>
    <p class="text"><c:out value="${rfa.description}" /></p>
    <dl>
      <dt>State</dt>
      <dd id="state">${rfa.state}</dd>
      <dt>Author</dt>
      <dd><c:out value="${rfa.author.name}" /></dd>
      <dt>Approvers</dt>
      <dd><c:forEach var="each" items="${rfa.approvers}" varStatus="loop"><c:out value="${each.approver.name}" />${loop.last ? '' : ', '}</c:forEach></dd>
      <c:if test="${not empty rfa.payloadId}">
        <dt>Reference</dt>
        <dd><c:out value="${rfa.payloadId}" /></dd>
      </c:if>
      <c:if test="${not empty rfa.payloadURI}">
        <dt>Link</dt>
        <dd><a href="<c:out value="${rfa.payloadURI}" />" rel="noreferrer"><c:out value="${rfa.payloadURI}" /></a></dd>
      </c:if>
    </dl>
    <p><a href="${resource}">As XML</a></p>
  </section>
  <section>
    <h2>History</h2>
    <table id="history">
      <c:forEach var="action" items="${rfa.actions}">
        <tr>
          <th scope="row"><fmt:formatDate value="${action.dateTime}" pattern="yyyy-MM-dd HH:mm" timeZone="UTC" /> UTC</th>
          <td>${action.activity} by <c:out value="${action.user.name}" /></td>
          <td class="text"><c:out value="${action.comments}" /></td>
        </tr>
      </c:forEach>
    </table>
    <form action="${resource}" method="post">
      <label>Comments <textarea name="comments" required maxlength="2000" rows="2"></textarea></label>
      <c:if test="${rfa.open and rfa.hasApprover(me)}">
        <button name="action" value="approve" class="primary" formnovalidate>Approve</button>
        <button name="action" value="deny" class="danger" formnovalidate>Deny</button>
      </c:if>
      <button name="action" value="comment">Comment</button>
      <c:if test="${rfa.author.id == me}">
        <button name="method" value="delete" class="danger" formnovalidate>Delete</button>
      </c:if>
    </form>
  </section>
</app:page>

<%@ page contentType="text/html;charset=UTF-8" session="false" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Bank</title>
    <link rel="stylesheet" href="style.css" />
  </head>
  <body>
    <h1>Bank</h1>
    <c:if test="${not empty refusal}"><p role="alert"><c:out value="${refusal}" /></p></c:if>
    <table>
      <tr><th>Account</th><th>Balance</th></tr>
      <c:forEach items="${accounts}" var="account">
      <tr><td><c:out value="${account.owner}" /></td><td>${account.balance}</td></tr>
      </c:forEach>
    </table>
    <form method="post">
      <c:forTokens items="from,to" delims="," var="side">
      <label>${side == 'from' ? 'From' : 'To'}
        <select name="${side}">
          <c:forEach items="${accounts}" var="account">
          <option value="${account.id}"><c:out value="${account.owner}" /></option>
          </c:forEach>
        </select>
      </label>
      </c:forTokens>
      <label>Amount <input name="amount" type="number" min="0.01" step="0.01" required /></label>
      <button>Transfer</button>
    </form>
  </body>
</html>

<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="app" tagdir="/WEB-INF/tags" %>
<app:page heading="Sign in">
  <section class="narrow">
    <h2>Sign in</h2>
    <p>Try <code>clerk</code>, <code>manager</code> or <code>supervisor</code>, with the password <code>example</code>.</p>
    <c:if test="${param.failed}"><p class="error" role="alert">The name or the password is wrong.</p></c:if>
    <form action="<c:url value="/j_security_check" />" method="post">
      <label>Name <input name="j_username" required autofocus autocomplete="username" /></label>
      <label>Password <input name="j_password" type="password" required autocomplete="current-password" /></label>
      <button class="primary">Sign in</button>
    </form>
  </section>
</app:page>

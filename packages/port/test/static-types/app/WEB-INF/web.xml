<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <error-page><exception-type>java.lang.NullPointerException</exception-type><location>/WEB-INF/sorry.jsp?for=null</location></error-page>
  <error-page><exception-type>java.lang.StackOverflowError</exception-type><location>/WEB-INF/sorry.jsp?for=depth</location></error-page>
  <error-page><exception-type>java.lang.RuntimeException</exception-type><location>/WEB-INF/sorry.jsp?for=any</location></error-page>
</web-app>

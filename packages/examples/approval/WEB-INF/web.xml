<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.1">
  <display-name>Approval service</display-name>

  <context-param>
    <param-name>database</param-name>
    <param-value>${NODELET_EXAMPLES_DATA:-../data}/approval.db</param-value>
  </context-param>

  <listener>
    <listener-class>@nodelet/examples/common#CommonSetup</listener-class>
  </listener>
  <listener>
    <listener-class>approval.ApprovalSetup</listener-class>
  </listener>

  <!-- Who is asked to decide each new request. They are users of tomcat-users.xml. -->
  <context-param>
    <param-name>approvers</param-name>
    <param-value>manager, supervisor</param-value>
  </context-param>

  <!-- A form can only GET and POST. With this it can say method=put or method=delete. -->
  <filter>
    <filter-name>methodOverride</filter-name>
    <filter-class>@nodelet/servlet-api/rest#MethodOverrideFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>methodOverride</filter-name>
    <servlet-name>Requests</servlet-name>
  </filter-mapping>

  <servlet>
    <servlet-name>Requests</servlet-name>
    <servlet-class>approval.RequestForApprovalServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>Requests</servlet-name>
    <url-pattern>/rfa/*</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>Pages</servlet-name>
    <servlet-class>approval.PageServlet</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>Pages</servlet-name>
    <url-pattern>/inbox/*</url-pattern>
  </servlet-mapping>

  <security-constraint>
    <web-resource-collection>
      <web-resource-name>Requests and their pages</web-resource-name>
      <url-pattern>/rfa/*</url-pattern>
      <url-pattern>/inbox/*</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>staff</role-name>
    </auth-constraint>
  </security-constraint>
  <login-config>
    <auth-method>FORM</auth-method>
    <form-login-config>
      <form-login-page>/WEB-INF/pages/login.jsp</form-login-page>
      <form-error-page>/WEB-INF/pages/login.jsp?failed=true</form-error-page>
    </form-login-config>
  </login-config>
  <security-role>
    <role-name>staff</role-name>
  </security-role>

  <session-config>
    <cookie-config>
      <http-only>true</http-only>
      <attribute>
        <attribute-name>SameSite</attribute-name>
        <attribute-value>Lax</attribute-value>
      </attribute>
    </cookie-config>
    <tracking-mode>COOKIE</tracking-mode>
  </session-config>
</web-app>

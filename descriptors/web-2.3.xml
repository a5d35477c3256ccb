<?xml version="1.0" encoding="UTF-8"?>
<!--
  Servlet 2.3 (J2EE 1.3) adds filters and listeners.
  The DTD fixes the order of the elements, but Nodelet takes them in any order.
-->
<!DOCTYPE web-app PUBLIC "-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN"
  "http://java.sun.com/dtd/web-app_2_3.dtd">
<web-app>
  <display-name>Servlet 2.3 sample</display-name>

  <!-- For the whole application: getServletContext().getInitParameter("audience"). -->
  <context-param>
    <param-name>audience</param-name>
    <param-value>world</param-value>
  </context-param>

  <!-- Filters run before the servlet, in the order of their mappings. -->
  <filter>
    <filter-name>stamp</filter-name>
    <filter-class>com.example.StampFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>stamp</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>

  <!-- The methods that a listener has decide which events it hears. -->
  <listener>
    <listener-class>com.example.StartListener</listener-class>
  </listener>

  <!-- The class is WEB-INF/classes/com/example/HelloServlet.ts, or .js. -->
  <servlet>
    <servlet-name>hello</servlet-name>
    <servlet-class>com.example.HelloServlet</servlet-class>
    <init-param>
      <param-name>greeting</param-name>
      <param-value>Hello</param-value>
    </init-param>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping>
    <servlet-name>hello</servlet-name>
    <url-pattern>/hello/*</url-pattern>
  </servlet-mapping>

  <!-- The timeout is in minutes. -->
  <session-config>
    <session-timeout>20</session-timeout>
  </session-config>

  <!-- Tried in order for a request that names a folder. It replaces the default list. -->
  <welcome-file-list>
    <welcome-file>home.html</welcome-file>
  </welcome-file-list>

  <error-page>
    <error-code>404</error-code>
    <location>/missing.html</location>
  </error-page>

  <!-- Only a user with the role "admin" gets in. Users come from a users file or a realm. -->
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>Administration</web-resource-name>
      <url-pattern>/hello/admin/*</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>admin</role-name>
    </auth-constraint>
  </security-constraint>
  <login-config>
    <auth-method>BASIC</auth-method>
    <realm-name>Sample</realm-name>
  </login-config>
  <security-role>
    <role-name>admin</role-name>
  </security-role>
</web-app>

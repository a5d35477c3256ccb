<?xml version="1.0" encoding="UTF-8"?>
<!--
  Servlet 2.5 (Java EE 5) lets a mapping have several patterns.
  From this version on decorated classes count too, unless metadata-complete is true.
-->
<web-app xmlns="http://java.sun.com/xml/ns/javaee"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://java.sun.com/xml/ns/javaee http://java.sun.com/xml/ns/javaee/web-app_2_5.xsd"
  version="2.5" metadata-complete="true">
  <display-name>Servlet 2.5 sample</display-name>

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
    <dispatcher>REQUEST</dispatcher>
    <dispatcher>ERROR</dispatcher>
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
    <url-pattern>*.hello</url-pattern>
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

  <jsp-config>
    <jsp-property-group>
      <url-pattern>*.jsp</url-pattern>
      <page-encoding>UTF-8</page-encoding>
    </jsp-property-group>
  </jsp-config>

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

<?xml version="1.0" encoding="UTF-8"?>
<!--
  Servlet 5.0 (Jakarta EE 9) moves to the Jakarta namespace, and renames javax.servlet to jakarta.servlet.
-->
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_5_0.xsd"
  version="5.0">
  <display-name>Servlet 5.0 sample</display-name>

  <request-character-encoding>UTF-8</request-character-encoding>
  <response-character-encoding>UTF-8</response-character-encoding>

  <!-- For the whole application: getServletContext().getInitParameter("audience"). -->
  <context-param>
    <param-name>audience</param-name>
    <param-value>world</param-value>
  </context-param>

  <!-- Filters run before the servlet, in the order of their mappings. -->
  <filter>
    <filter-name>stamp</filter-name>
    <filter-class>com.example.StampFilter</filter-class>
    <async-supported>true</async-supported>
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
    <async-supported>true</async-supported>
    <multipart-config>
      <max-file-size>1048576</max-file-size>
    </multipart-config>
  </servlet>
  <servlet-mapping>
    <servlet-name>hello</servlet-name>
    <url-pattern>/hello/*</url-pattern>
    <url-pattern>*.hello</url-pattern>
  </servlet-mapping>

  <!-- The timeout is in minutes. -->
  <session-config>
    <session-timeout>20</session-timeout>
    <cookie-config>
      <http-only>true</http-only>
    </cookie-config>
    <tracking-mode>COOKIE</tracking-mode>
  </session-config>

  <!-- Tried in order for a request that names a folder. It replaces the default list. -->
  <welcome-file-list>
    <welcome-file>home.html</welcome-file>
  </welcome-file-list>

  <error-page>
    <error-code>404</error-code>
    <location>/missing.html</location>
  </error-page>
  <error-page>
    <exception-type>jakarta.servlet.ServletException</exception-type>
    <location>/failed.html</location>
  </error-page>
  <error-page>
    <location>/failed.html</location>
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

<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.1">
  <display-name>Catalog</display-name>

  <context-param>
    <param-name>database</param-name>
    <param-value>${NODELET_EXAMPLES_DATA:-../data}/catalog.db</param-value>
  </context-param>

  <listener>
    <listener-class>@nodelet/examples/common#CommonSetup</listener-class>
  </listener>

  <servlet>
    <servlet-name>RestService</servlet-name>
    <servlet-class>catalog.RestService</servlet-class>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping>
    <servlet-name>RestService</servlet-name>
    <url-pattern>/RestService/*</url-pattern>
  </servlet-mapping>

  <welcome-file-list>
    <welcome-file>test.jsp</welcome-file>
  </welcome-file-list>
</web-app>

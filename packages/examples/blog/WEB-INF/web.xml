<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.1">
  <display-name>Blog</display-name>

  <context-param>
    <param-name>database</param-name>
    <param-value>${NODELET_EXAMPLES_DATA:-../data}/blog.db</param-value>
  </context-param>

  <listener>
    <listener-class>@nodelet/examples/common#CommonSetup</listener-class>
  </listener>

  <!-- A form can only GET and POST. With this it can say method=put or method=delete. -->
  <filter>
    <filter-name>methodOverride</filter-name>
    <filter-class>@nodelet/servlet-api/rest#MethodOverrideFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>methodOverride</filter-name>
    <servlet-name>Blog</servlet-name>
  </filter-mapping>

  <servlet>
    <servlet-name>Blog</servlet-name>
    <servlet-class>blog.BlogServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping>
    <servlet-name>Blog</servlet-name>
    <url-pattern>/entries/*</url-pattern>
  </servlet-mapping>
</web-app>

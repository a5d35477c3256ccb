<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.1">
  <display-name>GET and POST</display-name>

  <listener>
    <listener-class>@nodelet/examples/common#CommonSetup</listener-class>
  </listener>

  <servlet>
    <servlet-name>get_post</servlet-name>
    <servlet-class>GetPostServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping>
    <servlet-name>get_post</servlet-name>
    <url-pattern>/get_post</url-pattern>
  </servlet-mapping>

  <welcome-file-list>
    <welcome-file>get_post</welcome-file>
  </welcome-file-list>
</web-app>

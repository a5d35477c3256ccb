<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.1">
  <display-name>Document service</display-name>

  <context-param>
    <param-name>database</param-name>
    <param-value>${NODELET_EXAMPLES_DATA:-../data}/documents.db</param-value>
  </context-param>

  <listener>
    <listener-class>@nodelet/examples/common#CommonSetup</listener-class>
  </listener>
  <listener>
    <listener-class>editor.EditorSetup</listener-class>
  </listener>

  <!-- Anyone may read. This is who may write. -->
  <context-param>
    <param-name>editorName</param-name>
    <param-value>editor</param-value>
  </context-param>
  <context-param>
    <param-name>editorPassword</param-name>
    <param-value>${WSXSEDITOR_PASSWORD:-example}</param-value>
  </context-param>

  <servlet>
    <servlet-name>UriAdaptor</servlet-name>
    <jsp-file>/WEB-INF/document.jsp</jsp-file>
    <!-- Without this a page answers PUT and DELETE with 405. -->
    <init-param>
      <param-name>httpMethods</param-name>
      <param-value>GET,HEAD,POST,PUT,DELETE</param-value>
    </init-param>
  </servlet>
  <servlet-mapping>
    <servlet-name>UriAdaptor</servlet-name>
    <url-pattern>/document/*</url-pattern>
  </servlet-mapping>
</web-app>

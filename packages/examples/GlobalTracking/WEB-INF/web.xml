<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.1">
  <display-name>Shipment tracker</display-name>

  <context-param>
    <param-name>database</param-name>
    <param-value>${NODELET_EXAMPLES_DATA:-../data}/shipments.db</param-value>
  </context-param>

  <listener>
    <listener-class>@nodelet/examples/common#CommonSetup</listener-class>
  </listener>

  <servlet>
    <servlet-name>Shipment</servlet-name>
    <servlet-class>tracking.ShipmentServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping>
    <servlet-name>Shipment</servlet-name>
    <url-pattern>/shipment/*</url-pattern>
  </servlet-mapping>

  <welcome-file-list>
    <welcome-file>workbench.html</welcome-file>
  </welcome-file-list>
</web-app>

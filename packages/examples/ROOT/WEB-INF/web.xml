<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.1">
  <display-name>Index of the examples</display-name>

  <listener>
    <listener-class>@nodelet/examples/common#CommonSetup</listener-class>
  </listener>
</web-app>

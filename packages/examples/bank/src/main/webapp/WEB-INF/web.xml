<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <display-name>Bank</display-name>
  <request-character-encoding>UTF-8</request-character-encoding>

  <resource-ref>
    <res-ref-name>jdbc/bank</res-ref-name>
    <res-type>javax.sql.DataSource</res-type>
    <res-auth>Container</res-auth>
  </resource-ref>
</web-app>

<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <display-name>Guestbook</display-name>
  <request-character-encoding>UTF-8</request-character-encoding>
</web-app>

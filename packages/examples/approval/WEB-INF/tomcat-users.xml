<?xml version="1.0" encoding="UTF-8"?>
<!-- For trying the example only: these passwords are printed on its login page. -->
<tomcat-users>
  <role rolename="staff"/>
  <user username="clerk" password="example" roles="staff"/>
  <user username="manager" password="example" roles="staff"/>
  <user username="supervisor" password="example" roles="staff"/>
</tomcat-users>

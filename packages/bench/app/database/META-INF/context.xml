<Context>
  <!-- By default DBCP would close all but 8 as they come back, and ask the server before each loan. -->
  <Resource name="jdbc/shop" type="javax.sql.DataSource" driverClassName="org.mariadb.jdbc.Driver"
            url="@URL@" maxTotal="20" maxIdle="20" testOnBorrow="false"/>
  <Parameter name="url" value="@URL@"/>
</Context>

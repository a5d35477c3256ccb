<c3p0-config>
  <default-config>
    <property name="driverClass">org.sqlite.JDBC</property>
    <property name="user">ada</property>
    <property name="maxPoolSize">7</property>
  </default-config>
  <named-config name="small">
    <property name="initialPoolSize">1</property>
    <property name="minPoolSize">1</property>
    <property name="maxPoolSize">1</property>
    <property name="checkoutTimeout">400</property>
  </named-config>
</c3p0-config>

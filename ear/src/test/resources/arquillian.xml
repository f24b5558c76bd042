<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <!-- TestStack starts WildFly with the launcher's own code, and sets the port. Arquillian only connects. -->
  <container qualifier="wildfly" default="true">
    <configuration>
      <property name="allowConnectingToRunningServer">true</property>
      <property name="jbossHome">target</property>
      <property name="managementAddress">127.0.0.1</property>
      <property name="managementPort">${borderwave.management.port}</property>
      <property name="connectionTimeout">60000</property>
    </configuration>
  </container>
</arquillian>

<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_0.xsd"
             version="3.0">
  <persistence-unit name="borderwave">
    <jta-data-source>java:jboss/datasources/Borderwave</jta-data-source>
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <!-- Hibernate starts before Flyway has made the schema, so a test validates the mapping instead. -->
      <property name="hibernate.hbm2ddl.auto" value="none"/>
      <!-- WildFly would otherwise refuse all of Hibernate's query language that is not in JPQL. -->
      <property name="hibernate.jpa.compliance" value="false"/>
      <property name="hibernate.physical_naming_strategy" value="org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy"/>
      <!-- An embedded value's columns are named after its field: sent_actor, sent_at. -->
      <property name="hibernate.implicit_naming_strategy" value="component-path"/>
      <!-- WildFly would otherwise allow only the standard's part of Hibernate's query language. -->
      <property name="hibernate.jpa.compliance.query" value="false"/>
      <property name="hibernate.jdbc.batch_size" value="100"/>
      <property name="hibernate.order_inserts" value="true"/>
      <property name="hibernate.order_updates" value="true"/>
      <property name="hibernate.default_batch_fetch_size" value="100"/>
    </properties>
  </persistence-unit>
</persistence>

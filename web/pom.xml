<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.borderwave</groupId>
    <artifactId>borderwave</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>borderwave-web</artifactId>
  <packaging>war</packaging>
  <description>The Faces pages</description>

  <dependencies>
    <dependency>
      <groupId>org.borderwave</groupId>
      <artifactId>borderwave-ejb</artifactId>
      <type>ejb</type>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-api</artifactId>
    </dependency>
  </dependencies>
</project>

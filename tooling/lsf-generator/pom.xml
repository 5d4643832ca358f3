<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lsf4j</groupId>
    <artifactId>lsf4j</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lsf-generator</artifactId>
  <name>lsf-generator</name>
  <description>The description of each stage of the solver, and its printers; used only by the build</description>

  <properties>
    <internal>true</internal>
  </properties>
</project>

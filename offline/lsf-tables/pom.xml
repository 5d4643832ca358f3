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

  <artifactId>lsf-tables</artifactId>
  <name>lsf-tables</name>
  <description>Tables of LSFs and filters: their kinds, formats and descriptions</description>

  <dependencies>
    <dependency>
      <groupId>org.lsf4j</groupId>
      <artifactId>lsf-corpus</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lsf4j</groupId>
      <artifactId>testvectors</artifactId>
    </dependency>
  </dependencies>
</project>

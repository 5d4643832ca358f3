<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lsf4j</groupId>
    <artifactId>lsf4j</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>root-finders</artifactId>
  <name>root-finders</name>
  <description>Root-finders from nine papers, alone and as LSF solvers</description>

  <dependencies>
    <dependency>
      <groupId>org.lsf4j</groupId>
      <artifactId>lsf-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-complex</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-zdense</artifactId>
      <version>0.46.1</version>
    </dependency>
    <dependency>
      <groupId>org.lsf4j</groupId>
      <artifactId>testvectors</artifactId>
    </dependency>
  </dependencies>
</project>

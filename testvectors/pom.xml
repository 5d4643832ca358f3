<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lsf4j</groupId>
    <artifactId>lsf4j</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>testvectors</artifactId>
  <name>testvectors</name>
  <description>Reference data, recordings and oracles for testing lsf4j</description>

  <properties>
    <internal>true</internal>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>data</directory>
        <targetPath>org/lsf4j/testvectors</targetPath>
      </resource>
    </resources>
  </build>
</project>

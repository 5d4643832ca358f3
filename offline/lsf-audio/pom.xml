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

  <artifactId>lsf-audio</artifactId>
  <name>lsf-audio</name>
  <description>Audio files and streams to PCM</description>

  <dependencies>
    <dependency>
      <groupId>org.lsf4j</groupId>
      <artifactId>lsf-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jflac</groupId>
      <artifactId>jflac-codec</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.googlecode.soundlibs</groupId>
      <artifactId>jlayer</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.googlecode.soundlibs</groupId>
      <artifactId>jorbis</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.lsf4j</groupId>
      <artifactId>testvectors</artifactId>
    </dependency>
  </dependencies>
</project>

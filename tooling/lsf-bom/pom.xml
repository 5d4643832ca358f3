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

  <artifactId>lsf-bom</artifactId>
  <packaging>pom</packaging>
  <name>lsf-bom</name>
  <description>The versions of all lsf4j libraries</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.lsf4j</groupId>
        <artifactId>lsf-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lsf4j</groupId>
        <artifactId>lsf-audio</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lsf4j</groupId>
        <artifactId>lpc-frontend</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lsf4j</groupId>
        <artifactId>lsf-quantizer</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lsf4j</groupId>
        <artifactId>lsf-training</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lsf4j</groupId>
        <artifactId>lsf-corpus</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lsf4j</groupId>
        <artifactId>lsf-eval</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lsf4j</groupId>
        <artifactId>root-finders</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lsf4j</groupId>
        <artifactId>lsf-stream</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lsf4j</groupId>
        <artifactId>lsf-simd</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lsf4j</groupId>
        <artifactId>lsf-tables</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lsf4j</groupId>
        <artifactId>codec-demo</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- Leaves out the parent, whose versions of other libraries users must not inherit. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <flattenMode>bom</flattenMode>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

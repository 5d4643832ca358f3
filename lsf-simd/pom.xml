<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lsf4j</groupId>
    <artifactId>lsf4j</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>lsf-simd</artifactId>
  <name>lsf-simd</name>
  <description>Vector API kernels for live frames</description>

  <properties>
    <!-- JDK 17 cannot be told not to warn of an incubating module, so WarningsTest stands in for -Werror. -->
    <on.warning>-deprecation</on.warning>
    <!-- That test runs Error Prone, which needs the same flags as in Maven's own JVM. -->
    <argLine>-XX:+UseSerialGC "@${maven.multiModuleProjectDirectory}/.mvn/jvm.config"</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.errorprone</groupId>
      <artifactId>error_prone_core</artifactId>
      <version>${errorprone.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lsf4j</groupId>
      <artifactId>lsf-stream</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lsf4j</groupId>
      <artifactId>lpc-frontend</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lsf4j</groupId>
      <artifactId>lsf-quantizer</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lsf4j</groupId>
      <artifactId>testvectors</artifactId>
    </dependency>
  </dependencies>

  <!-- If module-info named the Vector API, every module that requires this one would be warned of it too. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>--add-reads=org.lsf4j.simd=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <additionalOptions>--add-modules=jdk.incubator.vector --add-reads=org.lsf4j.simd=jdk.incubator.vector</additionalOptions>
          <failOnWarnings>false</failOnWarnings>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

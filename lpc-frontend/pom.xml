<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lsf4j</groupId>
    <artifactId>lsf4j</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>lpc-frontend</artifactId>
  <name>lpc-frontend</name>
  <description>Streaming LPC analysis of PCM</description>

  <properties>
    <!-- The analysers run on Java 11. The TarsosDSP adapters call lsf-audio, which needs 17. -->
    <maven.compiler.release>11</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lsf4j</groupId>
      <artifactId>lsf-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.axet</groupId>
      <artifactId>TarsosDSP</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.lsf4j</groupId>
      <artifactId>testvectors</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lsf4j</groupId>
      <artifactId>lsf-audio</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lsf4j</groupId>
      <artifactId>tarsos-name</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Animal Sniffer takes a whole folder, so the analysers get one without TarsosDSP's adapters. -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>analysers</id>
            <phase>process-classes</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/analysers</outputDirectory>
              <resources>
                <resource>
                  <directory>${project.build.outputDirectory}</directory>
                  <includes>
                    <include>org/lsf4j/frontend/*.class</include>
                    <include>org/lsf4j/frontend/internal/*.class</include>
                  </includes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
        <configuration>
          <outputDirectory>${project.build.directory}/analysers</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

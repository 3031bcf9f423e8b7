<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>lightwork</groupId><artifactId>lightwork-parent</artifactId><version>1.0.0</version>
  </parent>
  <artifactId>lightwork-conformance</artifactId>
  <name>Lightwork conformance suite</name>

  <dependencies>
    <dependency><groupId>io.cucumber</groupId><artifactId>cucumber-java</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId><artifactId>java-diff-utils</artifactId><version>4.16</version>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId><artifactId>jmustache</artifactId><version>1.16</version>
    </dependency>
    <!-- Only the tests may see the toolchain's classes: the runner knows the tools as commands. -->
    <dependency>
      <groupId>lightwork</groupId><artifactId>lightwork</artifactId><version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.approvaltests</groupId><artifactId>approvaltests</artifactId><scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>conform</finalName>
  </build>
</project>

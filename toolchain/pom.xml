<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>lightwork</groupId><artifactId>lightwork-parent</artifactId><version>1.0.0</version>
  </parent>
  <artifactId>lightwork</artifactId>
  <name>Lightwork toolchain</name>

  <properties>
    <teavm.version>0.16.0</teavm.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.teavm</groupId><artifactId>teavm-classlib</artifactId><version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId><artifactId>teavm-interop</artifactId><version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.approvaltests</groupId><artifactId>approvaltests</artifactId><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId><artifactId>archunit-junit5</artifactId><version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>lightwork</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- TeaVM's annotations are in no module, and only the native build loads their users. -->
              <compilerArgs combine.children="append">
                <arg>--add-reads=lightwork=ALL-UNNAMED</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive><manifest><mainClass>lightwork.cli.JvmMain</mainClass></manifest></archive>
          <excludes><exclude>lightwork/dist/**</exclude></excludes>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.teavm</groupId>
        <artifactId>teavm-maven-plugin</artifactId>
        <version>${teavm.version}</version>
        <executions>
          <execution><phase>prepare-package</phase><goals><goal>compile</goal></goals></execution>
        </executions>
        <configuration>
          <targetType>C</targetType>
          <mainClass>lightwork.cli.NativeMain</mainClass>
          <targetDirectory>${project.build.directory}/c</targetDirectory>
          <optimizationLevel>ADVANCED</optimizationLevel>
          <!-- Keeps the null, bounds and cast checks. -->
          <strict>true</strict>
          <minifying>false</minifying>
          <!-- In MB. Pages that are never touched cost neither time nor memory. -->
          <minHeapSize>64</minHeapSize>
          <maxHeapSize>1024</maxHeapSize>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>dist</id>
            <phase>package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>sh</executable>
              <arguments><argument>src/main/dist/build-dist.sh</argument></arguments>
              <environmentVariables><JAVA_HOME>${java.home}</JAVA_HOME></environmentVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution><id>release</id><phase>package</phase><goals><goal>single</goal></goals></execution>
        </executions>
        <configuration>
          <descriptors><descriptor>src/main/dist/release.xml</descriptor></descriptors>
          <finalName>lightwork-${project.version}</finalName>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <tarLongFileMode>posix</tarLongFileMode>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

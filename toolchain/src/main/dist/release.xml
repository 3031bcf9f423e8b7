<?xml version="1.0" encoding="UTF-8"?>
<!-- The release archives. Modes are stated so that the builder's umask does not show in them. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>release</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>target/dist</directory>
      <outputDirectory/>
      <includes><include>bin/*</include><include>share/lightwork/lw*</include></includes>
      <excludes><exclude>**/*.cmd</exclude></excludes>
      <fileMode>0755</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>target/dist</directory>
      <outputDirectory/>
      <excludes><exclude>bin/*</exclude><exclude>%regex[share.lightwork.lw[a-z]+]</exclude></excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>share/doc/lightwork</outputDirectory>
      <includes><include>README.md</include><include>docs/**</include></includes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
</assembly>

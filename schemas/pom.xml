<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.crackcurve</groupId>
    <artifactId>crackcurve</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>crackcurve-schemas</artifactId>
  <description>The Avro schema of each published table</description>

  <build>
    <resources>
      <resource>
        <directory>.</directory>
        <targetPath>org/crackcurve/schemas</targetPath>
        <includes>
          <include>*.avsc</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>

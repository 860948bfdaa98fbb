<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fairpool</groupId>
    <artifactId>fairpool-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>fairpool-plugins</artifactId>
  <description>Finding, loading and configuring plugins.</description>

  <dependencies>
    <dependency>
      <groupId>org.fairpool</groupId>
      <artifactId>fairpool-inputs</artifactId>
    </dependency>
  </dependencies>
</project>

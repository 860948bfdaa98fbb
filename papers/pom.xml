<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fairpool</groupId>
    <artifactId>fairpool-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>fairpool-papers</artifactId>
  <description>The experiments of the five papers.</description>

  <dependencies>
    <dependency>
      <groupId>org.fairpool</groupId>
      <artifactId>fairpool-reports</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>

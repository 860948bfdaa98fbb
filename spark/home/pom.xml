<?xml version="1.0" encoding="UTF-8"?>
<!-- Spark alone, for local-submit. It has no parent, so that Spark gets its own versions of the libraries. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.fairpool</groupId>
  <artifactId>fairpool-spark-home</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
    </dependency>
  </dependencies>
</project>

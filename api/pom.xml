<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fairpool</groupId>
    <artifactId>fairpool-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>fairpool-api</artifactId>
  <description>The SPI that plugins implement.</description>

  <properties>
    <mutation.classes>org.fairpool.api.Linear*</mutation.classes>
  </properties>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fairpool</groupId>
    <artifactId>fairpool-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>fairpool-reports</artifactId>
  <description>Results as tables and charts, and their text, JSON, CSV, page, SVG and LaTeX.</description>

  <dependencies>
    <dependency>
      <groupId>org.fairpool</groupId>
      <artifactId>fairpool-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fairpool</groupId>
      <artifactId>fairpool-verification</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fairpool</groupId>
      <artifactId>fairpool-models</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fairpool</groupId>
      <artifactId>fairpool-rules</artifactId>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <exclusions>
        <!-- The one file that reports use has its dependencies built in. -->
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.mozilla</groupId>
      <artifactId>rhino</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal</artifactId>
      <version>3.29.0</version>
    </dependency>
  </dependencies>
</project>

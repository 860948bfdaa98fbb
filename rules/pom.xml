<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fairpool</groupId>
    <artifactId>fairpool-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>fairpool-rules</artifactId>
  <description>The built-in sharing rules and decumulation plans.</description>

  <properties>
    <mutation.classes>org.fairpool.rules.*</mutation.classes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fairpool</groupId>
      <artifactId>fairpool-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.fairpool</groupId>
      <artifactId>fairpool-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fairpool</groupId>
      <artifactId>fairpool-verification</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

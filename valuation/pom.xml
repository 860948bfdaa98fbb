<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fairpool</groupId>
    <artifactId>fairpool-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>fairpool-valuation</artifactId>
  <description>One life at a time: insurance, the life cycle and fitting.</description>

  <dependencies>
    <dependency>
      <groupId>org.fairpool</groupId>
      <artifactId>fairpool-plugins</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

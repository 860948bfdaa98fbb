<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fairpool</groupId>
    <artifactId>fairpool-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>fairpool-engine</artifactId>
  <description>Pools: scenarios, simulation, projection and settlement.</description>

  <properties>
    <!-- The money path. PIT would take white space for part of a name. -->
    <mutation.classes>*.settlement.*,*.simulation.lives.*,*.simulation.money.*,*.pool.CoupleBasis*</mutation.classes>
    <mutation.tests>org.fairpool.engine.settlement.*,org.fairpool.engine.simulation.*</mutation.tests>
  </properties>

  <dependencies>
    <!-- Pools use only its dependencies. It is here so that a program gets every promised class from this artifact. -->
    <dependency>
      <groupId>org.fairpool</groupId>
      <artifactId>fairpool-valuation</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

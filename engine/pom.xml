<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fairpool</groupId>
    <artifactId>fairpool-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>fairpool-engine</artifactId>
  <description>Plugin discovery, file readers, pool simulation, settlement, valuation and the life-cycle solver.</description>

  <properties>
    <!-- The money path. PIT would take white space for part of a name. -->
    <mutation.classes>*.settlement.*,*.AccountCursor*,*.ColumnExposure*,*.Contracts*,*.Fates*,*.GroupColumns*,*.HealthFactors*,*.Lane*,*.Ledger*,*.Lives*,*.LossTable*,*.SecondRound*,*.Sharing*</mutation.classes>
    <mutation.tests>org.fairpool.engine.settlement.*,org.fairpool.engine.simulation.*</mutation.tests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fairpool</groupId>
      <artifactId>fairpool-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tdunning</groupId>
      <artifactId>t-digest</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>3.0.1</version>
    </dependency>
    <dependency>
      <groupId>tools.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

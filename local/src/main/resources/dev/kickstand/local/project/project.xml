<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- It gives the versions of Kickstand, its libraries and the plugins. An upgrade replaces it. -->
  <parent>
    <groupId>dev.kickstand</groupId>
    <artifactId>kickstand-project</artifactId>
    <version>1</version>
    <relativePath>vendor/kickstand/parent.xml</relativePath>
  </parent>

  <groupId>com.example</groupId>
  <artifactId>@name@</artifactId>
  <version>1.0-SNAPSHOT</version>

  <dependencies>
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-handlers</artifactId>
    </dependency>

    <!-- The stock features, so that tests run yours beside them. -->
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-bot</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

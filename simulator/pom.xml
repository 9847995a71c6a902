<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kickstand</groupId>
    <artifactId>kickstand</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>kickstand-simulator</artifactId>
  <description>Stand-ins for Kick, Twitch and YouTube on loopback. They need no stack and no AWS.</description>

  <dependencies>
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-handlers</artifactId>
    </dependency>
    <!-- Only for Twitch's two socket hosts, which tests alone start. -->
    <dependency>
      <groupId>org.java-websocket</groupId>
      <artifactId>Java-WebSocket</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-runtime</artifactId>
      <scope>test</scope>
    </dependency>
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
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

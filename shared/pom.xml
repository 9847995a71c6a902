<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kickstand</groupId>
    <artifactId>kickstand</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>kickstand-shared</artifactId>
  <description>All that a program built on Kickstand needs, in one dependency. It holds no code.</description>

  <dependencies>
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-clients</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-handlers</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-testkit</artifactId>
    </dependency>
    <!-- For the first release's examples, which show a few of the bot's types and call platforms. -->
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-bot</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-simulator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- A checkout that was built before may still have classes here, which would hide newer ones. -->
          <excludes>
            <exclude>**/*</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

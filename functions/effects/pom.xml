<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kickstand</groupId>
    <artifactId>kickstand-functions</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>kickstand-effects</artifactId>
  <description>Carries out queued deletes, timeouts and bans.</description>

  <dependencies>
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-lambda</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

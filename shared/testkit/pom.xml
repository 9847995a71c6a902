<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kickstand</groupId>
    <artifactId>kickstand</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>kickstand-testkit</artifactId>
  <description>Runs handlers in memory, for their tests.</description>

  <dependencies>
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-runtime</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- A program may exclude the AWS SDK, so the kit's own tests run without it. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <classpathDependencyExcludes>software.amazon.awssdk:*</classpathDependencyExcludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

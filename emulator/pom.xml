<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kickstand</groupId>
    <artifactId>kickstand</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>kickstand-emulator</artifactId>
  <description>The tables, queues and secrets of template.yaml, on loopback. Never deployed.</description>

  <dependencies>
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-clients</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.elasticmq</groupId>
      <artifactId>elasticmq-rest-sqs_2.13</artifactId>
      <version>1.7.1</version>
      <exclusions>
        <!-- Its SQL storage, which brings a database. The queues are kept in memory. -->
        <exclusion>
          <groupId>org.elasticmq</groupId>
          <artifactId>elasticmq-persistence-sql_2.13</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- For TestCloud alone. A module whose tests use it adds this, so that it stays out of the release. -->
    <dependency>
      <groupId>org.testcontainers</groupId>
      <artifactId>testcontainers</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>install-dynalite</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>node</executable>
              <arguments>
                <argument>${project.basedir}/dynalite/install.js</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

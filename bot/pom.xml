<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kickstand</groupId>
    <artifactId>kickstand</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>kickstand-bot</artifactId>
  <description>The chat bot and the list of handlers that a stack runs.</description>

  <dependencies>
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-handlers</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Regexes that take linear time, whatever a moderator writes and a viewer types. -->
    <dependency>
      <groupId>com.google.re2j</groupId>
      <artifactId>re2j</artifactId>
      <version>1.8</version>
    </dependency>
    <!-- Loaded only when an imported file is in a legacy code page. -->
    <dependency>
      <groupId>com.github.albfernandez</groupId>
      <artifactId>juniversalchardet</artifactId>
      <version>2.5.2</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Runs the JMH benchmark; docs/moderation.md has the command. -->
    <profile>
      <id>benchmark</id>
      <properties>
        <jmh.args>ModerationBenchmark</jmh.args>
      </properties>
      <build>
        <!-- Keeps the generated harness away from ordinary builds. -->
        <directory>${project.basedir}/target/benchmark</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths>
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>-classpath %classpath org.openjdk.jmh.Main -foe true ${jmh.args}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

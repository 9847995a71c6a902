<?xml version="1.0" encoding="UTF-8"?>
<!-- From Kickstand @version@. With it ./kickstand fetches the command line and the functions. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kickstand</groupId>
    <artifactId>kickstand-project</artifactId>
    <version>1</version>
    <relativePath>parent.xml</relativePath>
  </parent>

  <artifactId>kickstand-command-line</artifactId>
  <packaging>pom</packaging>

  <properties>
    <kickstand.repository>repository</kickstand.repository>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kickstand</groupId>
      <artifactId>kickstand-local</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>files</id>
            <phase>process-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>dev.kickstand</groupId>
                  <artifactId>kickstand-local</artifactId>
                  <version>${kickstand.version}</version>
                  <classifier>files</classifier>
                  <type>zip</type>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
          </execution>
          <!-- Lambda's own side of a function, which `bench` runs the zips under. -->
          <execution>
            <id>runtime-client</id>
            <phase>package</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>com.amazonaws</groupId>
                  <artifactId>aws-lambda-java-runtime-interface-client</artifactId>
                  <version>@aws-lambda-java-runtime-interface-client@</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.amazonaws</groupId>
                  <artifactId>aws-lambda-java-serialization</artifactId>
                  <version>@aws-lambda-java-serialization@</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.amazonaws</groupId>
                  <artifactId>aws-lambda-java-core</artifactId>
                </artifactItem>
                <artifactItem>
                  <groupId>software.amazon.awssdk</groupId>
                  <artifactId>utils-lite</artifactId>
                </artifactItem>
              </artifactItems>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.build.directory}/local/target/runtime-client</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

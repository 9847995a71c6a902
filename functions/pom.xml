<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kickstand</groupId>
    <artifactId>kickstand</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>kickstand-functions</artifactId>
  <description>One module and one zip for each Lambda function.</description>
  <packaging>pom</packaging>

  <modules>
    <module>lambda</module>
    <module>authorize</module>
    <module>callback</module>
    <module>dashboard</module>
    <module>webhook</module>
    <module>processor</module>
    <module>sender</module>
    <module>effects</module>
    <module>sandbox</module>
    <module>refresher</module>
    <module>reconciler</module>
    <module>ticker</module>
  </modules>

  <build>
    <plugins>
      <!-- What a release archive and a bot's project pack the function's zip by. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>list</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/libraries</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-assembly-plugin</artifactId>
          <configuration>
            <descriptors>
              <descriptor>${project.basedir}/../function-zip.xml</descriptor>
            </descriptors>
            <finalName>function</finalName>
            <appendAssemblyId>false</appendAssemblyId>
            <attach>false</attach>
            <recompressZippedFiles>false</recompressZippedFiles>
          </configuration>
          <executions>
            <execution>
              <phase>package</phase>
              <goals>
                <goal>single</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>

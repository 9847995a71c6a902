<?xml version="1.0" encoding="UTF-8"?>
<!-- From Kickstand @version@. Do not edit: ./kickstand upgrade replaces this folder. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- Found by its path and never in a repository, so its version need not change. -->
  <groupId>dev.kickstand</groupId>
  <artifactId>kickstand-project</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <kickstand.version>@version@</kickstand.version>
    <kickstand.repository>vendor/kickstand/repository</kickstand.repository>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Equal sources give an equal jar, so a deployment publishes only what changed. -->
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
  </properties>

  <!-- Maven ignores this when it is offline, or has a mirror of "*". .mvn/maven.config sees to
       the first, and from Maven 3.9 to the second. -->
  <repositories>
    <repository>
      <id>kickstand-vendor</id>
      <!-- Not project.baseUri, whose escapes Maven 3.8 misreads in a path that is not ASCII. -->
      <url>file://${project.basedir}/${kickstand.repository}</url>
      <releases>
        <updatePolicy>always</updatePolicy>
      </releases>
      <snapshots>
        <enabled>false</enabled>
      </snapshots>
    </repository>
  </repositories>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>software.amazon.awssdk</groupId>
        <artifactId>bom</artifactId>
        <version>@bom@</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>com.fasterxml.jackson</groupId>
        <artifactId>jackson-bom</artifactId>
        <version>@jackson-bom@</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>@junit-bom@</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.assertj</groupId>
        <artifactId>assertj-core</artifactId>
        <version>@assertj-core@</version>
      </dependency>
      @libraries@
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>@maven-clean-plugin@</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>@maven-compiler-plugin@</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>@maven-dependency-plugin@</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>@maven-install-plugin@</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>@maven-jar-plugin@</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>@maven-resources-plugin@</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>@maven-surefire-plugin@</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- How ./kickstand builds: in a folder of its own, which no test run or IDE writes to. -->
    <profile>
      <id>kickstand-launcher</id>
      <activation>
        <property>
          <name>kickstand.build</name>
        </property>
      </activation>
      <build>
        <directory>${project.basedir}/${kickstand.build}</directory>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <outputDirectory>${project.build.directory}/jar</outputDirectory>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>launcher-classpath</id>
                <phase>process-resources</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputFile>${project.build.directory}/classpath</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

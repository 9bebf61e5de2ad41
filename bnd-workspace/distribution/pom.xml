<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.relight</groupId>
    <artifactId>relight-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>relight-distribution</artifactId>
  <packaging>pom</packaging>
  <name>Relight distribution</name>
  <description>The launcher and all bundles, laid out to run.</description>

  <dependencies>
    <dependency>
      <groupId>org.relight</groupId>
      <artifactId>relight-launcher</artifactId>
    </dependency>
    <dependency>
      <groupId>org.relight</groupId>
      <artifactId>relight-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.relight</groupId>
      <artifactId>relight-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.relight</groupId>
      <artifactId>relight-problems</artifactId>
    </dependency>
    <dependency>
      <groupId>org.relight</groupId>
      <artifactId>relight-commands</artifactId>
    </dependency>
    <dependency>
      <groupId>org.relight</groupId>
      <artifactId>relight-provider-heuristics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.relight</groupId>
      <artifactId>relight-provider-exact</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.scr</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.log</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.promise</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.function</artifactId>
    </dependency>
    <dependency>
      <groupId>org.relight</groupId>
      <artifactId>relight-ortools</artifactId>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <id>layout</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/assembly/layout.xml</descriptor>
              </descriptors>
              <finalName>relight</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>clear</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete file="target/relight.stamp"/>
                <delete dir="target/relight"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <!-- ./relight builds again if a source is newer than the stamp. -->
            <id>stamp</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- A trial run records the classes that start-up needs. Another Java ignores the record. -->
                <java jar="${project.build.directory}/relight/lib/relight-launcher.jar" fork="true"
                      output="target/trial.log">
                  <jvmarg value="-XX:+UseSerialGC"/>
                  <jvmarg value="-XX:ArchiveClassesAtExit=${project.build.directory}/relight/lib/classes.jsa"/>
                  <arg value="migrate"/>
                  <arg file="${maven.multiModuleProjectDirectory}/examples/france.json"/>
                  <arg line="-o -"/>
                </java>
                <touch file="target/relight.stamp"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

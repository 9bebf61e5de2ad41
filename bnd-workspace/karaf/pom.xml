<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.relight</groupId>
    <artifactId>relight-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>relight-karaf</artifactId>
  <packaging>pom</packaging>
  <name>Relight for Karaf</name>
  <description>The features file and a self-contained archive for Apache Karaf 4.4.</description>

  <dependencies>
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
      <artifactId>relight-report</artifactId>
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
      <groupId>org.relight</groupId>
      <artifactId>relight-provider-sld</artifactId>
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
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/kar.xml</descriptor>
              </descriptors>
              <finalName>kar</finalName>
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
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <copy todir="target" flatten="true">
                  <fileset dir="target/kar" includes="**/*-features.xml"/>
                </copy>
                <jar destfile="target/relight-${project.version}.kar" basedir="target/kar" compress="false"/>
                <delete dir="target/kar"/>
                <attachartifact file="target/relight-${project.version}.kar" type="kar"/>
                <attachartifact file="target/relight-karaf-${project.version}-features.xml" type="xml"
                    classifier="features"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

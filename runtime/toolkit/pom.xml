<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.relight</groupId>
    <artifactId>relight-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>relight-toolkit</artifactId>
  <name>Relight toolkit</name>
  <description>Graph code that several providers need. It is no bundle: each provider links a private copy.</description>

  <dependencies>
    <dependency>
      <groupId>org.relight</groupId>
      <artifactId>relight-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.relight</groupId>
      <artifactId>relight-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

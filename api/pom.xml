<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.relight</groupId>
    <artifactId>relight-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>relight-api</artifactId>
  <name>Relight API</name>
  <description>The network model, and the contracts between problems, solvers and the planner.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Compares the packages with those of the last release, once cnf/releases holds one. See docs/architecture.md. -->
    <profile>
      <id>baseline</id>
      <activation>
        <file>
          <exists>${basedir}/../cnf/releases</exists>
        </file>
      </activation>
      <repositories>
        <repository>
          <id>relight-releases</id>
          <url>${project.baseUri}../cnf/releases</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </repository>
      </repositories>
      <build>
        <plugins>
          <plugin>
            <groupId>biz.aQute.bnd</groupId>
            <artifactId>bnd-baseline-maven-plugin</artifactId>
            <version>${bnd.version}</version>
            <executions>
              <execution>
                <goals>
                  <goal>baseline</goal>
                </goals>
                <configuration>
                  <base>
                    <artifactId>relight-api-released</artifactId>
                    <version>${released.version}</version>
                  </base>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

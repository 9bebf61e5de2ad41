<?xml version="1.0" encoding="UTF-8"?>
<!-- A Karaf archive is a Maven repository that holds a features file and every bundle that it names. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>kar</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>src/features.xml</source>
      <outputDirectory>repository/org/relight/relight-karaf/${project.version}</outputDirectory>
      <destName>relight-karaf-${project.version}-features.xml</destName>
      <filtered>true</filtered>
    </file>
    <file>
      <source>../../THIRD-PARTY.md</source>
      <outputDirectory>META-INF</outputDirectory>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>repository</outputDirectory>
      <outputFileNameMapping>${artifact.groupIdPath}/${artifact.artifactId}/${artifact.version}/${artifact.artifactId}-${artifact.version}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>

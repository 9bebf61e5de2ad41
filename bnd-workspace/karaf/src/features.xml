<?xml version="1.0" encoding="UTF-8"?>
<!-- A bundle marked as a dependency is installed only if the host has nothing that will do. -->
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="relight-${project.version}">
  <feature name="relight-core" version="${project.version}" description="The Planner service, the file formats and the heuristics">
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.function/${function.version}</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.promise/${promise.version}</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/${component.version}</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/${scr.version}</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/${jackson.version}</bundle>
    <bundle dependency="true">mvn:org.jgrapht/jgrapht-core/${jgrapht.version}</bundle>
    <bundle dependency="true">mvn:org.jheaps/jheaps/${jheaps.version}</bundle>
    <bundle dependency="true">mvn:org.apfloat/apfloat/${apfloat.version}</bundle>
    <bundle>mvn:org.relight/relight-api/${project.version}</bundle>
    <bundle>mvn:org.relight/relight-provider-heuristics/${project.version}</bundle>
    <bundle>mvn:org.relight/relight-provider-sld/${project.version}</bundle>
    <bundle>mvn:org.relight/relight-formats/${project.version}</bundle>
    <bundle>mvn:org.relight/relight-problems/${project.version}</bundle>
    <bundle>mvn:org.relight/relight-engine/${project.version}</bundle>
  </feature>

  <feature name="relight-exact" version="${project.version}" description="Proofs and lower bounds, with OR-Tools">
    <feature version="${project.version}">relight-core</feature>
    <bundle>mvn:org.relight/relight-ortools/${project.version}</bundle>
    <bundle>mvn:org.relight/relight-provider-exact/${project.version}</bundle>
  </feature>

  <feature name="relight-commands" version="${project.version}" description="The relight:* commands of Karaf's shell">
    <feature version="${project.version}">relight-core</feature>
    <bundle dependency="true">mvn:info.picocli/picocli/${picocli.version}</bundle>
    <bundle>mvn:org.relight/relight-report/${project.version}</bundle>
    <bundle>mvn:org.relight/relight-commands/${project.version}</bundle>
  </feature>
</features>

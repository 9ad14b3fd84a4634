Other projects' software in this package, and its licences
==========================================================

In lib:

  MPJ Express 0.44 (lib/mpj)
    MIT License
    http://mpjexpress.org
  Apache log4j 1.2, which MPJ Express needs (lib/mpj/lib)
    Apache License, Version 2.0
    https://logging.apache.org/log4j/1.x/
  METIS 5 (lib/libmetis.so), copyright the Regents of the University of Minnesota
    Apache License, Version 2.0
    https://github.com/KarypisLab/METIS

In lib/stillair.jar, whose META-INF folder holds the licence texts and notices that these projects ship:

<#list dependencyMap as entry>
  <#assign library = entry.getKey()>
  ${library.groupId}:${library.artifactId} ${library.version}
    ${entry.getValue()?join(" or ")}
  <#if library.url??>
    ${library.url}
  </#if>
</#list>

Each report.html holds a copy of Apache ECharts, with its licence header.

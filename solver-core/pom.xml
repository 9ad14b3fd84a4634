<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stillair</groupId>
    <artifactId>stillair</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>solver-core</artifactId>
  <description>Meshes, control volumes, physics, linear algebra and steady solvers</description>

  <dependencies>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.44.0</version>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
      <version>2.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
      <version>0.10.0</version>
      <exclusions>
        <!-- CGNS compresses with deflate alone, and this filter would bring native libraries. -->
        <exclusion>
          <groupId>org.lz4</groupId>
          <artifactId>lz4-java</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Keeps jHDF's log off the user's terminal. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>share-test-fixtures</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Mutation testing of a sample of the numerical core against this module's tests: see docs/testing.md. -->
    <profile>
      <id>mutation</id>
      <properties>
        <sample.physics>*.Gas,*.Liquid,*.Isentrope,*.physics.boundary.*,*.physics.flux.*,*.physics.turbulence.*</sample.physics>
        <sample.limiters>*.Limiter,*.VanAlbada,*.Venkatakrishnan,*.Slip,*.PressureSwitch</sample.limiters>
        <sample.slopes>*.Extrapolation,*.PlainExtrapolation,*.Gradients,*.PlainGradientKernel</sample.slopes>
        <sample.linear>*.IncompleteLu,*.FillPattern,*.Fgmres,*.Hessenberg,*.KrylovBasis</sample.linear>
        <sample.solvers>*.Controller,*.LineSearch,*.Convergence,*.Norms,*.Multistage</sample.solvers>
        <sample.geometry>*.MedianDual,*.DualPatch,*.WallDistance,*.Facet,*.Frame,*.WallLoads,*.Coefficients</sample.geometry>
        <mutate>${sample.physics},${sample.limiters},${sample.slopes},${sample.linear},${sample.solvers},${sample.geometry}</mutate>
      </properties>
      <build>
        <defaultGoal>test-compile pitest:mutationCoverage</defaultGoal>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>${mutate}</targetClasses>
              <!-- Each is tested against its plain twin, and is very slow in a JVM that keeps reloading it. -->
              <excludedClasses>*.Vector*</excludedClasses>
              <targetTests>org.stillair.*Test</targetTests>
              <!-- A survivor runs every test that reaches it. These are long, and aim at other code. -->
              <excludedTestClasses>*.mesh.*,*.input.*,*.physics.wall.*,*AgglomerationTest,*JacobianTest</excludedTestClasses>
              <!-- PIT's defaults and wrong constants, less the change from "less" to "at most", which real numbers hide. -->
              <mutators>DEFAULTS,INLINE_CONSTS,-CONDITIONALS_BOUNDARY</mutators>
              <parseSurefireConfig>false</parseSurefireConfig>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <jvmArgs>
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>-XX:+UseSerialGC</arg>
                <arg>-XX:TieredStopAtLevel=1</arg>
                <arg>-Djava.util.logging.config.file=${stillair.root}/config/test-logging.properties</arg>
                <arg>-Djqwik.database=</arg>
                <arg>-Djqwik.tries.default=20</arg>
                <arg>-Djqwik.maxdiscardratio.default=20</arg>
                <arg>-Djqwik.shrinking.default=OFF</arg>
                <arg>-Djqwik.reporting.onlyfailures=true</arg>
              </jvmArgs>
              <!-- A timeout counts as a kill, so a slow start on a busy machine must not be one. -->
              <timeoutConstant>20000</timeoutConstant>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>paretocheck</groupId>
  <artifactId>audited-libraries</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.moeaframework</groupId>
      <artifactId>moeaframework</artifactId>
      <version>2.6</version>
    </dependency>
  </dependencies>
</project>

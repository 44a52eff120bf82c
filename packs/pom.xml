<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.claimgate</groupId>
    <artifactId>claimgate</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>claimgate-packs</artifactId>
  <description>The programmes: each one's settings, rules, responses and samples.</description>

  <dependencies>
    <dependency>
      <groupId>org.claimgate</groupId>
      <artifactId>claimgate-x12</artifactId>
    </dependency>
    <dependency>
      <groupId>org.claimgate</groupId>
      <artifactId>claimgate-ncpdp</artifactId>
    </dependency>
    <dependency>
      <groupId>org.claimgate</groupId>
      <artifactId>claimgate-flatfile</artifactId>
    </dependency>
    <dependency>
      <groupId>org.claimgate</groupId>
      <artifactId>claimgate-table</artifactId>
    </dependency>
    <dependency>
      <groupId>org.claimgate</groupId>
      <artifactId>claimgate-codesets</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.xlate</groupId>
      <artifactId>staedi</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

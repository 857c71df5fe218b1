<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.discountdesk</groupId>
    <artifactId>discount-desk</artifactId>
    <version>1.2.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>platform-tables</artifactId>
  <description>Takes in and sends out CSV and XLSX files over HTTP.</description>

  <dependencies>
    <dependency>
      <groupId>dev.discountdesk</groupId>
      <artifactId>platform-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.discountdesk</groupId>
      <artifactId>spreadsheets</artifactId>
    </dependency>
  </dependencies>
</project>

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

  <artifactId>benchmark-baseline</artifactId>
  <description>What the product is measured against: one service that decides an order in one transaction.</description>

  <dependencies>
    <dependency>
      <groupId>dev.discountdesk</groupId>
      <artifactId>platform-storage</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The request, the rules and the tables are the product's own sources, so that tuning them helps both sides.
           The services' jars would bring their routes, consumers and settings along. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java</root>
                <root>${project.basedir}/../../../client-service/src/main/java</root>
                <root>${project.basedir}/../../../discount-order-service/src/main/java</root>
                <root>${project.basedir}/../../../validation-service/src/main/java</root>
              </compileSourceRoots>
              <includes>
                <include>dev/discountdesk/baseline/*.java</include>
                <include>dev/discountdesk/client/domain/Service*.java</include>
                <include>dev/discountdesk/client/persistence/Discount*.java</include>
                <include>dev/discountdesk/client/persistence/EarlierBillGroups.java</include>
                <include>dev/discountdesk/client/persistence/ServicesColumn.java</include>
                <include>dev/discountdesk/client/policy/persistence/*.java</include>
                <include>dev/discountdesk/order/domain/*.java</include>
                <include>dev/discountdesk/order/persistence/Order*.java</include>
                <include>dev/discountdesk/order/persistence/*Columns.java</include>
                <include>dev/discountdesk/order/rest/*Request.java</include>
                <include>dev/discountdesk/order/rest/OrderView.java</include>
                <include>dev/discountdesk/validation/domain/**/*.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Only ./bench runs it, so an everyday build stops at compiling it. -->
    <profile>
      <id>full</id>
      <build>
        <plugins>
          <plugin>
            <groupId>io.quarkus</groupId>
            <artifactId>quarkus-maven-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

# One image per application, from the jars of `mvn package`. deploy/build-images builds them all.
FROM docker.io/library/eclipse-temurin:17-jre

ARG SERVICE
ARG MODULE=${SERVICE}
LABEL org.opencontainers.image.title="Discount Desk ${SERVICE}" \
      org.opencontainers.image.licenses="Apache-2.0"

# The files stay root's, so the service cannot change them. Libraries come first: they change least.
WORKDIR /opt/discount-desk
COPY ${MODULE}/target/quarkus-app/lib/ lib/
COPY ${MODULE}/target/quarkus-app/quarkus/ quarkus/
COPY ${MODULE}/target/quarkus-app/app/ app/
COPY ${MODULE}/target/quarkus-app/quarkus-run.jar ./

USER 10001:10001
EXPOSE 8080
# The compiler's flags are those of ./start: they optimise code that runs once a batch sooner, and with less inlining.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=55", "-XX:+ExitOnOutOfMemoryError", \
  "-XX:Tier4InvocationThreshold=1500", "-XX:Tier4MinInvocationThreshold=400", "-XX:Tier4CompileThreshold=6000", \
  "-XX:MaxInlineLevel=6", "-XX:FreqInlineSize=120", "-XX:InlineSmallCode=1000", \
  "-jar", "quarkus-run.jar"]

# The dead-letters command, for deploy/kubernetes/dead-letters.
FROM docker.io/library/eclipse-temurin:17-jre

LABEL org.opencontainers.image.title="Discount Desk dead-letters" \
      org.opencontainers.image.licenses="Apache-2.0"

WORKDIR /opt/discount-desk
COPY tools/local-stack/target/lib/ lib/local-stack/lib/
COPY tools/local-stack/target/local-stack.jar lib/local-stack/
COPY dead-letters ./

USER 10001:10001
ENTRYPOINT ["./dead-letters"]

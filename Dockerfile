FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /build
COPY pom.xml ./
COPY examples examples
COPY src/assembly src/assembly
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 mvn -B -ntp -Dquick -Dmaven.test.skip=true package
RUN ["java", "-Djarmode=tools", "-jar", "target/lcpa.jar", "extract", "--layers", "--destination", "layers"]

FROM eclipse-temurin:25-jre
WORKDIR /app
# From the layer that changes least to the one that changes most.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/spring-boot-loader/ ./
COPY --from=build /build/layers/snapshot-dependencies/ ./
COPY --from=build /build/layers/application/ ./
COPY --from=build /build/target/lcpa-controller.jar ./
# One start that ends before the port opens records the loaded classes, which halves the JVM's own start.
RUN ["java", "-XX:AOTCacheOutput=lcpa.aot", "-Dspring.context.exit=onRefresh", "-jar", "lcpa.jar"]
# For the controller's state. A named volume that is mounted here takes this owner.
RUN install -d -o 10001 -g 10001 /var/lib/lcpa
# A number, so that Kubernetes can tell that it is not root.
USER 10001:10001
ENV SERVER_ADDRESS=0.0.0.0
EXPOSE 8080
# Bash alone makes the call, so the image needs no HTTP client.
HEALTHCHECK --interval=10s --timeout=3s --start-period=60s \
  CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/${MANAGEMENT_SERVER_PORT:-${SERVER_PORT:-8080}} && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && read -r _ status _ <&3 && [ $status = 200 ]"]
# The rest of the container's memory is for compiled code, classes and thread stacks.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-XX:+ExitOnOutOfMemoryError", "-XX:AOTCache=lcpa.aot", "-jar", "lcpa.jar"]

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn -B -q package -pl routes-example -am -Dmaven.test.skip -Dmaven.javadoc.skip -Dmaven.source.skip \
      -Dassembly.skipAssembly \
 && mkdir -p /opt/marc \
 && cp -r routes-example/src/dist/bin routes-example/target/lib /opt/marc/ \
 && cp routes-example/target/marc.jar /opt/marc/lib/ \
 && chmod +x /opt/marc/bin/marc

FROM eclipse-temurin:17-jre
RUN apt-get update \
 && apt-get install -y --no-install-recommends curl \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 10001 marc \
 && install -d -o marc -g marc /data /state
COPY --from=build /opt/marc /opt/marc
USER marc

# Gateways share /data, but each needs a /state of its own.
ENV PATH=/opt/marc/bin:$PATH \
    LANG=C.UTF-8 \
    MARC_FOLDER_STATE=/state \
    MARC_STATUS_HOST=0.0.0.0 \
    MARC_STATUS_PORT=8270 \
    JAVA_OPTS="-XX:MaxRAMPercentage=60 -XX:+ExitOnOutOfMemoryError"
VOLUME ["/data", "/state"]
WORKDIR /data
EXPOSE 8270
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s \
  CMD ["curl", "--fail", "--silent", "http://127.0.0.1:8270/health/live"]

ENTRYPOINT ["marc"]
CMD ["run", "--dir", "/data"]

ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-21
ARG RUN_IMAGE=eclipse-temurin:21-jre

FROM ${BUILD_IMAGE} AS build
WORKDIR /build
COPY pom.xml ./
COPY db db
COPY src/main src/main
RUN mvn --batch-mode --quiet -Dmaven.test.skip=true package

FROM ${RUN_IMAGE}
ENV LC_ALL=C.UTF-8 REPRISE_DIRECTORY=/data REPRISE_HOST=0.0.0.0 REPRISE_PORT=8000
# git commits the progress in a linked folder.
RUN apt-get update -qq \
    && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends git \
    && rm -rf /var/lib/apt/lists/*
COPY bin/reprise bin/health bin/entrypoint /opt/reprise/bin/
COPY --from=build /build/target/reprise.jar /opt/reprise/target/
# The first run archives the classes. /data is open to all so that any uid can use a new volume.
RUN ln -s /opt/reprise/bin/reprise /usr/local/bin/reprise \
    && reprise --help >/dev/null \
    && chmod -R a+rX /opt/reprise \
    && install -d -m 1777 /data
USER 1000:1000
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=30s --timeout=5s --start-period=30s CMD ["/opt/reprise/bin/health"]
ENTRYPOINT ["/opt/reprise/bin/entrypoint"]

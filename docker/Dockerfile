# Build from the repository's root: docker compose -f docker/compose.yaml build
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -q -Dmaven.test.skip=true -pl ear -am package
RUN mkdir /wildfly \
 && tar -xzf "$(tr ':' '\n' < ear/target/servers.path | grep wildfly-dist)" -C /wildfly --strip-components=1 \
 && settings=launcher/src/main/resources/org/borderwave/stack/wildfly \
 && cp "$settings"/configuration/* /wildfly/standalone/configuration/ \
 && cp -r "$settings"/modules/org /wildfly/modules/ \
 && cp launcher/target/lib/postgresql-*.jar /wildfly/modules/org/postgresql/main/postgresql.jar \
 && cp ear/target/borderwave.ear /wildfly/standalone/deployments/

FROM quay.io/keycloak/keycloak:26.7.3 AS keycloak
ENV KC_DB=postgres
COPY launcher/src/main/resources/org/borderwave/stack/keycloak/themes /opt/keycloak/themes
COPY launcher/src/main/resources/org/borderwave/stack/keycloak/realm.json /opt/keycloak/data/import/borderwave.json
RUN /opt/keycloak/bin/kc.sh build
CMD ["start", "--optimized", "--import-realm", "--cache=local"]

FROM eclipse-temurin:17-jre AS portal
RUN useradd --system --create-home borderwave && install -d -o borderwave /data
COPY --from=build --chown=borderwave /wildfly /opt/wildfly
USER borderwave
ENV BORDERWAVE_DATA_DIR=/data \
    JBOSS_JAVA_SIZING="-Xms512m -Xmx1536m -XX:ThreadPriorityPolicy=1" \
    LAUNCH_JBOSS_IN_BACKGROUND=true
EXPOSE 8080
CMD ["/opt/wildfly/bin/standalone.sh", "-b", "0.0.0.0", "--read-only-server-config=standalone.xml"]

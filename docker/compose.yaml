# The portal, Keycloak and PostgreSQL, for use behind a TLS proxy. docs/operations.md lists what docker/.env must set.
name: borderwave

services:
  postgresql:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
      POSTGRES_INITDB_ARGS: --auth-host=scram-sha-256 --data-checksums --locale-provider=icu --icu-locale=en-GB
      BORDERWAVE_DB_PASSWORD: ${BORDERWAVE_DB_PASSWORD:?}
      KEYCLOAK_DB_PASSWORD: ${KEYCLOAK_DB_PASSWORD:?}
    volumes:
      - postgresql:/var/lib/postgresql/data
      - ./create-databases.sql:/docker-entrypoint-initdb.d/create-databases.sql:ro
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 5s
      retries: 20

  keycloak:
    build: {context: .., dockerfile: docker/Dockerfile, target: keycloak}
    restart: unless-stopped
    depends_on:
      postgresql: {condition: service_healthy}
    environment:
      KC_DB_URL: jdbc:postgresql://postgresql/keycloak
      KC_DB_USERNAME: keycloak
      KC_DB_PASSWORD: ${KEYCLOAK_DB_PASSWORD:?}
      KC_HOSTNAME: ${KEYCLOAK_PUBLIC_URL:?}
      KC_HTTP_ENABLED: "true"
      KC_PROXY_HEADERS: xforwarded
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?}
      BORDERWAVE_PUBLIC_URL: ${BORDERWAVE_PUBLIC_URL:?}
      BORDERWAVE_OIDC_SECRET: ${BORDERWAVE_OIDC_SECRET:?}
      BORDERWAVE_USERS_CLIENT_SECRET: ${BORDERWAVE_USERS_CLIENT_SECRET:?}
    ports:
      - 127.0.0.1:8180:8080
    healthcheck:
      # The image has no HTTP client.
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /realms/borderwave HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q public_key <&3"]
      interval: 10s
      start_period: 2m

  portal:
    build: {context: .., dockerfile: docker/Dockerfile, target: portal}
    restart: unless-stopped
    depends_on:
      postgresql: {condition: service_healthy}
      keycloak: {condition: service_healthy}
    environment:
      BORDERWAVE_PUBLIC_URL: ${BORDERWAVE_PUBLIC_URL:?}
      BORDERWAVE_BEHIND_PROXY: "true"
      BORDERWAVE_DB_URL: jdbc:postgresql://postgresql/borderwave
      BORDERWAVE_DB_PASSWORD: ${BORDERWAVE_DB_PASSWORD:?}
      BORDERWAVE_OIDC_URL: ${KEYCLOAK_PUBLIC_URL:?}/realms/borderwave
      BORDERWAVE_OIDC_SECRET: ${BORDERWAVE_OIDC_SECRET:?}
      BORDERWAVE_USERS_URL: http://keycloak:8080/admin/realms/borderwave
      BORDERWAVE_USERS_CLIENT_ID: borderwave-users
      BORDERWAVE_USERS_CLIENT_SECRET: ${BORDERWAVE_USERS_CLIENT_SECRET:?}
      BORDERWAVE_SMTP_HOST: ${BORDERWAVE_SMTP_HOST:-}
      BORDERWAVE_SMTP_PORT: ${BORDERWAVE_SMTP_PORT:-}
      BORDERWAVE_SMTP_TLS: ${BORDERWAVE_SMTP_TLS:-}
      BORDERWAVE_SMTP_USER: ${BORDERWAVE_SMTP_USER:-}
      BORDERWAVE_SMTP_PASSWORD: ${BORDERWAVE_SMTP_PASSWORD:-}
      BORDERWAVE_SMTP_FROM: ${BORDERWAVE_SMTP_FROM:-}
      BORDERWAVE_MAILBOX_COMREG: ${BORDERWAVE_MAILBOX_COMREG:-}
      BORDERWAVE_MAILBOX_OFCOM: ${BORDERWAVE_MAILBOX_OFCOM:-}
    volumes:
      - data:/data
    ports:
      - 127.0.0.1:8080:8080
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /health HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '\"UP\"' <&3"]
      interval: 10s
      start_period: 2m

volumes:
  postgresql:
  data:

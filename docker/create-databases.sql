-- Run once by the PostgreSQL image. Each database is closed to the other's account.
\getenv portal_password BORDERWAVE_DB_PASSWORD
\getenv keycloak_password KEYCLOAK_DB_PASSWORD
create role borderwave login password :'portal_password';
create role keycloak login password :'keycloak_password';
create database borderwave owner borderwave;
create database keycloak owner keycloak;
revoke all on database borderwave, keycloak from public;

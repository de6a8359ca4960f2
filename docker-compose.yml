# docs/production.md says how to use it. Settings come from a file named .env beside this one.
name: prumo

x-environment: &environment
  DATABASE_URL: postgresql://prumo:${POSTGRES_PASSWORD:?see docs/production.md}@database/prumo
  PRUMO_SECRET: ${PRUMO_SECRET:?see docs/production.md}
  PRUMO_URL: ${PRUMO_URL:-http://localhost:3000}
  PRUMO_BACKUPS: /var/backups/prumo

x-prumo: &prumo
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  env_file: .env
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes:
    - data:/var/lib/prumo
    - backups:/var/backups/prumo
  depends_on:
    database:
      condition: service_healthy

services:
  database:
    image: postgres:18
    user: postgres
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: prumo
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?see docs/production.md}
      POSTGRES_INITDB_ARGS: -E UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, which the server that runs during the first start does not listen on.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, prumo]
      interval: 5s
      start_period: 1m

  # Both take their health check from the Dockerfile.
  web:
    <<: *prumo
    command: [serve]
    environment:
      <<: *environment
      PRUMO_WORKERS: "0"
    ports:
      - ${PRUMO_PUBLISH:-127.0.0.1:3000}:3000

  worker:
    <<: *prumo
    command: [worker, --health]
    environment:
      <<: *environment
      PRUMO_WORKERS: "1"
    deploy:
      replicas: 2

volumes:
  database:
  data:
  backups:

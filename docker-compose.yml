# hydroweb for a whole firm. docs/operation.md says what to put in .env, and in front of it.
name: hydroweb

x-hydroweb: &hydroweb
  build: .
  init: true
  restart: unless-stopped
  # Unlike Docker's default, this driver rotates its files.
  logging: &rotated {driver: local}
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes: ["data:/data"]
  environment:
    DATABASE_URL: postgres://hydroweb:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/hydroweb
    REDIS_URL: redis://redis:6379/0
    HYDROWEB_SECRET_KEY: ${HYDROWEB_SECRET_KEY:?set it in .env}
    HYDROWEB_URL: ${HYDROWEB_URL:?set it in .env}
    HYDROWEB_BACKUP_PASSPHRASE: ${HYDROWEB_BACKUP_PASSPHRASE:-}
    HYDROWEB_SMTP_URL: ${HYDROWEB_SMTP_URL:-}
    HYDROWEB_MAIL_FROM: ${HYDROWEB_MAIL_FROM:-}
    HYDROWEB_TRUST_ROOTS: ${HYDROWEB_TRUST_ROOTS:-}
    HYDROWEB_TIME_STAMP_URL: ${HYDROWEB_TIME_STAMP_URL:-}
    HYDROWEB_TIME_ZONE: ${HYDROWEB_TIME_ZONE:-}
    HYDROWEB_JOB_SECONDS: ${HYDROWEB_JOB_SECONDS:-}
    HYDROWEB_JOB_MEGABYTES: ${HYDROWEB_JOB_MEGABYTES:-}
    HYDROWEB_API_RATE: ${HYDROWEB_API_RATE:-}
    HYDROWEB_LOG_LEVEL: ${HYDROWEB_LOG_LEVEL:-INFO}

# These wait for `web`, which migrates the database.
x-background: &background
  <<: *hydroweb
  depends_on:
    web: {condition: service_healthy}
  healthcheck:
    test: [CMD, hydroweb, health]
    interval: 60s
    timeout: 30s

services:
  web:
    <<: *hydroweb
    command: [hydroweb, web, --host, 0.0.0.0, --port, "8000"]
    ports: ["127.0.0.1:8000:8000"]
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_healthy}
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/healthz')"]
      interval: 10s
      timeout: 5s
      start_period: 120s

  solver:
    <<: *background
    command: [hydroweb, worker, solve]
    deploy: {replicas: "${HYDROWEB_SOLVERS:-2}"}

  reporter:
    <<: *background
    command: [hydroweb, worker, render]
    # A worker's niceness counts only inside its container.
    cpu_shares: 335
    deploy: {replicas: "${HYDROWEB_REPORTERS:-2}"}

  sweep:
    <<: *background
    command: [hydroweb, sweep]

  postgres:
    image: postgres:15-bookworm
    restart: unless-stopped
    logging: *rotated
    user: postgres
    environment:
      POSTGRES_USER: hydroweb
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --port, "5432", --username, hydroweb]
      interval: 5s
      start_period: 30s

  # It keeps nothing: the database knows every job, and the sweep sends the lost ones again.
  redis:
    image: redis:7-bookworm
    restart: unless-stopped
    logging: *rotated
    user: redis
    command: [redis-server, --port, "6379", --save, "", --appendonly, "no"]
    healthcheck:
      test: [CMD, redis-cli, -p, "6379", ping]
      interval: 5s

volumes:
  data:
  database:

# Two servers that share PostgreSQL, and a worker that does their reviews. docs/operators/install.md has the steps.
name: tilewright

x-queue-user: &queue-user
  NATS_USER: tilewright
  NATS_PASSWORD: ${QUEUE_PASSWORD:?Set QUEUE_PASSWORD, for example in a file named .env}

x-server: &server
  build: .
  restart: unless-stopped
  command: [serve, --urls, "http://0.0.0.0:5000", --nats, "nats://queue:4222", --public-url, "${PUBLIC_URL:-http://localhost:5001}"]
  environment:
    <<: *queue-user
    TILEWRIGHT_DATABASE: host=database dbname=tilewright user=tilewright
    PGPASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD, for example in a file named .env}
  volumes: ["lists:/data"]
  stop_grace_period: 15s
  depends_on:
    database: { condition: service_healthy }
    queue: { condition: service_started }

services:
  server-1:
    <<: *server
    ports: ["127.0.0.1:5001:5000"]

  server-2:
    <<: *server
    ports: ["127.0.0.1:5002:5000"]

  worker:
    build: .
    restart: unless-stopped
    command: [worker, --nats, "nats://queue:4222"]
    environment: *queue-user
    depends_on: [queue]

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: tilewright
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, tilewright]
      interval: 2s
      retries: 30

  queue:
    image: nats:2.9
    restart: unless-stopped
    command: [--jetstream, --store_dir, /queue, --user, tilewright, --pass, "${QUEUE_PASSWORD}"]
    volumes: ["queue:/queue"]

volumes:
  lists:
  database:
  queue:

services:
  app:
    build: .
    init: true
    ports:
      - '127.0.0.1:${PORT:-3000}:3000'
    environment:
      DATABASE_URL: postgres://annals:${POSTGRES_PASSWORD:-annals}@postgres:5432/annals
      ADMIN_LOGIN: ${ADMIN_LOGIN:-}
      ADMIN_PASSWORD: ${ADMIN_PASSWORD:-}
      ALLOW_SIGN_UP: ${ALLOW_SIGN_UP:-}
      TRUST_PROXY: ${TRUST_PROXY:-}
      MASTER_KEY: ${MASTER_KEY:-}
      PREVIOUS_MASTER_KEYS: ${PREVIOUS_MASTER_KEYS:-}
      NATS_URL: ${NATS_URL:-}
    # Longer than the app gives itself to drain.
    stop_grace_period: 50s
    depends_on:
      postgres:
        condition: service_healthy

  # No port is published, so only the app reaches it.
  postgres:
    image: postgres:18
    environment:
      POSTGRES_USER: annals
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-annals}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: pg_isready --host=127.0.0.1 --username=annals
      interval: 2s
      retries: 30

  # NATS_URL=nats://nats:4222 docker compose --profile nats up
  nats:
    image: nats:2
    profiles: [nats]
    command: --jetstream --store_dir /data
    ports:
      - '127.0.0.1:${NATS_PORT:-4222}:4222'
    volumes:
      - nats:/data

volumes:
  postgres:
  nats:

# A broker and any number of gateways. See docs/gateway.md.
#
#   export MARC_BROKER_PASSWORD=...
#   docker compose up --detach --scale gateway=2
#   docker compose cp vendor.mrc gateway:/data/inbox/

services:
  broker:
    image: apache/artemis:2.57.0
    environment:
      ARTEMIS_USER: ${MARC_BROKER_USER:-marc}
      ARTEMIS_PASSWORD: ${MARC_BROKER_PASSWORD:?Choose a password for the broker}
      ANONYMOUS_LOGIN: "false"
    ports:
      # JMS and AMQP 1.0, for other subscribers.
      - "127.0.0.1:61616:61616"
    volumes:
      - broker:/var/lib/artemis-instance
    healthcheck:
      test: ["CMD", "bash", "-c", ": </dev/tcp/127.0.0.1/61616"]
      interval: 10s
      timeout: 5s
      retries: 5
      start_period: 60s
    restart: unless-stopped

  gateway:
    build: .
    environment:
      MARC_BROKER_URL: tcp://broker:61616
      MARC_BROKER_USER: ${MARC_BROKER_USER:-marc}
      MARC_BROKER_PASSWORD: ${MARC_BROKER_PASSWORD:?Choose a password for the broker}
    ports:
      # The status page has no password. `docker compose port gateway 8270` tells each gateway's port.
      - "127.0.0.1::8270"
    volumes:
      # Holds the folders and gateway.properties. A host folder in its place must be writable for user 10001.
      - data:/data
    depends_on:
      broker:
        condition: service_healthy
    healthcheck:
      test: ["CMD", "curl", "--fail", "--silent", "http://127.0.0.1:8270/health/live"]
      interval: 15s
      timeout: 5s
      start_period: 60s
    stop_grace_period: 30s
    restart: unless-stopped

volumes:
  broker:
  data:

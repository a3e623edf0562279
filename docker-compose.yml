# The service alone:            docker compose up
# With Prometheus and Grafana:  docker compose --profile monitoring up
services:
  lcpa:
    build: .
    image: lcpa:0.2.0
    ports:
      - "127.0.0.1:8080:8080"
    environment:
      # Taken from the shell or from .env, if it is set there.
      - LCPA_API_KEYS
    mem_limit: 1g
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    # Longer than lcpa.shutdown.delay and lcpa.shutdown.timeout together.
    stop_grace_period: 95s
    restart: unless-stopped

  prometheus:
    profiles: [monitoring]
    image: prom/prometheus:v3.5.0
    ports:
      - "127.0.0.1:9090:9090"
    volumes:
      - ./src/monitoring/prometheus.yaml:/etc/prometheus/prometheus.yml:ro
      - ./helm/lcpa/files/alerts.yaml:/etc/prometheus/alerts.yaml:ro
    depends_on:
      - lcpa

  grafana:
    profiles: [monitoring]
    image: grafana/grafana:12.1.1
    ports:
      - "127.0.0.1:3000:3000"
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_ANONYMOUS_ORG_ROLE: Viewer
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/lcpa.json
    volumes:
      - ./src/monitoring/grafana-datasources.yaml:/etc/grafana/provisioning/datasources/lcpa.yaml:ro
      - ./src/monitoring/grafana-dashboards.yaml:/etc/grafana/provisioning/dashboards/lcpa.yaml:ro
      - ./src/monitoring/dashboard.json:/etc/grafana/dashboards/lcpa.json:ro
    depends_on:
      - prometheus

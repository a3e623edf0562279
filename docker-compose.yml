# The service alone:            docker compose up
# With Prometheus and Grafana:  docker compose --profile monitoring up
# With the controller:          LCPA_API_KEYS=<key> docker compose --profile controller up
services:
  lcpa:
    build: .
    image: lcpa:0.3.0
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

  controller:
    profiles: [controller]
    build: .
    image: lcpa:0.3.0
    entrypoint: [java, -XX:MaxRAMPercentage=50, -XX:+ExitOnOutOfMemoryError, -jar, lcpa-controller.jar, /etc/lcpa/compose.json]
    ports:
      - "127.0.0.1:8090:8090"
    environment:
      # The controller does not start without it, since its port is not on the container's loopback.
      - LCPA_API_KEYS
    volumes:
      - ./examples/controller:/etc/lcpa:ro
      - controller-state:/var/lib/lcpa
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/8090 && printf 'GET /health HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
    mem_limit: 384m
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    # It tries for 15 s to give the blocks back.
    stop_grace_period: 30s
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

volumes:
  controller-state:

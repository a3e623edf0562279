global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yaml

scrape_configs:
  - job_name: lcpa
    metrics_path: /actuator/prometheus
    static_configs:
      - targets: ["lcpa:8080"]

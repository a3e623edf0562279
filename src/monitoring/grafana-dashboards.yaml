apiVersion: 1
providers:
  - name: lcpa
    type: file
    options:
      path: /etc/grafana/dashboards

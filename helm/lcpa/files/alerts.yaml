# Prometheus reads this file as it is under Compose. The chart narrows each job selector to its own release.
# Each result keeps its namespace and job, by which Alertmanager routes it.
groups:
  - name: lcpa
    rules:
      - alert: LcpaDown
        expr: max by (namespace, job) (up{job="lcpa"}) == 0 or absent(up{job="lcpa"})
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: No LCPA replica answers.
          description: Look at the pods' events and logs, and check that Prometheus may reach them.
      - alert: LcpaShedding
        # Both sides count calls, since lcpa_refusals_total also counts the items of a batch.
        expr: |
          sum by (namespace, job) (rate(http_server_requests_seconds_count{job="lcpa", uri!~"/actuator.*", status="503"}[5m]))
            - sum by (namespace, job) (rate(lcpa_refusals_total{job="lcpa", cause="shutting-down"}[5m]))
            > 0.01 * sum by (namespace, job) (rate(http_server_requests_seconds_count{job="lcpa", uri!~"/actuator.*"}[5m]))
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: LCPA refuses over 1% of calls as overloaded.
          description: Add replicas, or memory if the cause of the refusals is memory-full.
      - alert: LcpaInternalErrors
        expr: sum by (namespace, job) (increase(lcpa_refusals_total{job="lcpa", status="500"}[10m])) > 0
        labels:
          severity: warning
        annotations:
          summary: LCPA failed on a request.
          description: This is a fault in the service. Its log has the cause, under the request id.
      - alert: LcpaSolvesCutShort
        expr: |
          sum by (namespace, job) (rate(lcpa_solve_duration_seconds_count{job="lcpa", solver="auto", status="stopped"}[10m]))
            > 0.1 * sum by (namespace, job) (rate(lcpa_solve_duration_seconds_count{job="lcpa", solver="auto"}[10m]))
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: A limit ends over 10% of the default solver's runs.
          description: The answers are feasible, and may be worse than they could be. Add CPU, or raise timeLimitMs.

rule_files:
  - ../../../../helm/lcpa/files/alerts.yaml

tests:
  - name: a healthy service raises nothing
    interval: 1m
    input_series:
      - {series: 'up{job="lcpa", instance="a"}', values: 1x30}
      - {series: 'up{job="lcpa", instance="b"}', values: 0x30}
      - {series: 'http_server_requests_seconds_count{job="lcpa", uri="/api/v1/allocations"}', values: 0+1000x30}
      - {series: 'lcpa_refusals_total{job="lcpa", status="503", cause="queue-full"}', values: 0+5x30}
      # Refused items of batches, which are no calls.
      - {series: 'lcpa_refusals_total{job="lcpa", status="503", cause="queue-timeout"}', values: 0+900x30}
      - {series: 'http_server_requests_seconds_count{job="lcpa", uri="UNKNOWN", status="503"}', values: 0+105x30}
      - {series: 'lcpa_refusals_total{job="lcpa", status="503", cause="shutting-down"}', values: 0+100x30}
      - {series: 'lcpa_refusals_total{job="lcpa", status="400", cause="invalid-request"}', values: 0+100x30}
      - {series: 'lcpa_refusals_total{job="lcpa", status="500", cause="internal-error"}', values: 0x30}
      - {series: 'lcpa_solve_duration_seconds_count{job="lcpa", solver="auto", status="converged"}', values: 0+500x30}
      - {series: 'lcpa_solve_duration_seconds_count{job="lcpa", solver="auto", status="stopped"}', values: 0+5x30}
      - {series: 'lcpa_solve_duration_seconds_count{job="lcpa", solver="global", status="stopped"}', values: 0+200x30}
    promql_expr_test:
      - {expr: count(ALERTS), eval_time: 30m, exp_samples: []}

  - name: a service in every kind of trouble raises every alert
    interval: 1m
    input_series:
      - {series: 'up{job="lcpa", namespace="ran", instance="a"}', values: 0x30}
      - {series: 'http_server_requests_seconds_count{job="lcpa", namespace="ran", uri="/api/v1/allocations"}', values: 0+1000x30}
      - {series: 'http_server_requests_seconds_count{job="lcpa", namespace="ran", uri="UNKNOWN", status="503"}', values: 0+20x30}
      - {series: 'lcpa_refusals_total{job="lcpa", namespace="ran", status="503", cause="shutting-down"}', values: 0x30}
      - {series: 'lcpa_refusals_total{job="lcpa", namespace="ran", status="500", cause="internal-error"}', values: 0x25 1x5}
      - {series: 'lcpa_solve_duration_seconds_count{job="lcpa", namespace="ran", solver="auto", status="converged"}', values: 0+500x30}
      - {series: 'lcpa_solve_duration_seconds_count{job="lcpa", namespace="ran", solver="auto", status="stopped"}', values: 0+100x30}
    promql_expr_test:
      - expr: count by (alertname, job, namespace) (ALERTS{alertstate="firing"})
        eval_time: 30m
        exp_samples:
          - {labels: '{alertname="LcpaDown", job="lcpa", namespace="ran"}', value: 1}
          - {labels: '{alertname="LcpaShedding", job="lcpa", namespace="ran"}', value: 1}
          - {labels: '{alertname="LcpaInternalErrors", job="lcpa", namespace="ran"}', value: 1}
          - {labels: '{alertname="LcpaSolvesCutShort", job="lcpa", namespace="ran"}', value: 1}

  - name: a service with no target at all is down
    interval: 1m
    input_series: []
    promql_expr_test:
      - expr: count by (alertname, job) (ALERTS{alertstate="firing"})
        eval_time: 5m
        exp_samples:
          - {labels: '{alertname="LcpaDown", job="lcpa"}', value: 1}

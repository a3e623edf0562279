{{- if .Values.prometheusRule.enabled }}
{{- $release := printf "job=%q, namespace=%q" (include "lcpa.probeService" .) .Release.Namespace }}
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  {{- include "lcpa.metadata" (list . .Values.prometheusRule.labels) | nindent 2 }}
spec:
  {{- .Files.Get "files/alerts.yaml" | replace "job=\"lcpa\"" $release | fromYaml | toYaml | nindent 2 }}
{{- end }}

{{- if (.Values.controller).enabled }}
apiVersion: v1
kind: Service
metadata:
  {{- include "lcpa.controllerMetadata" (list . dict) | nindent 2 }}
spec:
  selector:
    {{- include "lcpa.controllerLabels" . | nindent 4 }}
  ports:
    - name: http
      port: 8090
      targetPort: http
{{- if .Values.networkPolicy.enabled }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "lcpa.controllerMetadata" (list . dict) | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "lcpa.controllerLabels" . | nindent 6 }}
  # It calls the base station, so traffic out is not limited.
  policyTypes: [Ingress]
  {{- with .Values.networkPolicy.from }}
  ingress:
    - ports:
        - port: http
      from:
        {{- toYaml . | nindent 8 }}
  {{- end }}
{{- end }}
{{- if .Values.serviceMonitor.enabled }}
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  {{- include "lcpa.controllerMetadata" (list . .Values.serviceMonitor.labels) | nindent 2 }}
spec:
  selector:
    matchLabels:
      {{- include "lcpa.controllerLabels" . | nindent 6 }}
  endpoints:
    - port: http
      path: /metrics
      interval: {{ .Values.serviceMonitor.interval }}
{{- end }}
{{- end }}

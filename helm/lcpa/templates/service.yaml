apiVersion: v1
kind: Service
metadata:
  {{- include "lcpa.metadata" (list . dict) | nindent 2 }}
  {{- with .Values.service.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  type: {{ .Values.service.type }}
  selector:
    {{- include "lcpa.selectorLabels" . | nindent 4 }}
  ports:
    - name: {{ include "lcpa.apiPortName" . }}
      port: {{ .Values.service.port }}
      targetPort: {{ include "lcpa.apiPortName" . }}
{{- if .Values.tls.enabled }}
---
# Apart, so that a load balancer for the API does not publish the plain port too.
apiVersion: v1
kind: Service
metadata:
  name: {{ include "lcpa.probeService" . | quote }}
  namespace: {{ quote .Release.Namespace }}
  labels:
    {{- include "lcpa.labels" . | nindent 4 }}
spec:
  selector:
    {{- include "lcpa.selectorLabels" . | nindent 4 }}
  ports:
    - name: management
      port: 8081
      targetPort: management
{{- end }}

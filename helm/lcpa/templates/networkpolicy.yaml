{{- if .Values.networkPolicy.enabled }}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "lcpa.metadata" (list . dict) | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "lcpa.selectorLabels" . | nindent 6 }}
  # The service calls no one, so there is no egress rule.
  policyTypes: [Ingress, Egress]
  ingress:
    - ports:
        - port: {{ include "lcpa.apiPortName" . }}
        {{- if .Values.tls.enabled }}
        - port: management
        {{- end }}
      from:
        - podSelector:
            matchLabels:
              {{- include "lcpa.testLabels" . | nindent 14 }}
        {{- with .Values.networkPolicy.from }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
{{- end }}

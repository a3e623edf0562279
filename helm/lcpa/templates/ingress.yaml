{{- if .Values.ingress.enabled }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  {{- include "lcpa.metadata" (list . dict) | nindent 2 }}
  {{- $backend := ternary (dict "nginx.ingress.kubernetes.io/backend-protocol" "HTTPS") dict .Values.tls.enabled }}
  {{- with merge dict (.Values.ingress.annotations | default dict) $backend }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  {{- with .Values.ingress.className }}
  ingressClassName: {{ quote . }}
  {{- end }}
  {{- with .Values.ingress.tlsSecret }}
  tls:
    - hosts: [{{ quote $.Values.ingress.host }}]
      secretName: {{ quote . }}
  {{- end }}
  rules:
    - host: {{ quote .Values.ingress.host }}
      http:
        paths:
          {{- range .Values.ingress.paths }}
          - path: {{ quote . }}
            pathType: Prefix
            backend:
              service:
                name: {{ include "lcpa.fullname" $ | quote }}
                port:
                  name: {{ include "lcpa.apiPortName" $ }}
          {{- end }}
{{- end }}

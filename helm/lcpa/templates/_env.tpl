{{- define "lcpa.keysEnv" -}}
- name: LCPA_API_KEYS
  valueFrom:
    secretKeyRef:
      name: {{ include "lcpa.keySecret" . | quote }}
      key: {{ .Values.auth.secretKey | quote }}
{{- end }}

{{- define "lcpa.env" -}}
- name: SERVER_ADDRESS
  value: "0.0.0.0"
{{- /* The preStop hook has already waited. */}}
- name: LCPA_SHUTDOWN_DELAY
  value: 0s
- name: LCPA_SHUTDOWN_TIMEOUT
  value: {{ .Values.shutdown.timeoutSeconds }}s
{{- if .Values.auth.enabled }}
{{ include "lcpa.keysEnv" . }}
{{- end }}
{{- if ne .Values.logging.format "text" }}
- name: LOGGING_STRUCTURED_FORMAT_CONSOLE
  value: {{ .Values.logging.format }}
{{- end }}
{{- if .Values.logging.calls }}
- name: LOGGING_LEVEL_DEV_LCPA_CALLS
  value: debug
{{- end }}
{{- if .Values.tls.enabled }}
- name: SERVER_SSL_BUNDLE
  value: api
- name: SPRING_SSL_BUNDLE_PEM_API_KEYSTORE_CERTIFICATE
  value: /etc/lcpa/tls/tls.crt
- name: SPRING_SSL_BUNDLE_PEM_API_KEYSTORE_PRIVATEKEY
  value: /etc/lcpa/tls/tls.key
- name: SPRING_SSL_BUNDLE_PEM_API_RELOADONUPDATE
  value: "true"
- name: MANAGEMENT_SERVER_PORT
  value: "8081"
- name: MANAGEMENT_SERVER_SSL_ENABLED
  value: "false"
{{- else }}
- name: LCPA_PROBES_PORT
  value: "8082"
{{- end }}
{{- if .Values.tls.requireClientCertificate }}
{{- if not .Values.tls.enabled }}
{{- fail "tls.requireClientCertificate needs tls.enabled" }}
{{- end }}
- name: SERVER_SSL_CLIENTAUTH
  value: need
- name: SPRING_SSL_BUNDLE_PEM_API_TRUSTSTORE_CERTIFICATE
  value: /etc/lcpa/tls/ca.crt
{{- end }}
{{- end }}

{{- define "lcpa.overriddenEnv" -}}
{{- include "lcpa.overridden" (list "name" (include "lcpa.env" .) .Values.extraEnv) }}
{{- end }}

{{- if (.Values.controller).enabled }}
{{- $fixed := dict "port" 8090 "host" "0.0.0.0" "stateFile" "/var/lib/lcpa/state.json" }}
{{- range $field := keys $fixed | sortAlpha }}
{{- if hasKey $.Values.controller.settings $field }}
{{- fail (printf "The chart sets controller.settings.%s itself, so leave it out." $field) }}
{{- end }}
{{- end }}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "lcpa.controllerMetadata" (list . dict) | nindent 2 }}
data:
  settings.json: {{ merge $fixed .Values.controller.settings | toPrettyJson | quote }}
{{- end }}

{{- if and .Values.auth.enabled (not .Values.auth.existingSecret) }}
{{- /* Only an upgrade has a key to keep, so rendering the chart never calls a cluster. */}}
{{- $installed := dict }}
{{- if .Release.IsUpgrade }}
{{- $installed = lookup "v1" "Secret" .Release.Namespace (include "lcpa.keySecret" .) }}
{{- end }}
apiVersion: v1
kind: Secret
metadata:
  {{- include "lcpa.metadata" (list . dict) | nindent 2 }}
type: Opaque
data:
  {{ quote .Values.auth.secretKey }}: {{ dig "data" .Values.auth.secretKey (randAlphaNum 40 | b64enc) $installed | quote }}
{{- end }}

{{- if and .Values.auth.enabled (not .Values.auth.existingSecret) }}
{{- $installed := lookup "v1" "Secret" .Release.Namespace (include "lcpa.keySecret" .) }}
apiVersion: v1
kind: Secret
metadata:
  {{- include "lcpa.metadata" (list . dict) | nindent 2 }}
type: Opaque
data:
  {{ quote .Values.auth.secretKey }}: {{ dig "data" .Values.auth.secretKey (randAlphaNum 40 | b64enc) $installed | quote }}
{{- end }}

{{- if and .Values.auth.enabled (not .Values.auth.existingSecret) }}
{{- /* Only an upgrade has a key to keep, so rendering the chart never calls a cluster. */}}
{{- $installed := dict }}
{{- if .Release.IsUpgrade }}
{{- $installed = lookup "v1" "Secret" .Release.Namespace (include "lcpa.keySecret" .) }}
{{- end }}
{{- $keys := dig "data" .Values.auth.secretKey "" $installed }}
{{- /* A hook is no part of a revision, so a rollback cannot restore an old key. Once it is one, it is left alone. */}}
{{- if not (and $keys (dig "metadata" "annotations" "helm.sh/resource-policy" "" $installed)) }}
apiVersion: v1
kind: Secret
metadata:
  {{- include "lcpa.metadata" (list . dict) | nindent 2 }}
  annotations:
    helm.sh/hook: pre-install,pre-upgrade
    helm.sh/hook-delete-policy: before-hook-creation
    # Helm would otherwise delete it in an upgrade from a revision that held it.
    helm.sh/resource-policy: keep
type: Opaque
data:
  {{ quote .Values.auth.secretKey }}: {{ $keys | default (randAlphaNum 40 | b64enc) | quote }}
{{- end }}
{{- end }}

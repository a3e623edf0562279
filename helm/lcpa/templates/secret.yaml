{{- $name := include "lcpa.fullname" . }}
{{- $installed := lookup "v1" "Secret" .Release.Namespace $name }}
{{- $entries := dig "data" dict $installed }}
{{- $newEntry := dict }}
{{- if include "lcpa.generatesKey" . }}
{{- $newEntry = dict .Values.auth.secretKey (randAlphaNum 40 | b64enc) }}
{{- end }}

{{- if $newEntry }}
{{- $labels := dig "metadata" "labels" dict $installed }}
{{- $ours := include "lcpa.selectorLabels" . | fromYaml }}
{{- if and $installed (not (deepEqual $labels (merge dict $ours $labels))) }}
{{- fail (printf "The Secret %s is not this release's, and has no keys under %q. Add that entry, or set auth.secretKey, auth.existingSecret or fullnameOverride." $name .Values.auth.secretKey) }}
{{- end }}
{{- /* A hook is no part of a revision, so a rollback cannot restore an old key. It replaces the Secret, so it copies all that is there. */}}
{{- $hook := dict "helm.sh/hook" "pre-install,pre-upgrade" "helm.sh/hook-delete-policy" "before-hook-creation" "helm.sh/resource-policy" "keep" }}
apiVersion: v1
kind: Secret
metadata:
  {{- include "lcpa.metadata" (list . $labels) | nindent 2 }}
  annotations:
    {{- merge $hook (dig "metadata" "annotations" dict $installed) | toYaml | nindent 4 }}
type: Opaque
data:
  {{- merge $newEntry $entries | toYaml | nindent 2 }}
{{- end }}

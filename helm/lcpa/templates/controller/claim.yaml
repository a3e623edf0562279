{{- if and (.Values.controller).enabled (not .Values.controller.state.existingClaim) }}
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  {{- include "lcpa.controllerMetadata" (list . dict) | nindent 2 }}
  annotations:
    # It holds the counts, and the slices that may still have a minimum.
    helm.sh/resource-policy: keep
spec:
  accessModes: [ReadWriteOnce]
  {{- with .Values.controller.state.storageClassName }}
  storageClassName: {{ quote . }}
  {{- end }}
  resources:
    requests:
      storage: {{ quote .Values.controller.state.size }}
{{- end }}

{{- if (.Values.controller).enabled }}
{{- $controller := .Values.controller }}
{{- $name := include "lcpa.controllerName" . }}
{{- $env := include "lcpa.overridden" (list "name" (ternary (include "lcpa.keysEnv" .) "[]" .Values.auth.enabled) $controller.extraEnv) }}
{{- if not (contains "name: LCPA_API_KEYS" $env) }}
{{- fail "The controller's port needs a key. Set auth.enabled, or give LCPA_API_KEYS in controller.extraEnv." }}
{{- end }}
{{- $metadata := include "lcpa.controllerMetadata" (list . .Values.podLabels) | fromYaml }}
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "lcpa.controllerMetadata" (list . dict) | nindent 2 }}
spec:
  # Two controllers would undo each other's quotas, so the old one leaves before the new one starts.
  replicas: 1
  strategy:
    type: Recreate
  selector:
    matchLabels:
      {{- include "lcpa.controllerLabels" . | nindent 6 }}
  template:
    metadata:
      labels:
        {{- toYaml $metadata.labels | nindent 8 }}
      annotations:
        {{- /* A running controller takes every other change of its settings. */}}
        {{- $addresses := dict "lcpa/addresses" (pick $controller.settings "gnb" "service" | toJson | sha256sum) }}
        {{- merge $addresses (.Values.podAnnotations | default dict) | toYaml | nindent 8 }}
    spec:
      {{- include "lcpa.podSettings" . | nindent 6 }}
      {{- /* It tries for 15 s to give the blocks back. */}}
      terminationGracePeriodSeconds: 30
      {{- with .Values.priorityClassName }}
      priorityClassName: {{ quote . }}
      {{- end }}
      containers:
        - name: controller
          {{- include "lcpa.containerSettings" . | nindent 10 }}
          command: [java, -XX:MaxRAMPercentage=50, -XX:+ExitOnOutOfMemoryError, -jar, lcpa-controller.jar, /etc/lcpa/settings.json]
          env:
            {{- $env | nindent 12 }}
          ports:
            - name: http
              containerPort: 8090
          {{- range $probe := list "startupProbe" "readinessProbe" "livenessProbe" }}
          {{ $probe }}:
            httpGet:
              path: /health
              port: http
            {{- with get $.Values $probe }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          {{- end }}
          resources:
            {{- toYaml $controller.resources | nindent 12 }}
          volumeMounts:
            - {name: settings, mountPath: /etc/lcpa, readOnly: true}
            - {name: state, mountPath: /var/lib/lcpa}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: settings
          configMap:
            name: {{ quote $name }}
        - name: state
          persistentVolumeClaim:
            claimName: {{ default $name $controller.state.existingClaim | quote }}
        - name: tmp
          emptyDir: {}
{{- end }}

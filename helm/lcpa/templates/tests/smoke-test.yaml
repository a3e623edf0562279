apiVersion: v1
kind: Pod
metadata:
  name: {{ printf "%s-test" (include "lcpa.fullname" . | trunc 58) | quote }}
  namespace: {{ quote .Release.Namespace }}
  labels:
    {{- include "lcpa.testLabels" . | nindent 4 }}
  annotations:
    helm.sh/hook: test
    {{- /* An uninstall deletes no hooks, so the pod goes as soon as Helm has printed its log. */}}
    helm.sh/hook-delete-policy: before-hook-creation,hook-succeeded,hook-failed
    helm.sh/hook-output-log-policy: hook-succeeded,hook-failed
spec:
  {{- include "lcpa.podSettings" . | nindent 2 }}
  restartPolicy: Never
  activeDeadlineSeconds: 120
  containers:
    - name: smoke-test
      {{- include "lcpa.containerSettings" . | nindent 6 }}
      command:
        - bash
        - -c
        - |
          {{- .Files.Get "files/smoke-test.sh" | nindent 10 }}
      env:
        - name: HOST
          value: {{ include "lcpa.probeService" . | quote }}
        - name: PROBE_PORT
          value: {{ ternary 8081 .Values.service.port .Values.tls.enabled | quote }}
        {{- if not .Values.tls.enabled }}
        - name: API_PORT
          value: {{ quote .Values.service.port }}
        {{- range include "lcpa.overriddenEnv" . | fromYamlArray }}
        {{- if eq .name "LCPA_API_KEYS" }}
        {{- list . | toYaml | nindent 8 }}
        {{- end }}
        {{- end }}
        {{- end }}
      resources:
        requests:
          cpu: 10m
          memory: 32Mi
        limits:
          cpu: 100m
          memory: 32Mi

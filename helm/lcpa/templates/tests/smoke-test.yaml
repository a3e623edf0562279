apiVersion: v1
kind: Pod
metadata:
  name: {{ printf "%s-test" (include "lcpa.fullname" . | trunc 58) | quote }}
  namespace: {{ quote .Release.Namespace }}
  labels:
    {{- include "lcpa.testLabels" . | nindent 4 }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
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
        {{- if .Values.auth.enabled }}
        {{- include "lcpa.keyEnv" . | nindent 8 }}
        {{- end }}
        {{- end }}
      resources:
        requests:
          cpu: 10m
          memory: 32Mi
        limits:
          cpu: 100m
          memory: 32Mi

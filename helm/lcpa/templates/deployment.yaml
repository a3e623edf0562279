{{- $selector := include "lcpa.selectorLabels" . | fromYaml -}}
{{- $replicas := toString .Values.replicaCount -}}
{{- if .Values.autoscaling.enabled -}}
{{- $replicas = include "lcpa.autoscaledReplicas" . -}}
{{- end -}}
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "lcpa.metadata" (list . dict) | nindent 2 }}
  {{- /* For the next upgrade, which cannot read this revision. */}}
  annotations:
    lcpa/states-replicas: {{ ne $replicas "" | quote }}
spec:
  {{- with $replicas }}
  replicas: {{ . }}
  {{- end }}
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxUnavailable: 0
  selector:
    matchLabels:
      {{- toYaml $selector | nindent 6 }}
  template:
    metadata:
      labels:
        {{- merge (include "lcpa.labels" . | fromYaml) (.Values.podLabels | default dict) | toYaml | nindent 8 }}
      {{- with .Values.podAnnotations }}
      annotations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
    spec:
      {{- include "lcpa.podSettings" . | nindent 6 }}
      {{- /* The last ten seconds are for the JVM to close the port and exit. */}}
      terminationGracePeriodSeconds: {{ add .Values.shutdown.preStopSeconds .Values.shutdown.timeoutSeconds 10 }}
      {{- with .Values.priorityClassName }}
      priorityClassName: {{ quote . }}
      {{- end }}
      {{- with .Values.affinity }}
      affinity:
        {{- toYaml . | nindent 8 }}
      {{- end }}
      {{- with .Values.topologySpreadConstraints }}
      topologySpreadConstraints:
        {{- range . }}
        {{- $constraint := deepCopy . }}
        {{- $_ := set $constraint "labelSelector" (.labelSelector | default (dict "matchLabels" $selector)) }}
        {{- list $constraint | toYaml | nindent 8 }}
        {{- end }}
      {{- end }}
      containers:
        - name: lcpa
          {{- include "lcpa.containerSettings" . | nindent 10 }}
          env:
            {{- include "lcpa.overriddenEnv" . | nindent 12 }}
          ports:
            - name: {{ include "lcpa.apiPortName" . }}
              containerPort: 8080
            {{- if .Values.tls.enabled }}
            - name: management
              containerPort: 8081
            {{- else }}
            - name: probes
              containerPort: 8082
            {{- end }}
          {{- range $probe, $group := dict "startupProbe" "liveness" "readinessProbe" "readiness" "livenessProbe" "liveness" }}
          {{ $probe }}:
            httpGet:
              path: /actuator/health/{{ $group }}
              port: {{ ternary "management" "probes" $.Values.tls.enabled }}
            {{- with get $.Values $probe }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          {{- end }}
          lifecycle:
            preStop:
              exec:
                command: [sleep, {{ quote .Values.shutdown.preStopSeconds }}]
          resources:
            {{- toYaml .Values.resources | nindent 12 }}
          volumeMounts:
            {{- include "lcpa.overridden" (list "mountPath" (include "lcpa.volumeMounts" .) .Values.extraVolumeMounts) | nindent 12 }}
      volumes:
        {{- include "lcpa.overridden" (list "name" (include "lcpa.volumes" .) .Values.extraVolumes) | nindent 8 }}

{{- define "lcpa.name" -}}
{{- default .Chart.Name .Values.nameOverride | trunc 63 | trimSuffix "-" -}}
{{- end }}

{{- define "lcpa.fullname" -}}
{{- $name := include "lcpa.name" . -}}
{{- $joined := ternary .Release.Name (printf "%s-%s" .Release.Name $name) (contains $name .Release.Name) -}}
{{- $fullname := default $joined .Values.fullnameOverride | trunc 63 | trimSuffix "-" -}}
{{- if not (regexMatch "^[a-z]([-a-z0-9]*[a-z0-9])?$" $fullname) -}}
{{- fail (printf "%q cannot name a Service: it must start with a letter, and hold only small letters, digits and inner dashes. Choose another release name, or set fullnameOverride." $fullname) -}}
{{- end -}}
{{- $fullname -}}
{{- end }}

{{- define "lcpa.releaseLabels" -}}
app.kubernetes.io/name: {{ include "lcpa.name" . | quote }}
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{/* The component keeps the test pod out of the Service and the disruption budget. */}}
{{- define "lcpa.selectorLabels" -}}
{{ include "lcpa.releaseLabels" . }}
app.kubernetes.io/component: server
{{- end }}

{{- define "lcpa.testLabels" -}}
{{ include "lcpa.releaseLabels" . }}
app.kubernetes.io/component: test
{{- end }}

{{- define "lcpa.controllerLabels" -}}
{{ include "lcpa.releaseLabels" . }}
app.kubernetes.io/component: controller
{{- end }}

{{- define "lcpa.controllerName" -}}
{{- printf "%s-controller" (include "lcpa.fullname" . | trunc 52) -}}
{{- end }}

{{- define "lcpa.labels" -}}
{{ include "lcpa.selectorLabels" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
helm.sh/chart: {{ printf "%s-%s" .Chart.Name .Chart.Version | replace "+" "_" }}
{{- end }}

{{/* Takes the root context and any further labels. */}}
{{- define "lcpa.metadata" -}}
{{- $root := first . -}}
name: {{ include "lcpa.fullname" $root | quote }}
namespace: {{ $root.Release.Namespace | quote }}
labels:
  {{- merge (include "lcpa.labels" $root | fromYaml) (last . | default dict) | toYaml | nindent 2 }}
{{- end }}

{{/* As lcpa.metadata. */}}
{{- define "lcpa.controllerMetadata" -}}
{{- $own := dict "name" (include "lcpa.controllerName" (first .)) "labels" (include "lcpa.controllerLabels" (first .) | fromYaml) -}}
{{- merge $own (include "lcpa.metadata" . | fromYaml) | toYaml -}}
{{- end }}

{{/*
Takes a field, the chart's own list as YAML, and the operator's list. Of the items that agree in that field only the last
is kept, since a server-side apply refuses twins.
*/}}
{{- define "lcpa.overridden" -}}
{{- $field := first . }}
{{- $seen := dict }}
{{- $kept := list }}
{{- range concat (index . 1 | fromYamlArray) (last . | default list) | reverse }}
{{- if not (hasKey $seen (get . $field)) }}
{{- $kept = prepend $kept . }}
{{- end }}
{{- $_ := set $seen (get . $field) true }}
{{- end }}
{{- toYaml $kept }}
{{- end }}

{{- define "lcpa.keySecret" -}}
{{- default (include "lcpa.fullname" .) .Values.auth.existingSecret -}}
{{- end }}

{{- define "lcpa.apiPortName" -}}
{{- ternary "https" "http" .Values.tls.enabled -}}
{{- end }}

{{/* Scrapes carry no client certificate, so under TLS they get a port of their own. */}}
{{- define "lcpa.metricsPortName" -}}
{{- ternary "management" "http" .Values.tls.enabled -}}
{{- end }}

{{/* What all the chart's pods share. */}}
{{- define "lcpa.podSettings" -}}
automountServiceAccountToken: false
{{- /* Service links would add variables named LCPA_*, which read as settings. */}}
enableServiceLinks: false
securityContext:
  {{- toYaml .Values.podSecurityContext | nindent 2 }}
{{- range $field := list "imagePullSecrets" "nodeSelector" "tolerations" }}
{{- with get $.Values $field }}
{{ $field }}:
  {{- toYaml . | nindent 2 }}
{{- end }}
{{- end }}
{{- end }}

{{- define "lcpa.containerSettings" -}}
image: {{ printf "%s:%s" .Values.image.repository (default .Chart.AppVersion .Values.image.tag) | quote }}
imagePullPolicy: {{ .Values.image.pullPolicy }}
securityContext:
  {{- toYaml .Values.securityContext | nindent 2 }}
{{- end }}

{{/* The Service with the probes' port. Its name is also the job label of the metrics. */}}
{{- define "lcpa.probeService" -}}
{{- $name := include "lcpa.fullname" . -}}
{{- ternary (printf "%s-management" (trunc 52 $name)) $name .Values.tls.enabled -}}
{{- end }}

{{/* What the chart learns from the cluster. Where it is only rendered, each lookup finds nothing. */}}

{{/* Not empty if the chart has to make a key, because its Secret or the entry is missing. */}}
{{- define "lcpa.generatesKey" -}}
{{- if and .Values.auth.enabled (not .Values.auth.existingSecret) }}
{{- $installed := lookup "v1" "Secret" .Release.Namespace (include "lcpa.fullname" .) }}
{{- if not (dig "data" .Values.auth.secretKey "" $installed) }}true{{ end }}
{{- end }}
{{- end }}

{{/* The fields of the Deployment's spec that Helm 4 owns. Empty where Helm sends patches instead, as Helm 3 does. */}}
{{- define "lcpa.fieldsAppliedOnServer" -}}
{{- if not (hasPrefix "v3." .Capabilities.HelmVersion.Version) }}
{{- range lookup "apps/v1" "Deployment" .Release.Namespace (include "lcpa.fullname" .) | dig "metadata" "managedFields" list }}
{{- $owned := dig "fieldsV1" "f:spec" dict . }}
{{- if and (eq .operation "Apply") (hasKey $owned "f:selector") }}{{ toYaml $owned }}{{ end }}
{{- end }}
{{- end }}
{{- end }}

{{/*
The replicas to state beside the autoscaler, or nothing. A Deployment that never had the field starts with one replica,
and falls back to one when Helm takes the field away. Otherwise the field is left out, so as not to fight the autoscaler.
*/}}
{{- define "lcpa.autoscaledReplicas" -}}
{{- $name := include "lcpa.fullname" . }}
{{- $least := .Values.autoscaling.minReplicas }}
{{- with lookup "apps/v1" "Deployment" .Release.Namespace $name }}
{{- $wasAutoscaled := lookup "autoscaling/v2" "HorizontalPodAutoscaler" $.Release.Namespace $name }}
{{- $stated := or (not $wasAutoscaled) (eq (dig "metadata" "annotations" "lcpa/states-replicas" "" .) "true") }}
{{- /* On the server, the field passes to whoever changes it. */}}
{{- with include "lcpa.fieldsAppliedOnServer" $ | fromYaml }}
{{- $stated = hasKey . "f:replicas" }}
{{- end }}
{{- if $stated }}{{ max .spec.replicas $least }}{{ end }}
{{- else }}
{{- /* Even an empty list shows that there is a cluster. A tool that only renders would set the count again at each sync. */}}
{{- if lookup "apps/v1" "Deployment" .Release.Namespace "" }}{{ $least }}{{ end }}
{{- end }}
{{- end }}

{{- define "lcpa.volumes" -}}
- name: tmp
  emptyDir:
    sizeLimit: 64Mi
{{- if .Values.tls.enabled }}
- name: tls
  secret:
    secretName: {{ quote .Values.tls.existingSecret }}
{{- end }}
{{- end }}

{{- define "lcpa.volumeMounts" -}}
- name: tmp
  mountPath: /tmp
{{- if .Values.tls.enabled }}
- name: tls
  mountPath: /etc/lcpa/tls
  readOnly: true
{{- end }}
{{- end }}

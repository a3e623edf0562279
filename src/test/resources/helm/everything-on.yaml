nameOverride: power
image: {repository: registry.example/ran/lcpa, tag: "7", pullPolicy: Always}
imagePullSecrets: [{name: pull}]
auth: {existingSecret: our-keys, secretKey: keys}
tls: {enabled: true, existingSecret: our-certificate, requireClientCertificate: true}
logging: {format: logstash, calls: true}
shutdown: {preStopSeconds: 15, timeoutSeconds: 200}
extraEnv: [{name: LCPA_LIMITS_USERS, value: "5000"}]
extraVolumes: [{name: settings, configMap: {name: settings}}]
extraVolumeMounts: [{name: settings, mountPath: /app/config}]
service: {type: LoadBalancer, port: 443, annotations: {team: radio}}
podDisruptionBudget: {maxUnavailable: 25%}
topologySpreadConstraints:
  - {topologyKey: rack, maxSkew: 2, whenUnsatisfiable: DoNotSchedule, labelSelector: {matchLabels: {team: radio}}}
  - {topologyKey: site, maxSkew: 1, whenUnsatisfiable: ScheduleAnyway}
podAnnotations: {team: radio}
podLabels: {team: radio, app.kubernetes.io/component: not-allowed-to-win}
priorityClassName: radio
nodeSelector: {pool: edge}
tolerations: [{key: edge, operator: Exists}]
affinity:
  nodeAffinity:
    requiredDuringSchedulingIgnoredDuringExecution:
      nodeSelectorTerms: [{matchExpressions: [{key: site, operator: Exists}]}]
ingress:
  enabled: true
  className: traefik
  annotations: {team: radio}
  host: "*.ran.example"
  paths: [/api, /swagger-ui]
  tlsSecret: public-certificate
networkPolicy:
  enabled: true
  from: [{namespaceSelector: {matchLabels: {team: radio}}}]
serviceMonitor: {enabled: true, interval: 10s, labels: {release: prometheus}}
prometheusRule: {enabled: true, labels: {release: prometheus}}

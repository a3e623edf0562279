nameOverride: ""
fullnameOverride: ""

image:
  # No image is published: build the Dockerfile, push it to your registry, and name it here.
  repository: lcpa
  # Defaults to the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
imagePullSecrets: []

# Used only while autoscaling is off.
replicaCount: 2

auth:
  # Whether /api/** needs a key.
  enabled: true
  # Your own Secret. Without one, the chart uses the Secret of the release's name, and generates a key if there is none.
  existingSecret: ""
  # The Secret's entry that holds the keys, separated by commas.
  secretKey: api-keys

tls:
  # Serves the API over TLS. Probes and metrics move to port 8081, in plain HTTP.
  enabled: false
  # A Secret with tls.crt and tls.key, and with ca.crt if clients need certificates.
  existingSecret: ""
  requireClientCertificate: false

logging:
  # ecs and logstash are JSON; text is for people.
  format: ecs
  # One line for each call.
  calls: false

shutdown:
  # How long a pod keeps serving while its removal reaches every proxy.
  preStopSeconds: 5
  # How long accepted calls then have to finish. The pod's grace period follows from the two.
  timeoutSeconds: 80

# Any other setting, such as {name: LCPA_LIMITS_USERS, value: "5000"}.
# An item of these three lists replaces the chart's own of the same name, or of the same mountPath.
extraEnv: []
extraVolumes: []
extraVolumeMounts: []

service:
  type: ClusterIP
  port: 8080
  annotations: {}

# The CPU limit sets how many calls compute at once, and the memory limit sets the heap.
resources:
  requests:
    cpu: "2"
    memory: 1Gi
  limits:
    cpu: "2"
    memory: 1Gi

# The port opens after the warm-up, so the startup probe must allow for that.
startupProbe:
  periodSeconds: 2
  timeoutSeconds: 2
  failureThreshold: 90
readinessProbe:
  periodSeconds: 5
  timeoutSeconds: 2
  failureThreshold: 2
livenessProbe:
  periodSeconds: 10
  timeoutSeconds: 5
  failureThreshold: 3

podSecurityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  fsGroup: 10001
  seccompProfile:
    type: RuntimeDefault
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities:
    drop: [ALL]

autoscaling:
  enabled: true
  minReplicas: 2
  maxReplicas: 10
  targetCPUUtilizationPercentage: 60

podDisruptionBudget:
  enabled: true
  maxUnavailable: 1

# The chart adds a labelSelector for its own pods to each entry that has none.
topologySpreadConstraints:
  - topologyKey: kubernetes.io/hostname
    maxSkew: 1
    whenUnsatisfiable: ScheduleAnyway
  - topologyKey: topology.kubernetes.io/zone
    maxSkew: 1
    whenUnsatisfiable: ScheduleAnyway

podAnnotations: {}
podLabels: {}
priorityClassName: ""
nodeSelector: {}
tolerations: []
affinity: {}

ingress:
  enabled: false
  className: ""
  annotations: {}
  host: ""
  # Path prefixes. "/" would also publish the web page, Swagger UI and the metrics, which need no key.
  paths: [/api]
  # A Secret with the host's certificate.
  tlsSecret: ""

networkPolicy:
  # Allows no traffic out, and traffic in only from the peers below.
  enabled: false
  # By default, the pods of this namespace. Add your ingress controller and Prometheus.
  from:
    - podSelector: {}

# The program that closes the loop, as one replica. It takes the service's keys, probe times and pod settings.
controller:
  enabled: false
  # Its settings file, as docs/controller.md describes it, without port, host and stateFile. Put a plmn in quotes.
  settings: {}
  state:
    # Your own PersistentVolumeClaim. Without one the chart makes one, which stays after an uninstall.
    existingClaim: ""
    storageClassName: ""
    size: 1Gi
  extraEnv: []
  resources:
    requests:
      cpu: 100m
      memory: 384Mi
    limits:
      cpu: "1"
      memory: 384Mi

# These two need the Prometheus Operator.
serviceMonitor:
  enabled: false
  interval: 30s
  labels: {}
prometheusRule:
  enabled: false
  labels: {}

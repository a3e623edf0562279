controller:
  enabled: true
  settings:
    reportPeriodSeconds: 1
    link: {durationSeconds: 1000000}
    tasks:
      - {id: "digits \"<1>\"", historicalSamples: 25000000}
      - {id: prices, curve: {a: 7.3, b: 0.69}}
  state: {storageClassName: local}
podLabels: {team: radio}
networkPolicy: {enabled: true}
serviceMonitor: {enabled: true}

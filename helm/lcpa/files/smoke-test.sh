#!/usr/bin/env bash
# Run by `helm test`, in the service's own image, which has bash and no HTTP client.
set -euo pipefail

# Arguments: the wanted status, the port, the method and path, a header line, the body.
expect() {
  local status
  exec 3<>"/dev/tcp/$HOST/$2"
  printf '%s HTTP/1.0\r\n%s\r\nContent-Type: application/json\r\nContent-Length: %d\r\n\r\n%s' \
    "$3" "$4" "${#5}" "$5" >&3
  read -r _ status _ <&3
  echo "$3: $status"
  [ "$status" = "$1" ]
}

cell='{"link": {"bandwidthHz": 180000, "durationSeconds": 20, "noisePowerDbm": -87, "totalPowerDbm": 13},
  "users": [{"id": "ue"}], "channel": {"directGainsDb": [-90]},
  "tasks": [{"id": "cnn", "users": ["ue"], "curve": {"a": 7.3, "b": 0.69}, "sampleBits": 6276}]}'
keys=${LCPA_API_KEYS:-}

expect 200 "$PROBE_PORT" 'GET /actuator/health/readiness' 'Accept: */*' ''

# Bash cannot speak TLS, so the API's port is given only where it is plain.
if [ -n "${API_PORT:-}" ]; then
  expect 200 "$API_PORT" 'POST /api/v1/allocations' "Authorization: Bearer ${keys%%,*}" "$cell"
  if [ -n "$keys" ]; then
    expect 401 "$API_PORT" 'POST /api/v1/allocations' 'Accept: */*' "$cell"
  fi
fi

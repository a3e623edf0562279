-- A wrk script that posts the file named by its argument, and sums up in one line.
function init(args)
  local file = assert(io.open(args[1], "rb"))
  local kind = "application/" .. args[1]:match("%.(%a+)$")
  wrk.method = "POST"
  wrk.body = file:read("*a")
  wrk.headers["Content-Type"] = kind
  wrk.headers["Accept"] = kind
  file:close()
end

function done(summary, latency)
  local failed = summary.errors.status + summary.errors.timeout + summary.errors.connect
  io.write(string.format("%6.0f calls/s  p50 %6.3f ms  p99 %6.3f ms  %d failed\n",
    summary.requests / summary.duration * 1e6, latency:percentile(50) / 1e3, latency:percentile(99) / 1e3, failed))
end

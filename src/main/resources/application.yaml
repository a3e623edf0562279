spring:
  application:
    name: lcpa
  autoconfigure:
    exclude:
      # Keys take the place of users, and problems that of the error page.
      - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
      - org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
  lifecycle:
    # Accepted calls have already had lcpa.shutdown.timeout when this starts to count.
    timeout-per-shutdown-phase: 5s
  main:
    banner-mode: off
  mvc:
    publish-request-handled-events: false
    formcontent:
      filter:
        enabled: false
  servlet:
    multipart:
      enabled: false

server:
  address: 127.0.0.1
  tomcat:
    # The longest silence within a request or an answer.
    connection-timeout: 10s
    # Longer than the 60 s for which proxies commonly keep an idle connection.
    keep-alive-timeout: 75s
    max-keep-alive-requests: 10000
    max-connections: 2000
    accept-count: 1000
    threads:
      # Most of them only wait: for their turn to compute, or for a slow sender.
      max: 512

management:
  endpoints:
    web:
      exposure:
        include: health, info, prometheus
  endpoint:
    health:
      probes:
        enabled: true
  health:
    diskspace:
      enabled: false
  metrics:
    distribution:
      slo:
        http.server.requests: 1ms, 2500us, 5ms, 10ms, 25ms, 100ms, 250ms, 1s, 2500ms, 10s, 60s

logging:
  pattern:
    correlation: "%replace([%X{requestId}] ){'\\[\\] ', ''}"
  level:
    # These quote a malformed header line or cookie, and a key may be in it.
    org.apache.coyote.http11.Http11Processor: warn
    org.apache.tomcat.util.http: warn

springdoc:
  api-docs:
    enabled: true
  swagger-ui:
    enabled: true
    disable-swagger-default-url: true
  override-with-generic-response: false
  default-produces-media-type: application/json

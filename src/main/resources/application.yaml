spring:
  application:
    name: lcpa
  main:
    banner-mode: off
  mvc:
    formcontent:
      filter:
        enabled: false
  servlet:
    multipart:
      enabled: false

server:
  address: 127.0.0.1

springdoc:
  api-docs:
    enabled: true
  swagger-ui:
    enabled: true
    disable-swagger-default-url: true
  writer-with-order-by-keys: true
  override-with-generic-response: false
  default-produces-media-type: application/json

# Laid over the service's own settings in tests that start it in their JVM.
lcpa:
  warm-up:
    duration: 0s
  shutdown:
    delay: 0s

apiVersion: v2
name: lcpa
description: Learning-centric power allocation for edge machine learning
type: application
# The image has the same version, and scripts/set-version changes it.
version: &version 0.3.0
appVersion: *version
kubeVersion: ">=1.27.0-0"

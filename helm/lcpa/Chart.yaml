apiVersion: v2
name: lcpa
description: Learning-centric power allocation for edge machine learning
type: application
version: 0.1.0
appVersion: "0.1.0"
kubeVersion: ">=1.27.0-0"

# Read "Scaling" in docs/operations.md before adding partitions.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: discount-orders.submitted
  labels:
    strimzi.io/cluster: events
spec:
  partitions: 12
  replicas: 3
  config:
    min.insync.replicas: 2
    max.message.bytes: 8388608
    retention.ms: 604800000 # 7 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: discount-orders.verdicts
  labels:
    strimzi.io/cluster: events
spec:
  partitions: 12
  replicas: 3
  config:
    min.insync.replicas: 2
    max.message.bytes: 8388608
    retention.ms: 2592000000 # 30 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: clients.discounts
  labels:
    strimzi.io/cluster: events
spec:
  partitions: 12
  replicas: 3
  config:
    min.insync.replicas: 2
    max.message.bytes: 8388608
    retention.ms: 2592000000 # 30 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: bill-cycles.events
  labels:
    strimzi.io/cluster: events
spec:
  partitions: 1
  replicas: 3
  config:
    min.insync.replicas: 2
    max.message.bytes: 8388608
    retention.ms: 2592000000 # 30 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: discount-orders.submitted.dead-letter
  labels:
    strimzi.io/cluster: events
spec:
  partitions: 1
  replicas: 3
  config:
    min.insync.replicas: 2
    max.message.bytes: 16777216
    retention.ms: 2592000000 # 30 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: discount-orders.verdicts.dead-letter
  labels:
    strimzi.io/cluster: events
spec:
  partitions: 1
  replicas: 3
  config:
    min.insync.replicas: 2
    max.message.bytes: 16777216
    retention.ms: 2592000000 # 30 days

# A service writes only its own topics. The operator keeps a user's password in a secret of the user's name.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: client-service
  labels:
    strimzi.io/cluster: events
spec:
  authentication:
    type: scram-sha-512
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: clients.discounts}
        operations: [Write, Describe]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: billing-service
  labels:
    strimzi.io/cluster: events
spec:
  authentication:
    type: scram-sha-512
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: bill-cycles.events}
        operations: [Write, Describe]
      - resource: {type: topic, name: clients.discounts}
        operations: [Read, Describe]
      - resource: {type: group, name: billing-service-erasures}
        operations: [Read]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: discount-order-service
  labels:
    strimzi.io/cluster: events
spec:
  authentication:
    type: scram-sha-512
  authorization:
    type: simple
    acls:
      # It writes OrderDeclined there.
      - resource: {type: topic, name: discount-orders.verdicts}
        operations: [Read, Write, Describe]
      - resource: {type: group, name: discount-order-service}
        operations: [Read]
      - resource: {type: topic, name: discount-orders.submitted}
        operations: [Write, Describe]
      - resource: {type: topic, name: discount-orders.verdicts.dead-letter}
        operations: [Write, Describe]
      - resource: {type: topic, name: clients.discounts}
        operations: [Read, Describe]
      - resource: {type: group, name: discount-order-service-erasures}
        operations: [Read]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: validation-service
  labels:
    strimzi.io/cluster: events
spec:
  authentication:
    type: scram-sha-512
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: discount-orders.submitted}
        operations: [Read, Describe]
      - resource: {type: group, name: validation-service}
        operations: [Read]
      - resource: {type: topic, name: discount-orders.verdicts}
        operations: [Write, Describe]
      - resource: {type: topic, name: discount-orders.submitted.dead-letter}
        operations: [Write, Describe]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: notification-service
  labels:
    strimzi.io/cluster: events
spec:
  authentication:
    type: scram-sha-512
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: discount-orders.verdicts}
        operations: [Read, Describe]
      - resource: {type: topic, name: clients.discounts}
        operations: [Read, Describe]
      - resource: {type: topic, name: bill-cycles.events}
        operations: [Read, Describe]
      - resource: {type: group, name: notification-service, patternType: prefix}
        operations: [Read]
---
# For other systems; see docs/events.md. The prefix keeps them out of the services' consumer groups.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: outside-consumer
  labels:
    strimzi.io/cluster: events
spec:
  authentication:
    type: scram-sha-512
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: discount-orders.verdicts}
        operations: [Read, Describe]
      - resource: {type: topic, name: clients.discounts}
        operations: [Read, Describe]
      - resource: {type: topic, name: bill-cycles.events}
        operations: [Read, Describe]
      - resource: {type: group, name: outside-, patternType: prefix}
        operations: [Read]

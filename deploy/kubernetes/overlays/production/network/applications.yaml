# Who calls whom.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: client-service
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: client-service}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector: {matchLabels: {discountdesk.dev/gateway: "true"}}
        - podSelector: {matchLabels: {app.kubernetes.io/name: billing-service}}
        - podSelector: {matchLabels: {app.kubernetes.io/name: validation-service}}
        - podSelector: {matchLabels: {app.kubernetes.io/name: discount-order-service}}
        - podSelector: {matchLabels: {app.kubernetes.io/name: notification-service}}
        - podSelector: {matchLabels: {app.kubernetes.io/name: console}}
      ports: [{port: 8080}]
  egress:
    - to:
        - podSelector: {matchLabels: {cnpg.io/cluster: clients-db}}
      ports: [{port: 5432}]
    - to:
        - podSelector: {matchLabels: {strimzi.io/name: events-kafka}}
      ports: [{port: 9093}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: billing-service
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: billing-service}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector: {matchLabels: {discountdesk.dev/gateway: "true"}}
        - podSelector: {matchLabels: {app.kubernetes.io/name: validation-service}}
        - podSelector: {matchLabels: {app.kubernetes.io/name: console}}
      ports: [{port: 8080}]
  egress:
    - to:
        - podSelector: {matchLabels: {app.kubernetes.io/name: client-service}}
      ports: [{port: 8080}]
    - to:
        - podSelector: {matchLabels: {cnpg.io/cluster: billing-db}}
      ports: [{port: 5432}]
    - to:
        - podSelector: {matchLabels: {strimzi.io/name: events-kafka}}
      ports: [{port: 9093}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: discount-order-service
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: discount-order-service}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector: {matchLabels: {discountdesk.dev/gateway: "true"}}
        - podSelector: {matchLabels: {app.kubernetes.io/name: notification-service}}
        - podSelector: {matchLabels: {app.kubernetes.io/name: console}}
      ports: [{port: 8080}]
  egress:
    - to:
        - podSelector: {matchLabels: {app.kubernetes.io/name: validation-service}}
        - podSelector: {matchLabels: {app.kubernetes.io/name: client-service}}
      ports: [{port: 8080}]
    - to:
        - podSelector: {matchLabels: {cnpg.io/cluster: orders-db}}
      ports: [{port: 5432}]
    - to:
        - podSelector: {matchLabels: {strimzi.io/name: events-kafka}}
      ports: [{port: 9093}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: notification-service
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: notification-service}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector: {matchLabels: {discountdesk.dev/gateway: "true"}}
      ports: [{port: 8080}]
  egress:
    - to:
        - podSelector: {matchLabels: {app.kubernetes.io/name: discount-order-service}}
        - podSelector: {matchLabels: {app.kubernetes.io/name: client-service}}
      ports: [{port: 8080}]
    - to:
        - podSelector: {matchLabels: {cnpg.io/cluster: notifications-db}}
      ports: [{port: 5432}]
    - to:
        - podSelector: {matchLabels: {strimzi.io/name: events-kafka}}
      ports: [{port: 9093}]
    # Webhook receivers and the mail server. Narrow it with a `to`, and add the ports that yours use.
    - ports: [{port: 443}, {port: 587}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: validation-service
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: validation-service}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector: {matchLabels: {app.kubernetes.io/name: discount-order-service}}
      ports: [{port: 8080}]
  egress:
    - to:
        - podSelector: {matchLabels: {app.kubernetes.io/name: client-service}}
        - podSelector: {matchLabels: {app.kubernetes.io/name: billing-service}}
      ports: [{port: 8080}]
    - to:
        - podSelector: {matchLabels: {strimzi.io/name: events-kafka}}
      ports: [{port: 9093}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: console
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: console}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector: {matchLabels: {discountdesk.dev/gateway: "true"}}
      ports: [{port: 8080}]
  egress:
    - to:
        - podSelector: {matchLabels: {app.kubernetes.io/name: client-service}}
        - podSelector: {matchLabels: {app.kubernetes.io/name: billing-service}}
        - podSelector: {matchLabels: {app.kubernetes.io/name: discount-order-service}}
      ports: [{port: 8080}]

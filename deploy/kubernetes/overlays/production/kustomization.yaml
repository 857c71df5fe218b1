# docs/deploying.md lists the operators and secrets that this needs.
# Every name in this file with "example" in it stands for one of yours. The small overlay takes them from here.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: discount-desk
resources:
  - ../../base
  - autoscalers.yaml
  - disruption-budgets.yaml
  - kafka.yaml
  - kafka-topics.yaml
  - kafka-users.yaml
  - postgres.yaml
  - backups.yaml
  - network/defaults.yaml
  - network/applications.yaml
  - network/kafka.yaml
  - network/postgres.yaml
components:
  # Needs the Prometheus Operator. Without it, name ../../components/scrape-role here instead.
  - ../../components/monitoring
  # - ../../components/core-gateway
  # - ../../components/cloud-load-balancer
  # - ../../components/recovery
images:
  - {name: discount-desk/client-service, newName: registry.example.com/discount-desk/client-service, newTag: 1.2.0}
  - {name: discount-desk/billing-service, newName: registry.example.com/discount-desk/billing-service, newTag: 1.2.0}
  - {name: discount-desk/discount-order-service, newName: registry.example.com/discount-desk/discount-order-service, newTag: 1.2.0}
  - {name: discount-desk/validation-service, newName: registry.example.com/discount-desk/validation-service, newTag: 1.2.0}
  - {name: discount-desk/notification-service, newName: registry.example.com/discount-desk/notification-service, newTag: 1.2.0}
  - {name: discount-desk/console, newName: registry.example.com/discount-desk/console, newTag: 1.2.0}
configMapGenerator:
  - name: discount-desk
    behavior: merge
    literals:
      - DISCOUNT_DESK_OIDC_ISSUER=https://login.example.com/realms/discount-desk
  - name: kafka-client
    envs: [kafka-client.properties]
  - name: postgres-client
    envs: [postgres-client.properties]
patches:
  - path: patches/credentials.yaml
  - path: patches/spread.yaml
    target: {kind: Deployment, labelSelector: app.kubernetes.io/component=application}
  - path: patches/postgres-cluster.yaml
    target: {group: postgresql.cnpg.io, kind: Cluster}
  - patch: |-
      apiVersion: gateway.networking.k8s.io/v1
      kind: HTTPRoute
      metadata:
        name: discount-desk
      spec:
        hostnames: [discounts.example.com]
        parentRefs: [{name: gateway, namespace: gateway, sectionName: https}]
  - patch: |-
      apiVersion: barmancloud.cnpg.io/v1
      kind: ObjectStore
      metadata:
        name: backups
      spec:
        configuration:
          destinationPath: s3://example-backups/discount-desk
          endpointURL: https://s3.example.com

# One cluster a service. The operator makes <name>-rw, the owner's secret <name>-app and the CA <name>-ca.
# patches/postgres-cluster.yaml holds what they share.
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: clients-db
spec:
  bootstrap:
    initdb: {database: clients, owner: clients, dataChecksums: true}
  storage:
    size: 50Gi
---
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: billing-db
spec:
  bootstrap:
    initdb: {database: billing, owner: billing, dataChecksums: true}
  storage:
    size: 5Gi
---
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: orders-db
spec:
  bootstrap:
    initdb: {database: orders, owner: orders, dataChecksums: true}
  storage:
    size: 50Gi

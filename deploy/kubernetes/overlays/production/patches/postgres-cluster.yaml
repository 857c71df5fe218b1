apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: every-database
spec:
  instances: 3
  imageName: ghcr.io/cloudnative-pg/postgresql:17.9-standard-trixie
  primaryUpdateMethod: switchover
  affinity:
    podAntiAffinityType: required
    topologyKey: kubernetes.io/hostname
  postgresql:
    # A commit waits for a standby, so a failover loses no verdict that a caller has seen.
    synchronous: {method: any, number: 1, dataDurability: required, failoverQuorum: true}
    parameters:
      max_connections: "250"
      shared_buffers: 512MB
      # The details of an error quote the row, and so a client's personal data.
      log_error_verbosity: terse
      # The most that the loss of all three instances can cost, while archiving works.
      archive_timeout: 1min
    pg_hba:
      - hostnossl all all all reject
  resources:
    requests: {cpu: "1", memory: 2Gi}
    limits: {cpu: "2", memory: 2Gi}

# docs/alerts.md says what to do for each alert. After a change, run ./write-prometheus-rule, and
# `promtool test rules alerts-test.yaml infrastructure-alerts-test.yaml`.
# Every replica reports the gauges of its shared database, so they are combined with max, not sum.
groups:
  - name: discount-desk
    rules:
      - alert: ServiceDown
        expr: |
          max by (service) (up{job="discount-desk"}) == 0
            or (max by (service) (count_over_time(up{job="discount-desk"}[1d])) unless on (service) up{job="discount-desk"})
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No replica of {{ $labels.service }} answers.

      - alert: OrdersWaiting
        expr: max(discountdesk_oldest_waiting_order_seconds) > 120
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: An order has waited more than two minutes for its verdict.

      - alert: CalendarBehindFence
        expr: max(discountdesk_calendar_behind_fence) > 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: billing-service and client-service disagree about the bill cycles, as after the restore of one database.

      # The comparison runs as a replica starts, so the first sample may hold the whole count.
      - alert: BillCyclesRecovered
        expr: |
          sum(discountdesk_cycles_recovered_total - (discountdesk_cycles_recovered_total offset 1h)
            or discountdesk_cycles_recovered_total) > 0
        labels: {severity: critical}
        annotations:
          summary: billing-service has taken back bill cycles that its database had lost.

      - alert: ClientsDeferred
        expr: sum(discountdesk_deferred_clients) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: The orders of some clients have been put off for five minutes.

      - alert: ClientsUnreadable
        expr: sum by (client) (discountdesk_unreadable_clients) > 0
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: The client "{{ $labels.client }}" cannot be read while others can, so its orders wait.

      - alert: ErasureUnfinished
        expr: max(discountdesk_oldest_unfinished_erasure_seconds) > 86400
        labels: {severity: warning}
        annotations:
          summary: A client's erasure has not finished in a day. The log of client-service names the client.

      - alert: BillCycleStuckLocking
        expr: max(discountdesk_oldest_locking_cycle_seconds) > 120
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: A bill cycle has been LOCKING for more than two minutes, so it cannot be billed.

      - alert: OutboxNotDraining
        expr: max by (service) (discountdesk_outbox_depth) > 0 and max by (service) (delta(discountdesk_outbox_depth[5m])) >= 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The outbox of {{ $labels.service }} has not shrunk for ten minutes.

      - alert: DeadLetters
        expr: sum by (topic) (increase(discountdesk_dead_letters_total[30m])) > 0
        labels: {severity: warning}
        annotations:
          summary: A record of {{ $labels.topic }} could not be read, and was set aside.

      - alert: OrdersCannotBeDecided
        # The series appears with its first count, which increase() alone would miss.
        expr: |
          count(increase(discountdesk_violations_total{code="CANNOT_BE_DECIDED"}[30m]) > 0
            or (discountdesk_violations_total{code="CANNOT_BE_DECIDED"} unless discountdesk_violations_total offset 30m))
        labels: {severity: warning}
        annotations:
          summary: An order was refused because it could not be handled, not because it broke a rule.

      - alert: VerdictsSlow
        expr: histogram_quantile(0.95, sum by (le) (rate(discountdesk_time_to_verdict_seconds_bucket[5m]))) > 5
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: More than one order in twenty takes over five seconds to be decided.

      - alert: ManyStaleRetries
        expr: sum(rate(discountdesk_stale_retries_total[5m])) > 1
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: Decisions keep being made again because their facts changed.

      - alert: RequestsShed
        expr: sum by (service) (rate(discountdesk_requests_shed_total[5m])) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.service }} is overloaded, and answers some requests with 503."

      - alert: ServerErrors
        expr: |
          sum by (service) (rate(http_server_requests_seconds_count{job="discount-desk", status=~"5.."}[5m]))
            / sum by (service) (rate(http_server_requests_seconds_count{job="discount-desk"}[5m])) > 0.02
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.service }} fails more than 2% of its requests."

      - alert: OrderUnreadable
        expr: sum(increase(discountdesk_unreadable_orders_total[30m])) > 0
        labels: {severity: warning}
        annotations:
          summary: A stored order cannot be read, and was set aside.

      - alert: DeliveriesParked
        expr: max by (destination) (discountdesk_deliveries_parked) > 0
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: Deliveries to {{ $labels.destination }} have been given up, and wait for an operator.

      - alert: MailRefused
        expr: sum(increase(discountdesk_delivery_attempts_total{destination="mail", outcome="refused"}[1h])) > 0
        labels: {severity: warning}
        annotations:
          summary: The mail server has refused recipients, whose addresses now get no mail.

      - alert: DeliveriesLate
        expr: max by (destination) (discountdesk_oldest_pending_delivery_seconds) > 3600
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A delivery to {{ $labels.destination }} has waited more than an hour.

      - alert: NotificationIntakeStalled
        expr: max by (channel) (discountdesk_notification_intake_seconds) > 300
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: notification-service has not been able to store {{ $labels.channel }} for five minutes.

      - alert: EventsNotNotified
        expr: sum(increase(discountdesk_unreadable_events_total[30m])) > 0
        labels: {severity: warning}
        annotations:
          summary: notification-service could not read an event, and skipped it.

  # From the exporters of CloudNativePG and Strimzi, and from the kubelet.
  - name: discount-desk-infrastructure
    rules:
      - alert: VolumeFillingUp
        expr: |
          max by (persistentvolumeclaim) (1 - kubelet_volume_stats_available_bytes{namespace="discount-desk"}
            / kubelet_volume_stats_capacity_bytes{namespace="discount-desk"}) > 0.8
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The volume {{ $labels.persistentvolumeclaim }} is more than 80% full.

      - alert: DatabaseStandbyMissing
        expr: max by (database) (cnpg_pg_replication_streaming_replicas{job="discount-desk-postgres"}) < 2
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.database }} has fewer than two standbys. With none, it commits nothing."

      - alert: DatabaseReplicationLagging
        expr: max by (database) (cnpg_pg_replication_lag{job="discount-desk-postgres"}) > 60
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: A standby of {{ $labels.database }} is more than a minute behind.

      # Each service commits every few seconds, so even an idle database archives a file a minute.
      - alert: WalNotArchived
        expr: |
          min by (database) (time() - cnpg_pg_stat_archiver_last_archived_time{job="discount-desk-postgres"}) > 600
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.database }} has archived nothing for ten minutes, so that time cannot be restored."

      # The second part finds a database that has never had a backup.
      - alert: BackupMissed
        expr: |
          time() - max by (database) (barman_cloud_cloudnative_pg_io_last_available_backup_timestamp{job="discount-desk-postgres"}) > 26 * 3600
            or (max by (database) (up{job="discount-desk-postgres"})
              unless on (database) barman_cloud_cloudnative_pg_io_last_available_backup_timestamp{job="discount-desk-postgres"})
        for: 1h
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.database }} has no base backup from the last 26 hours."

      - alert: KafkaBrokerMissing
        expr: (max(kafka_brokers{job="discount-desk-kafka"}) or vector(0)) < 3
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Fewer than three brokers are seen. With fewer than two, no order is decided.

      - alert: KafkaPartitionsUnderReplicated
        expr: sum(kafka_topic_partition_under_replicated_partition{job="discount-desk-kafka"}) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: Some partitions have fewer than three copies in sync.

      - alert: ConsumerLagging
        expr: |
          sum by (consumergroup) (kafka_consumergroup_lag{job="discount-desk-kafka", consumergroup!~"outside-.*"}) > 10000
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.consumergroup }} is more than 10,000 records behind."

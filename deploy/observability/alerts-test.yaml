# Each alert is shown silent, and then firing.
rule_files: [alerts.yaml]
evaluation_interval: 1m
tests:
  - name: One replica is enough; a service with none, failing or gone, is down
    interval: 1m
    input_series:
      - {series: 'up{job="discount-desk", service="console", instance="a"}', values: 1x30}
      - {series: 'up{job="discount-desk", service="console", instance="b"}', values: 0x30}
      - {series: 'up{job="discount-desk", service="client-service"}', values: 1x9 0x20}
      - {series: 'up{job="discount-desk", service="billing-service"}', values: 1x9 stale}
    alert_rule_test:
      - {alertname: ServiceDown, eval_time: 11m, exp_alerts: []}
      - alertname: ServiceDown
        eval_time: 13m
        exp_alerts:
          - exp_labels: {severity: critical, service: billing-service}
            exp_annotations:
              summary: No replica of billing-service answers.
          - exp_labels: {severity: critical, service: client-service}
            exp_annotations:
              summary: No replica of client-service answers.

  - name: An order that waits on and on pages
    interval: 1m
    input_series:
      - {series: 'discountdesk_oldest_waiting_order_seconds', values: 0+60x30}
    alert_rule_test:
      - {alertname: OrdersWaiting, eval_time: 4m, exp_alerts: []}
      - alertname: OrdersWaiting
        eval_time: 5m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: An order has waited more than two minutes for its verdict.

  - name: A disagreement about the cycles is a race if it passes, and a loss if it lasts
    interval: 1m
    input_series:
      - {series: 'discountdesk_calendar_behind_fence', values: 0 1 0 0 1x20}
    alert_rule_test:
      - {alertname: CalendarBehindFence, eval_time: 5m, exp_alerts: []}
      - alertname: CalendarBehindFence
        eval_time: 6m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: billing-service and client-service disagree about the bill cycles, as after the restore of one database.

  - name: A cycle that stays LOCKING pages
    interval: 1m
    input_series:
      - {series: 'discountdesk_oldest_locking_cycle_seconds', values: 0+60x30}
    alert_rule_test:
      - {alertname: BillCycleStuckLocking, eval_time: 4m, exp_alerts: []}
      - alertname: BillCycleStuckLocking
        eval_time: 5m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: A bill cycle has been LOCKING for more than two minutes, so it cannot be billed.

  - name: A stuck outbox warns; an empty or a shrinking one does not
    interval: 1m
    input_series:
      - {series: 'discountdesk_outbox_depth{service="billing-service"}', values: 1x30}
      - {series: 'discountdesk_outbox_depth{service="client-service"}', values: 0x30}
      - {series: 'discountdesk_outbox_depth{service="discount-order-service"}', values: 9000-100x30}
    alert_rule_test:
      - {alertname: OutboxNotDraining, eval_time: 9m, exp_alerts: []}
      - alertname: OutboxNotDraining
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: warning, service: billing-service}
            exp_annotations:
              summary: The outbox of billing-service has not shrunk for ten minutes.

  - name: One dead letter warns
    interval: 1m
    input_series:
      - {series: 'discountdesk_dead_letters_total{topic="discount-orders.submitted"}', values: 0x9 1x20}
      - {series: 'discountdesk_dead_letters_total{topic="discount-orders.verdicts"}', values: 3x30}
    alert_rule_test:
      - {alertname: DeadLetters, eval_time: 9m, exp_alerts: []}
      - alertname: DeadLetters
        eval_time: 11m
        exp_alerts:
          - exp_labels: {severity: warning, topic: discount-orders.submitted}
            exp_annotations:
              summary: A record of discount-orders.submitted could not be read, and was set aside.

  - name: An order that cannot be handled warns; one that breaks a rule does not
    interval: 1m
    input_series:
      - {series: 'discountdesk_violations_total{code="CANNOT_BE_DECIDED"}', values: _x10 1x20}
      - {series: 'discountdesk_violations_total{code="OVERLAPS_DISCOUNT"}', values: 0+5x30}
    alert_rule_test:
      - {alertname: OrdersCannotBeDecided, eval_time: 9m, exp_alerts: []}
      - alertname: OrdersCannotBeDecided
        eval_time: 11m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: An order was refused because it could not be handled, not because it broke a rule.

  - name: Fast verdicts are quiet, and slow ones warn
    interval: 1m
    input_series:
      - {series: 'discountdesk_time_to_verdict_seconds_bucket{le="1"}', values: 0+100x20 2000x25}
      - {series: 'discountdesk_time_to_verdict_seconds_bucket{le="10"}', values: 0+100x45}
      - {series: 'discountdesk_time_to_verdict_seconds_bucket{le="+Inf"}', values: 0+100x45}
    alert_rule_test:
      - {alertname: VerdictsSlow, eval_time: 20m, exp_alerts: []}
      - alertname: VerdictsSlow
        eval_time: 40m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: More than one order in twenty takes over five seconds to be decided.

  - name: A few retries are normal, and a steady stream warns
    interval: 1m
    input_series:
      - {series: 'discountdesk_stale_retries_total', values: 0+10x20 400+200x25}
    alert_rule_test:
      - {alertname: ManyStaleRetries, eval_time: 20m, exp_alerts: []}
      - alertname: ManyStaleRetries
        eval_time: 40m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: Decisions keep being made again because their facts changed.

  - name: A burst of shed requests is quiet, and a lasting overload warns
    interval: 1m
    input_series:
      - {series: 'discountdesk_requests_shed_total{service="client-service"}', values: 0 50x30}
      - {series: 'discountdesk_requests_shed_total{service="discount-order-service"}', values: 0+5x30}
    alert_rule_test:
      - {alertname: RequestsShed, eval_time: 9m, exp_alerts: []}
      - alertname: RequestsShed
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: warning, service: discount-order-service}
            exp_annotations:
              summary: discount-order-service is overloaded, and answers some requests with 503.

  - name: Failures page, and refusals do not
    interval: 1m
    input_series:
      - {series: 'http_server_requests_seconds_count{job="discount-desk", service="client-service", status="200"}', values: 0+90x30}
      - {series: 'http_server_requests_seconds_count{job="discount-desk", service="client-service", status="503"}', values: 0+10x30}
      - {series: 'http_server_requests_seconds_count{job="discount-desk", service="billing-service", status="409"}', values: 0+50x30}
    alert_rule_test:
      - {alertname: ServerErrors, eval_time: 9m, exp_alerts: []}
      - alertname: ServerErrors
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: critical, service: client-service}
            exp_annotations:
              summary: client-service fails more than 2% of its requests.

  - name: One unreadable order warns
    interval: 1m
    input_series:
      - {series: 'discountdesk_unreadable_orders_total', values: 0x9 1x20}
    alert_rule_test:
      - {alertname: OrderUnreadable, eval_time: 9m, exp_alerts: []}
      - alertname: OrderUnreadable
        eval_time: 11m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: A stored order cannot be read, and was set aside.

  - name: A parked delivery warns, for its destination alone
    interval: 1m
    input_series:
      - {series: 'discountdesk_deliveries_parked{destination="crm"}', values: 0x9 1x20}
      - {series: 'discountdesk_deliveries_parked{destination="mail"}', values: 0x30}
    alert_rule_test:
      - {alertname: DeliveriesParked, eval_time: 9m, exp_alerts: []}
      - alertname: DeliveriesParked
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: warning, destination: crm}
            exp_annotations:
              summary: Deliveries to crm have been given up, and wait for an operator.

  - name: A delivery that waits for over an hour warns
    interval: 1m
    input_series:
      - {series: 'discountdesk_oldest_pending_delivery_seconds{destination="crm"}', values: 0+60x70}
    alert_rule_test:
      - {alertname: DeliveriesLate, eval_time: 65m, exp_alerts: []}
      - alertname: DeliveriesLate
        eval_time: 67m
        exp_alerts:
          - exp_labels: {severity: warning, destination: crm}
            exp_annotations:
              summary: A delivery to crm has waited more than an hour.

  - name: A batch of events that cannot be stored warns
    interval: 1m
    input_series:
      - {series: 'discountdesk_notification_intake_seconds{channel="verdicts"}', values: 0+60x30}
    alert_rule_test:
      - {alertname: NotificationIntakeStalled, eval_time: 6m, exp_alerts: []}
      - alertname: NotificationIntakeStalled
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: warning, channel: verdicts}
            exp_annotations:
              summary: notification-service has not been able to store verdicts for five minutes.

  - name: One skipped event warns
    interval: 1m
    input_series:
      - {series: 'discountdesk_unreadable_events_total', values: 0x9 1x20}
    alert_rule_test:
      - {alertname: EventsNotNotified, eval_time: 9m, exp_alerts: []}
      - alertname: EventsNotNotified
        eval_time: 11m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: notification-service could not read an event, and skipped it.

  - name: Cycles that are taken back page for an hour, even before the first scrape
    interval: 1m
    input_series:
      - {series: 'discountdesk_cycles_recovered_total', values: 2x70}
    alert_rule_test:
      - {alertname: BillCyclesRecovered, eval_time: 61m, exp_alerts: []}
      - alertname: BillCyclesRecovered
        eval_time: 1m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: billing-service has taken back bill cycles that its database had lost.

  - name: A client that is put off for a moment is quiet, and one that stays so warns
    interval: 1m
    input_series:
      - {series: 'discountdesk_deferred_clients', values: 0 1 1 0 1x20}
    alert_rule_test:
      - {alertname: ClientsDeferred, eval_time: 8m, exp_alerts: []}
      - alertname: ClientsDeferred
        eval_time: 10m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: The orders of some clients have been put off for five minutes.

  - name: A client that stays unreadable warns
    interval: 1m
    input_series:
      - {series: 'discountdesk_unreadable_clients{client="ACME"}', values: 0 1 0 1x10}
    alert_rule_test:
      - {alertname: ClientsUnreadable, eval_time: 4m, exp_alerts: []}
      - alertname: ClientsUnreadable
        eval_time: 5m
        exp_alerts:
          - exp_labels: {severity: warning, client: ACME}
            exp_annotations:
              summary: The client "ACME" cannot be read while others can, so its orders wait.

  - name: An erasure that is a day old warns
    interval: 1m
    input_series:
      - {series: 'discountdesk_oldest_unfinished_erasure_seconds', values: 86340+60x5}
    alert_rule_test:
      - {alertname: ErasureUnfinished, eval_time: 1m, exp_alerts: []}
      - alertname: ErasureUnfinished
        eval_time: 2m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: A client's erasure has not finished in a day. The log of client-service names the client.

  - name: A refused mail warns, and a delivered one does not
    interval: 1m
    input_series:
      - {series: 'discountdesk_delivery_attempts_total{destination="mail", outcome="delivered"}', values: 0+5x10}
      - {series: 'discountdesk_delivery_attempts_total{destination="mail", outcome="refused"}', values: 0x4 1x5}
    alert_rule_test:
      - {alertname: MailRefused, eval_time: 4m, exp_alerts: []}
      - alertname: MailRefused
        eval_time: 6m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: The mail server has refused recipients, whose addresses now get no mail.

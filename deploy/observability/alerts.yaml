# docs/operations.md says what to do for each alert. `promtool test rules alerts-test.yaml` tests them.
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
          summary: The billing database has lost bill cycles, and no order is decided until they are recorded again.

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

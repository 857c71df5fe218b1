# The scrape job that the alerts and the dashboard expect: job="discount-desk", and a `service` label.
rule_files: [alerts.yaml]
scrape_configs:
  - job_name: discount-desk
    scrape_interval: 15s
    metrics_path: /q/metrics
    kubernetes_sd_configs:
      - role: pod
        namespaces: {names: [discount-desk]}
        selectors: [{role: pod, label: app.kubernetes.io/component=application}]
    relabel_configs:
      - {source_labels: [__meta_kubernetes_pod_label_app_kubernetes_io_name], target_label: service}
      - {source_labels: [__meta_kubernetes_pod_name], target_label: instance}

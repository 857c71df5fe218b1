# `replicas` is left to the autoscalers (at least 2), so that applying again does not undo their work.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-application
spec:
  template:
    spec:
      # pod-template-hash narrows the selector to the pods of one revision of one Deployment.
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: DoNotSchedule
          nodeTaintsPolicy: Honor
          labelSelector:
            matchLabels: {app.kubernetes.io/component: application}
          matchLabelKeys: [pod-template-hash]
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/component: application}
          matchLabelKeys: [pod-template-hash]

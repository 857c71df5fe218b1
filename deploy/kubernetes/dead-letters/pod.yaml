apiVersion: v1
kind: ServiceAccount
metadata:
  name: dead-letters
---
apiVersion: v1
kind: Pod
metadata:
  name: dead-letters
  labels:
    app.kubernetes.io/name: dead-letters
spec:
  restartPolicy: Never
  terminationGracePeriodSeconds: 1
  serviceAccountName: dead-letters
  automountServiceAccountToken: false
  enableServiceLinks: false
  securityContext:
    runAsNonRoot: true
    runAsUser: 10001
    runAsGroup: 10001
    seccompProfile: {type: RuntimeDefault}
  containers:
    - name: dead-letters
      image: discount-desk/dead-letters:1.2.0
      # It waits for `kubectl exec`, and ends by itself if it is forgotten.
      command: [sleep, 4h]
      env:
        - name: KAFKA_SASL_JAAS_CONFIG
          valueFrom:
            secretKeyRef: {name: dead-letters, key: sasl.jaas.config}
      resources:
        requests: {cpu: 50m, memory: 256Mi}
        limits: {cpu: "1", memory: 1Gi}
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities: {drop: [ALL]}
      volumeMounts:
        - {name: config, mountPath: /etc/discount-desk, readOnly: true}
        - {name: tmp, mountPath: /tmp}
  volumes:
    - name: config
      projected:
        sources:
          - configMap: {name: dead-letters}
          - secret:
              name: events-cluster-ca-cert
              items: [{key: ca.crt, path: trust/kafka.crt}]
    - name: tmp
      emptyDir: {sizeLimit: 64Mi}

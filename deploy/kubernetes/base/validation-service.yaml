apiVersion: apps/v1
kind: Deployment
metadata:
  name: validation-service
  labels:
    app.kubernetes.io/name: validation-service
    app.kubernetes.io/component: application
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: validation-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: validation-service
        app.kubernetes.io/component: application
    spec:
      containers:
        - name: app
          image: discount-desk/validation-service:1.2.0
          env:
            - name: DISCOUNT_DESK_CLIENT_SERVICE_URL
              value: http://client-service:8080
            - name: DISCOUNT_DESK_BILLING_SERVICE_URL
              value: http://billing-service:8080
            - name: DISCOUNT_DESK_OIDC_SECRET
              valueFrom:
                secretKeyRef: {name: discount-desk-oidc, key: validation-service}
---
apiVersion: v1
kind: Service
metadata:
  name: validation-service
spec:
  selector:
    app.kubernetes.io/name: validation-service
  ports:
    - {name: http, port: 8080, targetPort: http}

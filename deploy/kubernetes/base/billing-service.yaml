apiVersion: apps/v1
kind: Deployment
metadata:
  name: billing-service
  labels:
    app.kubernetes.io/name: billing-service
    app.kubernetes.io/component: application
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: billing-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: billing-service
        app.kubernetes.io/component: application
    spec:
      containers:
        - name: app
          image: discount-desk/billing-service:1.2.0
          env:
            - name: DISCOUNT_DESK_DB_URL
              value: postgresql://billing-db-rw:5432/billing
            - name: DISCOUNT_DESK_DB_USER
              valueFrom:
                secretKeyRef: {name: billing-db-app, key: username}
            - name: DISCOUNT_DESK_DB_PASSWORD
              valueFrom:
                secretKeyRef: {name: billing-db-app, key: password}
            - name: DISCOUNT_DESK_CLIENT_SERVICE_URL
              value: http://client-service:8080
            - name: DISCOUNT_DESK_OIDC_SECRET
              valueFrom:
                secretKeyRef: {name: discount-desk-oidc, key: billing-service}
---
apiVersion: v1
kind: Service
metadata:
  name: billing-service
spec:
  selector:
    app.kubernetes.io/name: billing-service
  ports:
    - {name: http, port: 8080, targetPort: http}

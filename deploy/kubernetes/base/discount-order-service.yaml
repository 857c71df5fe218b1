apiVersion: apps/v1
kind: Deployment
metadata:
  name: discount-order-service
  labels:
    app.kubernetes.io/name: discount-order-service
    app.kubernetes.io/component: application
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: discount-order-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: discount-order-service
        app.kubernetes.io/component: application
    spec:
      containers:
        - name: app
          image: discount-desk/discount-order-service:1.2.0
          env:
            - name: DISCOUNT_DESK_DB_URL
              value: postgresql://orders-db-rw:5432/orders
            - name: DISCOUNT_DESK_DB_USER
              valueFrom:
                secretKeyRef: {name: orders-db-app, key: username}
            - name: DISCOUNT_DESK_DB_PASSWORD
              valueFrom:
                secretKeyRef: {name: orders-db-app, key: password}
            - name: DISCOUNT_DESK_CLIENT_SERVICE_URL
              value: http://client-service:8080
            - name: DISCOUNT_DESK_VALIDATION_SERVICE_URL
              value: http://validation-service:8080
            - name: DISCOUNT_DESK_OIDC_SECRET
              valueFrom:
                secretKeyRef: {name: discount-desk-oidc, key: discount-order-service}
---
apiVersion: v1
kind: Service
metadata:
  name: discount-order-service
spec:
  selector:
    app.kubernetes.io/name: discount-order-service
  ports:
    - {name: http, port: 8080, targetPort: http}

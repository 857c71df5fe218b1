apiVersion: apps/v1
kind: Deployment
metadata:
  name: notification-service
  labels:
    app.kubernetes.io/name: notification-service
    app.kubernetes.io/component: application
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: notification-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: notification-service
        app.kubernetes.io/component: application
    spec:
      containers:
        - name: app
          image: discount-desk/notification-service:1.2.0
          env:
            - name: DISCOUNT_DESK_DB_URL
              value: postgresql://notifications-db-rw:5432/notifications
            - name: DISCOUNT_DESK_DB_USER
              valueFrom:
                secretKeyRef: {name: notifications-db-app, key: username}
            - name: DISCOUNT_DESK_DB_PASSWORD
              valueFrom:
                secretKeyRef: {name: notifications-db-app, key: password}
            - name: DISCOUNT_DESK_CLIENT_SERVICE_URL
              value: http://client-service:8080
            - name: DISCOUNT_DESK_ORDER_SERVICE_URL
              value: http://discount-order-service:8080
            - name: DISCOUNT_DESK_OIDC_SECRET
              valueFrom:
                secretKeyRef: {name: discount-desk-oidc, key: notification-service}
---
apiVersion: v1
kind: Service
metadata:
  name: notification-service
spec:
  selector:
    app.kubernetes.io/name: notification-service
  ports:
    - {name: http, port: 8080, targetPort: http}

apiVersion: apps/v1
kind: Deployment
metadata:
  name: client-service
  labels:
    app.kubernetes.io/name: client-service
    app.kubernetes.io/component: application
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: client-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: client-service
        app.kubernetes.io/component: application
    spec:
      containers:
        - name: app
          image: discount-desk/client-service:1.2.0
          env:
            - name: DISCOUNT_DESK_DB_URL
              value: postgresql://clients-db-rw:5432/clients
            - name: DISCOUNT_DESK_DB_USER
              valueFrom:
                secretKeyRef: {name: clients-db-app, key: username}
            - name: DISCOUNT_DESK_DB_PASSWORD
              valueFrom:
                secretKeyRef: {name: clients-db-app, key: password}
---
apiVersion: v1
kind: Service
metadata:
  name: client-service
spec:
  selector:
    app.kubernetes.io/name: client-service
  ports:
    - {name: http, port: 8080, targetPort: http}

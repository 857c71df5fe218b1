apiVersion: apps/v1
kind: Deployment
metadata:
  name: console
  labels:
    app.kubernetes.io/name: console
    app.kubernetes.io/component: application
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: console
  template:
    metadata:
      labels:
        app.kubernetes.io/name: console
        app.kubernetes.io/component: application
    spec:
      containers:
        - name: app
          image: discount-desk/console:1.2.0
          env:
            - name: DISCOUNT_DESK_CLIENT_SERVICE_URL
              value: http://client-service:8080
            - name: DISCOUNT_DESK_BILLING_SERVICE_URL
              value: http://billing-service:8080
            - name: DISCOUNT_DESK_ORDER_SERVICE_URL
              value: http://discount-order-service:8080
            - name: DISCOUNT_DESK_OIDC_SECRET
              valueFrom:
                secretKeyRef: {name: discount-desk-oidc, key: console}
            # Login redirects must name the address that the browser used.
            - name: QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING
              value: "true"
---
apiVersion: v1
kind: Service
metadata:
  name: console
spec:
  selector:
    app.kubernetes.io/name: console
  ports:
    - {name: http, port: 8080, targetPort: http}

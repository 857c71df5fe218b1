# The same paths as the local front door. The longest prefix wins.
# The timeouts leave room for `Prefer: wait`, imports and long CSV streams.
apiVersion: gateway.networking.k8s.io/v1
kind: HTTPRoute
metadata:
  name: discount-desk
spec:
  rules:
    - matches:
        - path: {type: PathPrefix, value: /api/v1/clients}
        - path: {type: PathPrefix, value: /api/v1/discounts}
        - path: {type: PathPrefix, value: /api/v1/bill-groups}
        - path: {type: PathPrefix, value: /api/v1/discount-policy}
        - path: {type: PathPrefix, value: /api/v1/ended-sessions}
      backendRefs: [{name: client-service, port: 8080}]
      timeouts: {request: 10m}
    - matches:
        - path: {type: PathPrefix, value: /api/v1/bill-cycles}
        - path: {type: PathPrefix, value: /api/v1/bill-schedules}
        - path: {type: PathPrefix, value: /api/v1/charges}
        - path: {type: PathPrefix, value: /api/v1/credits}
      backendRefs: [{name: billing-service, port: 8080}]
      timeouts: {request: 10m}
    - matches:
        - path: {type: PathPrefix, value: /api/v1/discount-orders}
      backendRefs: [{name: discount-order-service, port: 8080}]
      timeouts: {request: 10m}
    # A rule without a backend answers 500, so these paths are replaced by one that answers 404.
    - matches:
        - path: {type: PathPrefix, value: /internal}
        - path: {type: PathPrefix, value: /q}
      filters:
        - type: URLRewrite
          urlRewrite:
            path: {type: ReplaceFullPath, replaceFullPath: /not-found}
      backendRefs: [{name: console, port: 8080}]
    - matches:
        - path: {type: PathPrefix, value: /}
      backendRefs: [{name: console, port: 8080}]
      timeouts: {request: 10m}
    - matches:
        - path: {type: PathPrefix, value: /api/v1/deliveries}
      backendRefs: [{name: notification-service, port: 8080}]

# Components that are not defined here are in META-INF/openapi.yml of libs/platform/core.
openapi: 3.1.0
info:
  title: 'Discount Desk: notification-service'
  version: 1.2.0
  description: Webhooks and mails on their way. Destinations come from the configuration, and no call can add one.
    Answers may gain fields and codes, so tolerate those that you do not know.
tags:
  - {name: Deliveries}
  - {name: Webhooks, description: 'What a receiver gets: CloudEvents, signed as Standard Webhooks says, at least once.'}
paths:
  /api/v1/deliveries:
    get:
      tags: [Deliveries]
      operationId: listDeliveries
      summary: List the deliveries in one state, oldest first
      description: Needs the role `viewer`.
      parameters:
        - name: state
          in: query
          description: '`PARKED` if left out.'
          schema: {$ref: '#/components/schemas/DeliveryState'}
        - {$ref: '#/components/parameters/Destination'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of them, or all of them as a file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DeliveryPage'}
              examples:
                parked: {$ref: '#/components/examples/parked'}
            text/csv:
              schema: {type: string}
              example: |
                id,destination,message id,lane,type,recipient,state,attempts,created at,due at,finished at,last error
                4711,crm,5b0e8f0c-61f2-3c58-9a53-2f6d1c7be410,discount-orders.verdicts/ACME,OrderValidated,,PARKED,441,2027-02-12T09:30:00Z,,,The answer was 500.
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/TooManyRows'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/deliveries/retry:
    post:
      tags: [Deliveries]
      operationId: retryParkedDeliveries
      summary: Send every delivery in one state again
      description: This also resumes a webhook that has answered 410. Needs the role `billing-admin`.
      parameters:
        - {$ref: '#/components/parameters/Destination'}
        - name: state
          in: query
          description: '`PARKED` if left out. `REFUSED` includes the mails that were dropped because of a refusal. `DELIVERED` is for a
            receiver that has lost events, and needs `destination` and `since`.'
          schema: {type: string, enum: [PARKED, REFUSED, DELIVERED]}
        - name: since
          in: query
          description: Only those that were refused or delivered from then on.
          schema: {type: string, format: date-time}
      responses:
        '200':
          description: So many are PENDING or QUEUED again.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RetriedDeliveries'}
              examples:
                retried: {$ref: '#/components/examples/retried'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/deliveries/{id}/retry:
    post:
      tags: [Deliveries]
      operationId: retryDelivery
      summary: Send a PARKED or REFUSED delivery, or a DELIVERED webhook, again
      description: For a REFUSED mail, this also lets later mail go to its address. Needs the role `billing-admin`.
      parameters:
        - {$ref: '#/components/parameters/DeliveryId'}
      responses:
        '200':
          description: It is PENDING again, or QUEUED behind another of its lane.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Delivery'}
              examples:
                pending: {$ref: '#/components/examples/pending'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NoDelivery'}
        '409': {$ref: '#/components/responses/DeliveryConflict'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/deliveries/{id}/drop:
    post:
      tags: [Deliveries]
      operationId: dropDelivery
      summary: Give up a PARKED or PENDING delivery
      description: Those that are queued behind it move on. Needs the role `billing-admin`.
      parameters:
        - {$ref: '#/components/parameters/DeliveryId'}
      responses:
        '200':
          description: It is DROPPED.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Delivery'}
              examples:
                dropped: {$ref: '#/components/examples/dropped'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404': {$ref: '#/components/responses/NoDelivery'}
        '409': {$ref: '#/components/responses/DeliveryConflict'}
        '503': {$ref: '#/components/responses/Unavailable'}
webhooks:
  OrderValidated:
    post:
      tags: [Webhooks]
      operationId: onOrderValidated
      summary: Every item of an order is in effect
      security: []
      parameters:
        - {$ref: '#/components/parameters/WebhookId'}
        - {$ref: '#/components/parameters/WebhookTimestamp'}
        - {$ref: '#/components/parameters/WebhookSignature'}
      requestBody:
        required: true
        content:
          application/cloudevents+json:
            schema: {$ref: '#/components/schemas/VerdictEvent'}
      responses:
        '204': {$ref: '#/components/responses/WebhookTaken'}
        '410': {$ref: '#/components/responses/WebhookGone'}
  OrderInvalidated:
    post:
      tags: [Webhooks]
      operationId: onOrderInvalidated
      summary: An order is refused, or awaits approval
      security: []
      parameters:
        - {$ref: '#/components/parameters/WebhookId'}
        - {$ref: '#/components/parameters/WebhookTimestamp'}
        - {$ref: '#/components/parameters/WebhookSignature'}
      requestBody:
        required: true
        content:
          application/cloudevents+json:
            schema: {$ref: '#/components/schemas/VerdictEvent'}
      responses:
        '204': {$ref: '#/components/responses/WebhookTaken'}
        '410': {$ref: '#/components/responses/WebhookGone'}
  OrderDeclined:
    post:
      tags: [Webhooks]
      operationId: onOrderDeclined
      summary: An approver has declined an order
      security: []
      parameters:
        - {$ref: '#/components/parameters/WebhookId'}
        - {$ref: '#/components/parameters/WebhookTimestamp'}
        - {$ref: '#/components/parameters/WebhookSignature'}
      requestBody:
        required: true
        content:
          application/cloudevents+json:
            schema: {$ref: '#/components/schemas/DeclineEvent'}
      responses:
        '204': {$ref: '#/components/responses/WebhookTaken'}
        '410': {$ref: '#/components/responses/WebhookGone'}
  DiscountGranted:
    post:
      tags: [Webhooks]
      operationId: onDiscountGranted
      summary: A client has a new discount
      security: []
      parameters:
        - {$ref: '#/components/parameters/WebhookId'}
        - {$ref: '#/components/parameters/WebhookTimestamp'}
        - {$ref: '#/components/parameters/WebhookSignature'}
      requestBody:
        required: true
        content:
          application/cloudevents+json:
            schema: {$ref: '#/components/schemas/DiscountEvent'}
      responses:
        '204': {$ref: '#/components/responses/WebhookTaken'}
        '410': {$ref: '#/components/responses/WebhookGone'}
  DiscountEnded:
    post:
      tags: [Webhooks]
      operationId: onDiscountEnded
      summary: A discount has lost days
      security: []
      parameters:
        - {$ref: '#/components/parameters/WebhookId'}
        - {$ref: '#/components/parameters/WebhookTimestamp'}
        - {$ref: '#/components/parameters/WebhookSignature'}
      requestBody:
        required: true
        content:
          application/cloudevents+json:
            schema: {$ref: '#/components/schemas/DiscountEvent'}
      responses:
        '204': {$ref: '#/components/responses/WebhookTaken'}
        '410': {$ref: '#/components/responses/WebhookGone'}
  ClientErased:
    post:
      tags: [Webhooks]
      operationId: onClientErased
      summary: A client was erased, so erase your copy too
      security: []
      parameters:
        - {$ref: '#/components/parameters/WebhookId'}
        - {$ref: '#/components/parameters/WebhookTimestamp'}
        - {$ref: '#/components/parameters/WebhookSignature'}
      requestBody:
        required: true
        content:
          application/cloudevents+json:
            schema: {$ref: '#/components/schemas/ErasureEvent'}
      responses:
        '204': {$ref: '#/components/responses/WebhookTaken'}
        '410': {$ref: '#/components/responses/WebhookGone'}
  BillCycleLocked:
    post:
      tags: [Webhooks]
      operationId: onBillCycleLocked
      summary: A cycle can be billed
      security: []
      parameters:
        - {$ref: '#/components/parameters/WebhookId'}
        - {$ref: '#/components/parameters/WebhookTimestamp'}
        - {$ref: '#/components/parameters/WebhookSignature'}
      requestBody:
        required: true
        content:
          application/cloudevents+json:
            schema: {$ref: '#/components/schemas/BillCycleEvent'}
      responses:
        '204': {$ref: '#/components/responses/WebhookTaken'}
        '410': {$ref: '#/components/responses/WebhookGone'}
  BillCycleVoided:
    post:
      tags: [Webhooks]
      operationId: onBillCycleVoided
      summary: A cycle is void
      security: []
      parameters:
        - {$ref: '#/components/parameters/WebhookId'}
        - {$ref: '#/components/parameters/WebhookTimestamp'}
        - {$ref: '#/components/parameters/WebhookSignature'}
      requestBody:
        required: true
        content:
          application/cloudevents+json:
            schema: {$ref: '#/components/schemas/BillCycleEvent'}
      responses:
        '204': {$ref: '#/components/responses/WebhookTaken'}
        '410': {$ref: '#/components/responses/WebhookGone'}
components:
  parameters:
    WebhookId:
      name: webhook-id
      in: header
      required: true
      description: The event's id. A repeat has the same one.
      schema: {type: string}
    WebhookTimestamp:
      name: webhook-timestamp
      in: header
      required: true
      description: When this attempt was made, in seconds since 1970.
      schema: {type: integer, format: int64}
    WebhookSignature:
      name: webhook-signature
      in: header
      required: true
      description: '`v1,` and the base64 of the HMAC-SHA256 of `id.timestamp.body`. There are two, with a space between them,
        while a secret is being replaced.'
      schema: {type: string}
    DeliveryId:
      name: id
      in: path
      required: true
      schema: {type: integer, format: int64}
    Destination:
      name: destination
      in: query
      description: A webhook's name, or `mail`. All if left out.
      schema: {type: string}
  responses:
    WebhookTaken:
      description: Any 2xx ends the delivery. After another answer, or none in time, it is tried again.
    WebhookGone:
      description: Stops all deliveries to this webhook, until an operator retries them.
    NoDelivery:
      description: '`DELIVERY_NOT_FOUND`.'
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    DeliveryConflict:
      description: '`DELIVERY_STATE_CONFLICT`.'
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
  schemas:
    DeliveryState:
      type: string
      enum: [QUEUED, PENDING, PARKED, DELIVERED, REFUSED, DROPPED]
    Delivery:
      type: object
      required: [id, destination, messageId, lane, type, state, attempts, createdAt]
      properties:
        id: {type: integer, format: int64}
        destination: {type: string}
        messageId: {type: string, description: 'The `webhook-id`, or the `Message-ID` up to its `@`.'}
        lane: {type: string, description: 'Deliveries of one lane go in order. For a webhook, the topic and the key.'}
        type: {type: string, description: 'The event''s type; for a mail, `OrderConfirmation`, `ImportSummary` or `ApprovalSummary`.'}
        recipient: {type: string, description: The address of a mail.}
        state: {$ref: '#/components/schemas/DeliveryState'}
        attempts: {type: integer, description: 'Since it was stored, or last retried by an operator.'}
        createdAt: {type: string, format: date-time}
        dueAt: {type: string, format: date-time}
        finishedAt: {type: string, format: date-time}
        lastError: {type: string}
    VerdictEvent:
      type: object
      required: [specversion, id, type, source, time, datacontenttype, data]
      properties:
        specversion: {type: string}
        id: {type: string}
        type: {type: string, enum: [OrderValidated, OrderInvalidated]}
        source: {type: string}
        time: {type: string, format: date-time}
        datacontenttype: {type: string}
        data: {$ref: '#/components/schemas/VerdictData'}
    DeclineEvent:
      type: object
      required: [specversion, id, type, source, time, datacontenttype, data]
      properties:
        specversion: {type: string}
        id: {type: string}
        type: {type: string, enum: [OrderDeclined]}
        source: {type: string}
        time: {type: string, format: date-time}
        datacontenttype: {type: string}
        data: {$ref: '#/components/schemas/DeclineData'}
    DiscountEvent:
      type: object
      required: [specversion, id, type, source, time, datacontenttype, data]
      properties:
        specversion: {type: string}
        id: {type: string}
        type: {type: string, enum: [DiscountGranted, DiscountEnded]}
        source: {type: string}
        time: {type: string, format: date-time}
        datacontenttype: {type: string}
        data: {$ref: '#/components/schemas/DiscountData'}
    ErasureEvent:
      type: object
      required: [specversion, id, type, source, time, datacontenttype, data]
      properties:
        specversion: {type: string}
        id: {type: string}
        type: {type: string, enum: [ClientErased]}
        source: {type: string}
        time: {type: string, format: date-time}
        datacontenttype: {type: string}
        data: {$ref: '#/components/schemas/ErasureData'}
    BillCycleEvent:
      type: object
      required: [specversion, id, type, source, time, datacontenttype, data]
      properties:
        specversion: {type: string}
        id: {type: string}
        type: {type: string, enum: [BillCycleLocked, BillCycleVoided]}
        source: {type: string}
        time: {type: string, format: date-time}
        datacontenttype: {type: string}
        data: {$ref: '#/components/schemas/BillCycleData'}
    VerdictData:
      type: object
      required: [orderId, submissionId, submission, clientId, violations, decidedAt]
      properties:
        orderId: {type: string, format: uuid}
        submissionId: {type: string, format: uuid}
        submission: {type: integer, description: Counts the order's submissions.}
        clientId: {$ref: '#/components/schemas/ClientId'}
        reference: {type: string, description: 'The order''s, if it has one and its client is not erased.'}
        violations:
          type: array
          items: {$ref: '#/components/schemas/Violation'}
        approvedBy: {type: string}
        endedDays:
          type: array
          description: The discounts that a validated order ended or moved, each cut to the days that it lost.
          items: {$ref: '#/components/schemas/DiscountData'}
        decidedAt: {type: string, format: date-time}
    DeclineData:
      type: object
      required: [orderId, submissionId, submission, clientId, violations, declinedBy, reason, declinedAt]
      properties:
        orderId: {type: string, format: uuid}
        submissionId: {type: string, format: uuid}
        submission: {type: integer, description: Counts the order's submissions.}
        clientId: {$ref: '#/components/schemas/ClientId'}
        reference: {type: string, description: 'The order''s, if it has one and its client is not erased.'}
        violations:
          type: array
          items: {$ref: '#/components/schemas/Violation'}
        declinedBy: {type: string}
        reason: {type: string}
        declinedAt: {type: string, format: date-time}
    DiscountData:
      type: object
      description: The discount as it stands now. Only `DiscountEnded` has the last three fields.
      required: [id, clientId, service, type, from, orderId]
      allOf: [{$ref: '#/components/schemas/Terms'}]
      properties:
        id: {type: string, format: uuid}
        clientId: {$ref: '#/components/schemas/ClientId'}
        service: {$ref: '#/components/schemas/DiscountService'}
        type: {$ref: '#/components/schemas/Code'}
        from: {$ref: '#/components/schemas/Day'}
        to: {$ref: '#/components/schemas/Day'}
        continues: {type: string, format: uuid, description: The discount whose days a MOVE brought here.}
        orderId: {type: string, format: uuid, description: The order that granted or ended it.}
        endedFrom: {$ref: '#/components/schemas/Day'}
        removed: {type: boolean, description: True if it has no days left.}
        grantedByOrderId: {type: string, format: uuid}
    ErasureData:
      type: object
      required: [clientId, erasedAt]
      properties:
        clientId: {$ref: '#/components/schemas/ClientId'}
        erasedAt: {type: string, format: date-time}
    BillCycleData:
      type: object
      required: [id, from, to, state, recordedAt, recordedBy]
      properties:
        id: {type: string, format: uuid}
        group: {$ref: '#/components/schemas/Code'}
        from: {$ref: '#/components/schemas/Day'}
        to: {$ref: '#/components/schemas/Day'}
        state: {type: string, enum: [LOCKED, VOID]}
        recordedAt: {type: string, format: date-time}
        recordedBy: {type: string}
        lockedAt: {type: string, format: date-time}
        voidedAt: {type: string, format: date-time}
        voidedBy: {type: string}
        voidReason: {type: string}
    RetriedDeliveries:
      type: object
      required: [retried]
      properties:
        retried: {type: integer}
    DeliveryPage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/Delivery'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
  examples:
    parked:
      value:
        items:
          - id: 4711
            destination: crm
            messageId: 5b0e8f0c-61f2-3c58-9a53-2f6d1c7be410
            lane: discount-orders.verdicts/ACME
            type: OrderValidated
            state: PARKED
            attempts: 441
            createdAt: '2027-02-12T09:30:00Z'
            lastError: The answer was 500.
        next: null
    retried:
      value: {retried: 1}
    pending:
      value:
        id: 4711
        destination: crm
        messageId: 5b0e8f0c-61f2-3c58-9a53-2f6d1c7be410
        lane: discount-orders.verdicts/ACME
        type: OrderValidated
        state: PENDING
        attempts: 0
        createdAt: '2027-02-12T09:30:00Z'
        dueAt: '2027-02-15T11:00:00Z'
        lastError: The answer was 500.
    dropped:
      value:
        id: 4711
        destination: crm
        messageId: 5b0e8f0c-61f2-3c58-9a53-2f6d1c7be410
        lane: discount-orders.verdicts/ACME
        type: OrderValidated
        state: DROPPED
        attempts: 441
        createdAt: '2027-02-12T09:30:00Z'
        finishedAt: '2027-02-15T11:00:00Z'
        lastError: The answer was 500.

# Components that are not defined here are in META-INF/openapi.yml of libs/platform/core.
openapi: 3.1.0
info:
  title: 'Discount Desk: notification-service'
  version: 1.2.0
  description: Webhooks and mails on their way. Destinations come from the configuration, and no call can add one.
    Answers may gain fields and codes, so tolerate those that you do not know.
tags:
  - {name: Deliveries}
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
          description: A page of them.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DeliveryPage'}
              examples:
                parked: {$ref: '#/components/examples/parked'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/deliveries/retry:
    post:
      tags: [Deliveries]
      operationId: retryParkedDeliveries
      summary: Send every parked delivery again
      description: Needs the role `billing-admin`.
      parameters:
        - {$ref: '#/components/parameters/Destination'}
      responses:
        '200':
          description: So many are PENDING again.
          content:
            application/json:
              schema:
                type: object
                required: [retried]
                properties:
                  retried: {type: integer}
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
      summary: Send a PARKED or REFUSED delivery again
      description: For a REFUSED mail, this also lets later mail go to its address. Needs the role `billing-admin`.
      parameters:
        - {$ref: '#/components/parameters/DeliveryId'}
      responses:
        '200':
          description: It is PENDING again.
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
components:
  parameters:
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

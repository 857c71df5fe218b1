asyncapi: 3.0.0
info:
  title: Discount Desk events
  version: 1.2.0
  description: CloudEvents 1.0 in binary mode with JSON data, delivered at least once and in order per key. Tolerate new
    fields, codes and event types. An operation's tag names the service that performs it.
  license: {name: Apache-2.0}
defaultContentType: application/json
servers:
  local:
    host: 127.0.0.1:9092
    protocol: kafka
    description: The local stack.
  production:
    host: events-kafka-bootstrap.discount-desk.svc:9094
    protocol: kafka-secure
    description: The listener for outside consumers, with TLS.
    security:
      - {type: scramSha512}
channels:
  submitted:
    address: discount-orders.submitted
    description: Keyed by client id.
    messages:
      DiscountOrderSubmitted: {$ref: '#/components/messages/DiscountOrderSubmitted'}
  verdicts:
    address: discount-orders.verdicts
    description: Keyed by client id.
    messages:
      OrderValidated: {$ref: '#/components/messages/OrderValidated'}
      OrderInvalidated: {$ref: '#/components/messages/OrderInvalidated'}
      OrderDeclined: {$ref: '#/components/messages/OrderDeclined'}
  discounts:
    address: clients.discounts
    description: Keyed by client id.
    messages:
      DiscountGranted: {$ref: '#/components/messages/DiscountGranted'}
      DiscountEnded: {$ref: '#/components/messages/DiscountEnded'}
      ClientErased: {$ref: '#/components/messages/ClientErased'}
  billCycles:
    address: bill-cycles.events
    description: Keyed by cycle id.
    messages:
      BillCycleLocked: {$ref: '#/components/messages/BillCycleLocked'}
      BillCycleVoided: {$ref: '#/components/messages/BillCycleVoided'}
  submittedDeadLetters:
    address: discount-orders.submitted.dead-letter
    description: Records of discount-orders.submitted that could not be read.
    messages:
      DeadLetter: {$ref: '#/components/messages/DeadLetter'}
  verdictsDeadLetters:
    address: discount-orders.verdicts.dead-letter
    description: Records of discount-orders.verdicts that could not be read.
    messages:
      DeadLetter: {$ref: '#/components/messages/DeadLetter'}
operations:
  sendSubmitted:
    action: send
    channel: {$ref: '#/channels/submitted'}
    tags:
      - {name: discount-order-service}
  receiveSubmitted:
    action: receive
    channel: {$ref: '#/channels/submitted'}
    tags:
      - {name: validation-service}
  sendVerdicts:
    action: send
    channel: {$ref: '#/channels/verdicts'}
    tags:
      - {name: validation-service}
  sendDeclines:
    action: send
    channel: {$ref: '#/channels/verdicts'}
    tags:
      - {name: discount-order-service}
  receiveVerdicts:
    action: receive
    channel: {$ref: '#/channels/verdicts'}
    tags:
      - {name: discount-order-service}
  sendDiscounts:
    action: send
    channel: {$ref: '#/channels/discounts'}
    tags:
      - {name: client-service}
  eraseInOrders:
    action: receive
    channel: {$ref: '#/channels/discounts'}
    tags:
      - {name: discount-order-service}
  eraseInCharges:
    action: receive
    channel: {$ref: '#/channels/discounts'}
    tags:
      - {name: billing-service}
  sendBillCycles:
    action: send
    channel: {$ref: '#/channels/billCycles'}
    tags:
      - {name: billing-service}
  notifyOfVerdicts:
    action: receive
    channel: {$ref: '#/channels/verdicts'}
    tags:
      - {name: notification-service}
  notifyOfDiscounts:
    action: receive
    channel: {$ref: '#/channels/discounts'}
    tags:
      - {name: notification-service}
  notifyOfBillCycles:
    action: receive
    channel: {$ref: '#/channels/billCycles'}
    tags:
      - {name: notification-service}
  sendSubmittedDeadLetters:
    action: send
    channel: {$ref: '#/channels/submittedDeadLetters'}
    tags:
      - {name: validation-service}
  sendVerdictsDeadLetters:
    action: send
    channel: {$ref: '#/channels/verdictsDeadLetters'}
    tags:
      - {name: discount-order-service}
components:
  messages:
    DiscountOrderSubmitted:
      name: DiscountOrderSubmitted
      summary: An order was handed in. Each submission gets exactly one verdict.
      headers:
        allOf:
          - {$ref: '#/components/schemas/CloudEventHeaders'}
          - properties:
              ce_type: {const: DiscountOrderSubmitted}
              ce_source: {const: /discount-desk/discount-order-service}
      payload: {$ref: schemas/discount-order-submitted.json}
      bindings:
        kafka:
          key: {type: string, description: The client id.}
      examples:
        - payload:
            orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
            submissionId: c4e8b7d1-59a2-4f63-b0d7-2a6f81c39e45
            submission: 1
            clientId: ACME
            items:
              - action: ADD
                service: INTERNET
                type: LOYALTY
                percent: '15'
                from: '2027-01-01'
                to: '2027-06-30'
    OrderValidated:
      name: OrderValidated
      summary: Every item of the order is in effect. Any violations are warnings.
      headers:
        allOf:
          - {$ref: '#/components/schemas/CloudEventHeaders'}
          - properties:
              ce_type: {const: OrderValidated}
              ce_source: {const: /discount-desk/validation-service}
      payload: {$ref: schemas/order-validated.json}
      bindings:
        kafka:
          key: {type: string, description: The client id.}
      examples:
        - payload:
            orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
            submissionId: c4e8b7d1-59a2-4f63-b0d7-2a6f81c39e45
            submission: 1
            clientId: ACME
            reference: TICKET-4812
            violations: []
            decidedAt: '2026-12-14T09:30:00.160Z'
    OrderInvalidated:
      name: OrderInvalidated
      summary: No item of the order is in effect. It can be corrected and submitted again.
      headers:
        allOf:
          - {$ref: '#/components/schemas/CloudEventHeaders'}
          - properties:
              ce_type: {const: OrderInvalidated}
              ce_source: {const: /discount-desk/validation-service}
      payload: {$ref: schemas/order-invalidated.json}
      bindings:
        kafka:
          key: {type: string, description: The client id.}
      examples:
        - payload:
            orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
            submissionId: c4e8b7d1-59a2-4f63-b0d7-2a6f81c39e45
            submission: 1
            clientId: ACME
            violations:
              - code: OVERLAPS_BILL_CYCLE
                severity: ERROR
                pointer: '#/items/0'
                detail: 2027-01-01 to 2027-06-30 overlaps the bill cycle 2027-01-01 to 2027-01-31. 2027-02-01 to 2027-06-30
                  is free.
                conflict:
                  id: 01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d
                  from: '2027-01-01'
                  to: '2027-01-31'
                suggestion: {from: '2027-02-01', to: '2027-06-30'}
            decidedAt: '2026-12-14T09:30:00.160Z'
    OrderDeclined:
      name: OrderDeclined
      summary: An approver declined an order that awaited approval. It stays INVALID.
      headers:
        allOf:
          - {$ref: '#/components/schemas/CloudEventHeaders'}
          - properties:
              ce_type: {const: OrderDeclined}
              ce_source: {const: /discount-desk/discount-order-service}
      payload: {$ref: schemas/order-declined.json}
      bindings:
        kafka:
          key: {type: string, description: The client id.}
      examples:
        - payload:
            orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
            submissionId: c4e8b7d1-59a2-4f63-b0d7-2a6f81c39e45
            submission: 1
            clientId: ACME
            violations:
              - code: APPROVAL_REQUIRED
                severity: ERROR
                pointer: '#/items/0'
                detail: LOYALTY above 20 percent needs approval.
            declinedBy: manager
            reason: The client has had two offers this year
            declinedAt: '2026-12-14T10:05:00.000Z'
    DiscountGranted:
      name: DiscountGranted
      summary: A new discount, with either `percent`, or `amount` and `currency`.
      headers:
        allOf:
          - {$ref: '#/components/schemas/CloudEventHeaders'}
          - properties:
              ce_type: {const: DiscountGranted}
              ce_source: {const: /discount-desk/client-service}
      payload: {$ref: schemas/discount-granted.json}
      bindings:
        kafka:
          key: {type: string, description: The client id.}
      examples:
        - payload:
            id: 6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa
            clientId: ACME
            service: INTERNET
            type: LOYALTY
            percent: '15'
            from: '2027-01-01'
            to: '2027-06-30'
            orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
    DiscountEnded:
      name: DiscountEnded
      summary: A discount lost its days from `endedFrom` on. It is shown as it stands now.
      headers:
        allOf:
          - {$ref: '#/components/schemas/CloudEventHeaders'}
          - properties:
              ce_type: {const: DiscountEnded}
              ce_source: {const: /discount-desk/client-service}
      payload: {$ref: schemas/discount-ended.json}
      bindings:
        kafka:
          key: {type: string, description: The client id.}
      examples:
        - payload:
            id: 6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa
            clientId: ACME
            service: INTERNET
            type: LOYALTY
            percent: '15'
            from: '2027-01-01'
            to: '2027-02-28'
            orderId: 01a4c810-9b44-7c35-a1e8-3f62d7b0c598
            endedFrom: '2027-03-01'
            removed: false
            grantedByOrderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
    ClientErased:
      name: ClientErased
      summary: The client's personal data is being erased. Erase your copy of it too.
      headers:
        allOf:
          - {$ref: '#/components/schemas/CloudEventHeaders'}
          - properties:
              ce_type: {const: ClientErased}
              ce_source: {const: /discount-desk/client-service}
      payload: {$ref: schemas/client-erased.json}
      bindings:
        kafka:
          key: {type: string, description: The client id.}
      examples:
        - payload:
            clientId: ACME
            erasedAt: '2027-02-12T09:30:00Z'
    BillCycleLocked:
      name: BillCycleLocked
      summary: The discounts within the cycle can no longer change, so it can be billed.
      headers:
        allOf:
          - {$ref: '#/components/schemas/CloudEventHeaders'}
          - properties:
              ce_type: {const: BillCycleLocked}
              ce_source: {const: /discount-desk/billing-service}
      payload: {$ref: schemas/bill-cycle-locked.json}
      bindings:
        kafka:
          key: {type: string, description: The cycle id.}
      examples:
        - payload:
            id: 01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d
            from: '2027-01-01'
            to: '2027-01-31'
            group: DEFAULT
            state: LOCKED
            recordedAt: '2027-02-01T06:00:00.010Z'
            recordedBy: biller
            lockedAt: '2027-02-01T06:00:00.040Z'
    BillCycleVoided:
      name: BillCycleVoided
      summary: The cycle no longer blocks orders or new cycles. It may never have been locked.
      headers:
        allOf:
          - {$ref: '#/components/schemas/CloudEventHeaders'}
          - properties:
              ce_type: {const: BillCycleVoided}
              ce_source: {const: /discount-desk/billing-service}
      payload: {$ref: schemas/bill-cycle-voided.json}
      bindings:
        kafka:
          key: {type: string, description: The cycle id.}
      examples:
        - payload:
            id: 01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d
            from: '2027-01-01'
            to: '2027-01-31'
            group: DEFAULT
            state: VOID
            recordedAt: '2027-02-01T06:00:00.010Z'
            recordedBy: biller
            lockedAt: '2027-02-01T06:00:00.040Z'
            voidedAt: '2027-02-01T08:15:00Z'
            voidedBy: biller
            voidReason: The bill run was cancelled
    DeadLetter:
      name: DeadLetter
      summary: The key, headers and bytes as they were received, with one more header.
      contentType: application/octet-stream
      headers:
        type: object
        required: [dead-letter-reason]
        properties:
          dead-letter-reason: {type: string, minLength: 1}
        additionalProperties: {type: string}
      payload: {type: string, format: binary}
  schemas:
    CloudEventHeaders:
      type: object
      required: [ce_specversion, ce_id, ce_source, ce_type, ce_time, content-type]
      properties:
        ce_specversion: {const: '1.0'}
        ce_id:
          type: string
          format: uuid
          description: The same whenever this event is delivered again.
        ce_source: {type: string}
        ce_type: {type: string}
        ce_time: {type: string, format: date-time}
        content-type: {const: application/json}
        traceparent: {type: string, description: 'W3C trace context, while tracing is on.'}

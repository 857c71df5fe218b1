# Components that are not defined here are in META-INF/openapi.yml of libs/platform/core.
openapi: 3.1.0
info:
  title: 'Discount Desk: validation-service'
  version: 1.2.0
  description: Decides the orders on the topic discount-orders.submitted. It has no public API; docs/asyncapi.yaml describes
    its events. Answers may gain fields and codes, so tolerate those that you do not know.
tags:
  - name: Internal
    description: For the other services alone. The front door and the cluster's route answer 404.
paths:
  /internal/previews:
    post:
      tags: [Internal]
      operationId: previewOrders
      summary: Judge orders without storing anything
      description: Needs the role `discount-order-service`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PreviewRequest'}
            examples:
              previewRequest: {$ref: '#/components/examples/previewRequest'}
      responses:
        '200':
          description: The violations.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Preview'}
              examples:
                violations: {$ref: '#/components/examples/violations'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/billed-days:
    post:
      tags: [Internal]
      operationId: findLastBilledDays
      summary: Tell how far clients are billed
      description: Needs the role `discount-order-service`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BilledDaysRequest'}
            examples:
              billedDaysRequest: {$ref: '#/components/examples/billedDaysRequest'}
      responses:
        '200':
          description: The last billed days. A client that does not exist, or was never billed, is left out.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BilledDays'}
              examples:
                billedDays: {$ref: '#/components/examples/billedDays'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
components:
  schemas:
    BilledDaysRequest:
      type: object
      required: [clients]
      properties:
        clients:
          type: array
          maxItems: 500
          items: {$ref: '#/components/schemas/ClientId'}
    BilledDays:
      type: object
      required: [lastDays]
      properties:
        lastDays:
          type: array
          items:
            type: object
            required: [clientId, day]
            properties:
              clientId: {$ref: '#/components/schemas/ClientId'}
              day: {type: string, format: date}
    Submission:
      type: object
      required: [orderId, submissionId, submission, clientId, items]
      properties:
        orderId: {type: string, format: uuid}
        submissionId:
          type: string
          format: uuid
          description: Random, and new with every submission.
        submission: {type: integer, description: Counts the order's submissions.}
        clientId: {$ref: '#/components/schemas/ClientId'}
        items:
          type: array
          items: {$ref: '#/components/schemas/Item'}
        submittedAt: {type: string, format: date-time}
        approvedBy: {type: string, description: 'Who approved these items, if anybody has.'}
    PreviewRequest:
      type: object
      required: [orders]
      properties:
        orders:
          type: array
          description: A client's later orders see the effect of its earlier ones.
          items: {$ref: '#/components/schemas/Submission'}
        withCombined: {type: boolean, description: Asks for `combined`.}
        places:
          type: array
          description: From the answer to the preview that this one carries on. They replace the stored counts.
          items: {$ref: '#/components/schemas/PreviewedPlaces'}
    PreviewedPlaces:
      type: object
      required: [type, clients]
      properties:
        type: {$ref: '#/components/schemas/Code'}
        clients: {type: integer}
    Preview:
      type: object
      required: [violations]
      properties:
        violations:
          type: array
          description: One list for each order.
          items:
            type: array
            items: {$ref: '#/components/schemas/Violation'}
        combined:
          type: array
          description: One list for each order, with an entry for each percentage that meets one of another type.
          items:
            type: array
            items:
              type: object
              required: [pointer, percent]
              properties:
                pointer: {type: string}
                percent: {type: string, description: The most that they take off together on one day.}
        places:
          type: array
          description: How many the campaigns would have given out after these orders.
          items: {$ref: '#/components/schemas/PreviewedPlaces'}
  examples:
    billedDaysRequest:
      value:
        clients: [ACME]
    billedDays:
      value:
        lastDays:
          - {clientId: ACME, day: '2027-01-31'}
    previewRequest:
      value:
        orders:
          - orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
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
    violations:
      value:
        violations:
          - - code: OVERLAPS_BILL_CYCLE
              severity: ERROR
              pointer: '#/items/0'
              detail: 2027-01-01 to 2027-06-30 overlaps the bill cycle 2027-01-01 to 2027-01-31. 2027-02-01 to 2027-06-30
                is free.
              conflict:
                id: 01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d
                from: '2027-01-01'
                to: '2027-01-31'
              suggestion: {from: '2027-02-01', to: '2027-06-30'}

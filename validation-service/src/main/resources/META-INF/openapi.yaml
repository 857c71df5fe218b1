openapi: 3.1.0
info:
  title: 'Discount Desk: validation-service'
  version: 1.0.0
  description: Decides the orders on the topic discount-orders.submitted. It has no public API; docs/asyncapi.yaml describes
    its events. Answers may gain fields and codes, so tolerate those that you do not know.
  license: {name: Apache-2.0, identifier: Apache-2.0}
servers:
  - {url: /}
security:
  - {bearer: []}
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
components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: An OIDC access token for the audience `discount-desk`. `order-clerk`, `client-admin` and `billing-admin`
        include `viewer`. A local stack without `--oidc` needs no token.
  headers:
    Retry-After:
      description: Seconds.
      required: true
      schema: {type: integer}
  responses:
    Malformed:
      description: '`MALFORMED_REQUEST`, with all its faults.'
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
          example:
            title: The request is malformed
            status: 400
            code: MALFORMED_REQUEST
            errors:
              - code: END_BEFORE_START
                pointer: '#/to'
                detail: to (2027-03-01) is before from (2027-03-10).
                rejectedValue: '2027-03-01'
            errorCount: 1
    Unauthenticated:
      description: '`UNAUTHENTICATED`: the token is missing or not good.'
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Forbidden:
      description: '`FORBIDDEN`: the token holds no role that may do this.'
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Unavailable:
      description: '`OVERLOADED` or `SERVICE_UNAVAILABLE`. Try again.'
      headers:
        Retry-After: {$ref: '#/components/headers/Retry-After'}
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
  schemas:
    ClientId:
      type: string
      pattern: ^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$
      description: Chosen by the caller. Case and leading zeros count.
    Code:
      type: string
      minLength: 1
      maxLength: 64
      description: 'A service code or discount type: letters or digits of any script, `.`, `_`, `-` and inner spaces.
        It is trimmed and upper-cased.'
    Day:
      type: string
      format: date
      description: A calendar day of the years 1900 to 9999, with no time zone.
    Currency: {type: string, pattern: '^[A-Z]{3}$', description: ISO 4217.}
    Percent:
      type: string
      pattern: ^[0-9]{1,3}(\.[0-9]{1,4})?$
      description: Above 0 and at most 100.
    Amount:
      type: string
      pattern: ^[0-9]{1,12}(\.[0-9]+)?$
      description: With as many decimals as its currency has.
    Period:
      type: object
      description: Both days are included. Without `to` it never ends.
      required: [from]
      properties:
        from: {$ref: '#/components/schemas/Day'}
        to: {$ref: '#/components/schemas/Day'}
    Problem:
      type: object
      description: RFC 9457.
      required: [title, status, code]
      properties:
        title: {type: string}
        status: {type: integer}
        code: {type: string, description: 'Stable. Branch on this, not on the text.'}
        detail: {type: string}
        errors:
          type: array
          maxItems: 1000
          items: {$ref: '#/components/schemas/Fault'}
        errorCount: {type: integer, description: 'How many faults there are, listed or not.'}
    Fault:
      type: object
      description: 'One thing that is wrong: in the body at `pointer`, in a `parameter`, or in a file at `row` and `column`.'
      required: [code, detail]
      properties:
        code: {type: string}
        detail: {type: string}
        pointer: {type: string}
        parameter: {type: string}
        row: {type: integer, description: The line that a person sees in the file.}
        column: {type: string}
        rejectedValue: {type: string}
    Item:
      type: object
      description: An ADD has `percent`, or `amount` with `currency`. An END has neither, and no `to`.
      required: [action, service, type, from]
      properties:
        action: {type: string, enum: [ADD, END]}
        service: {$ref: '#/components/schemas/Code'}
        type: {$ref: '#/components/schemas/Code'}
        percent: {$ref: '#/components/schemas/Percent'}
        amount: {$ref: '#/components/schemas/Amount'}
        currency: {$ref: '#/components/schemas/Currency'}
        from: {$ref: '#/components/schemas/Day'}
        to: {$ref: '#/components/schemas/Day'}
    Violation:
      type: object
      required: [code, severity, pointer, detail]
      properties:
        code:
          type: string
          description: CLIENT_NOT_FOUND, SERVICE_NOT_FOUND, SERVICE_DISABLED, CURRENCY_MISMATCH, OVERLAPS_BILL_CYCLE,
            OVERLAPS_DISCOUNT, OVERLAPS_ORDER_ITEM, DISCOUNT_NOT_FOUND, CANNOT_BE_DECIDED or FREE_OF_CHARGE. More may
            be added.
        severity:
          type: string
          enum: [ERROR, WARNING]
          description: A WARNING does not block the order.
        pointer: {type: string, description: 'The part of the order, such as `#/items/0`.'}
        detail: {type: string}
        conflict:
          type: object
          description: 'The earliest thing in the way: a cycle or a discount by `id`, or another item by `pointer`.'
          required: [from]
          properties:
            id: {type: string, format: uuid}
            pointer: {type: string}
            from: {$ref: '#/components/schemas/Day'}
            to: {$ref: '#/components/schemas/Day'}
        suggestion:
          $ref: '#/components/schemas/Period'
          description: The first run of the requested days that would pass the overlap rules.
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
    PreviewRequest:
      type: object
      required: [orders]
      properties:
        orders:
          type: array
          description: A client's later orders see the effect of its earlier ones.
          items: {$ref: '#/components/schemas/Submission'}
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
  examples:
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

# Components that are not defined here are in META-INF/openapi.yml of libs/platform/core.
openapi: 3.1.0
info:
  title: 'Discount Desk: billing-service'
  version: 1.1.0
  description: Bill cycles, and what discounts take off the charges within them. Answers may gain fields and codes, so
    tolerate those that you do not know.
tags:
  - {name: Bill cycles}
  - {name: Billing}
  - name: Internal
    description: For the other services alone. The front door and the cluster's route answer 404.
paths:
  /api/v1/bill-cycles:
    post:
      tags: [Bill cycles]
      operationId: recordBillCycle
      summary: Record a bill cycle
      description: Record it when the bill run starts. From then on the discounts within it cannot change. Needs the role
        `billing-admin`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BillCycleRequest'}
            examples:
              january: {$ref: '#/components/examples/january'}
      responses:
        '200':
          description: Exactly this period is locked already.
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BillCycle'}
              examples:
                locked: {$ref: '#/components/examples/locked'}
        '201':
          description: Recorded and locked.
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BillCycle'}
              examples:
                locked: {$ref: '#/components/examples/locked'}
        '202':
          description: Recorded, and locks by itself later.
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BillCycle'}
              examples:
                locking: {$ref: '#/components/examples/locking'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '409':
          description: '`BILL_CYCLE_OVERLAP`, with another cycle of the same group.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      tags: [Bill cycles]
      operationId: listBillCycles
      summary: List bill cycles by their first day
      description: Needs the role `viewer`.
      parameters:
        - name: group
          in: query
          schema: {$ref: '#/components/schemas/Code'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of cycles.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BillCyclePage'}
              examples:
                cycles: {$ref: '#/components/examples/cycles'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/bill-cycles/{id}:
    get:
      tags: [Bill cycles]
      operationId: getBillCycle
      summary: Read a bill cycle
      description: Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        '200':
          description: The cycle.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BillCycle'}
              examples:
                locked: {$ref: '#/components/examples/locked'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`BILL_CYCLE_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/bill-cycles/{id}/void:
    post:
      tags: [Bill cycles]
      operationId: voidBillCycle
      summary: Void a bill cycle
      description: It stays listed, and blocks neither orders nor new cycles. A repeat changes nothing. Needs the role
        `billing-admin`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/VoidRequest'}
            examples:
              voidRequest: {$ref: '#/components/examples/voidRequest'}
      responses:
        '200':
          description: The void cycle.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BillCycle'}
              examples:
                voided: {$ref: '#/components/examples/voided'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`BILL_CYCLE_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/bill-cycles/{id}/discounts:
    get:
      tags: [Billing]
      operationId: getStatement
      summary: List the discounts within a cycle
      description: 'The same for as long as the cycle is LOCKED. As CSV or a workbook, every row is streamed; a stream
        that fails ends in a broken connection. Needs the role `viewer`.'
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of the statement, or all of it as CSV.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StatementPage'}
              examples:
                statement: {$ref: '#/components/examples/statement'}
            text/csv:
              schema: {type: string}
              example: |
                id,clientId,service,type,percent,amount,currency,from,to,orderId,days,per,continues,appliesTo
                6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa,ACME,INTERNET,LOYALTY,15,,,2027-01-01,2027-01-31,01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13,31,,,
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`BILL_CYCLE_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '406': {$ref: '#/components/responses/TooManyRows'}
        '409':
          description: '`BILL_CYCLE_NOT_LOCKED`, or `BILL_CYCLE_NOT_INTACT` after a restore.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/bill-cycles/{id}/pricing:
    post:
      tags: [Billing]
      operationId: priceCharges
      summary: Get the discount and the net for charges
      description: Day by day, exact, and rounded once. Stores nothing. A file is read and limited as an import
        is, and takes its query parameters. Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/DateOrder'}
        - {$ref: '#/components/parameters/DecimalMark'}
        - {$ref: '#/components/parameters/Columns'}
        - {$ref: '#/components/parameters/Encoding'}
        - {$ref: '#/components/parameters/Sheet'}
        - {$ref: '#/components/parameters/HiddenRows'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PricingRequest'}
            examples:
              charges: {$ref: '#/components/examples/charges'}
          text/csv:
            schema: {type: string}
            example: |
              id,client,service,amount,currency,from,to
              INV-1001,ACME,INTERNET,50.00,EUR,2027-01-01,2027-01-31
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema: {type: string, format: binary}
      responses:
        '200':
          description: One line for each charge.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Pricing'}
              examples:
                pricing: {$ref: '#/components/examples/pricing'}
            text/csv:
              schema: {type: string}
              example: |
                id,clientId,service,currency,from,to,amount,discount,net,discountIds,parts,unused
                INV-1001,ACME,INTERNET,EUR,2027-01-01,2027-01-31,50.00,7.50,42.50,6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa,LOYALTY: 7.50,
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`BILL_CYCLE_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '409':
          description: '`BILL_CYCLE_NOT_LOCKED`, or `BILL_CYCLE_NOT_INTACT` after a restore.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422':
          description: '`CHARGES_NOT_PRICEABLE`. `errors` names each charge with `CLIENT_NOT_FOUND`, `SERVICE_NOT_FOUND`,
            `CURRENCY_MISMATCH` or `CHARGE_OUTSIDE_CYCLE`, or the first with `TOO_MANY_DISCOUNTS`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/bill-cycles/quote:
    post:
      tags: [Billing]
      operationId: quoteCharges
      summary: Get what charges would cost in a period that is not billed yet
      description: As if the period were a cycle that covers every client, from the discounts as they stand now. Locks
        nothing. Needs the role `viewer`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/QuoteRequest'}
            examples:
              quote: {$ref: '#/components/examples/quote'}
      responses:
        '200':
          description: One line for each charge.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Pricing'}
              examples:
                pricing: {$ref: '#/components/examples/pricing'}
            text/csv:
              schema: {type: string}
              example: |
                id,clientId,service,currency,from,to,amount,discount,net,discountIds,parts,unused
                INV-1001,ACME,INTERNET,EUR,2027-01-01,2027-01-31,50.00,7.50,42.50,6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa,LOYALTY: 7.50,
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422':
          description: '`CHARGES_NOT_PRICEABLE`. `errors` names each charge with `CLIENT_NOT_FOUND`, `SERVICE_NOT_FOUND`,
            `CURRENCY_MISMATCH` or `CHARGE_OUTSIDE_CYCLE`, or the first with `TOO_MANY_DISCOUNTS`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/calendar:
    post:
      tags: [Internal]
      operationId: readCycles
      summary: Read the cycles that some orders can touch
      description: Needs the role `validation-service`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CalendarRequest'}
            examples:
              calendarRequest: {$ref: '#/components/examples/calendarRequest'}
      responses:
        '200':
          description: The cycles, and their revision.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Calendar'}
              examples:
                calendar: {$ref: '#/components/examples/calendar'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      tags: [Internal]
      operationId: readCalendar
      summary: Read all the cycles of the default group
      description: For a validator of the first format. Needs the role `validation-service`.
      responses:
        '200':
          description: The calendar.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Calendar'}
              examples:
                calendar: {$ref: '#/components/examples/calendar'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
components:
  schemas:
    BillCycleRequest:
      type: object
      description: Both days are included.
      required: [from, to]
      properties:
        group: {$ref: '#/components/schemas/Code', description: The bill group. By default `DEFAULT`.}
        from: {$ref: '#/components/schemas/Day'}
        to: {$ref: '#/components/schemas/Day'}
      additionalProperties: false
    BillCycle:
      type: object
      required: [id, group, from, to, state, recordedAt, recordedBy]
      properties:
        id: {type: string, format: uuid}
        group: {$ref: '#/components/schemas/Code'}
        from: {$ref: '#/components/schemas/Day'}
        to: {$ref: '#/components/schemas/Day'}
        state:
          type: string
          enum: [LOCKING, LOCKED, VOID]
          description: A LOCKING cycle locks by itself once client-service can be reached.
        recordedAt: {type: string, format: date-time}
        recordedBy: {type: string}
        lockedAt: {type: string, format: date-time}
        voidedAt: {type: string, format: date-time}
        voidedBy: {type: string}
        voidReason: {type: string}
    BillCyclePage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/BillCycle'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
    VoidRequest:
      type: object
      required: [reason]
      properties:
        reason: {type: string, minLength: 1, maxLength: 2000}
      additionalProperties: false
    StatementLine:
      type: object
      description: A discount, cut to one unbroken run of days on which the cycle covers its client.
      required: [id, clientId, service, type, from, to, orderId, days]
      properties:
        id: {type: string, format: uuid}
        clientId: {$ref: '#/components/schemas/ClientId'}
        service: {$ref: '#/components/schemas/DiscountService'}
        type: {$ref: '#/components/schemas/Code'}
        percent: {$ref: '#/components/schemas/Percent'}
        amount: {$ref: '#/components/schemas/Amount'}
        currency: {$ref: '#/components/schemas/Currency'}
        per: {$ref: '#/components/schemas/Per'}
        appliesTo: {$ref: '#/components/schemas/AppliesTo'}
        from: {$ref: '#/components/schemas/Day'}
        to: {$ref: '#/components/schemas/Day'}
        orderId: {type: string, format: uuid, description: The order that first granted its days.}
        continues: {type: string, format: uuid, description: The discount whose days a MOVE brought here.}
        days: {type: integer, minimum: 1}
    StatementPage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/StatementLine'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
    Charges:
      type: array
      maxItems: 5000
      description: Two charges on one service may share a day only if just one of them is negative.
      items:
        type: object
        description: Give both `from` and `to`, or neither for the whole cycle.
        required: [clientId, service, amount, currency]
        properties:
          id: {type: [string, 'null'], maxLength: 255, description: The biller's own. The line repeats it.}
          clientId: {$ref: '#/components/schemas/ClientId'}
          service: {$ref: '#/components/schemas/Code'}
          amount:
            $ref: '#/components/schemas/DecimalInput'
            description: Above -10^12, below 10^12, and no finer than the currency. Negative for a credit note.
          currency: {$ref: '#/components/schemas/Currency'}
          from: {type: [string, 'null'], format: date}
          to: {type: [string, 'null'], format: date}
        additionalProperties: false
    PricingRequest:
      type: object
      required: [charges]
      properties:
        charges: {$ref: '#/components/schemas/Charges'}
      additionalProperties: false
    QuoteRequest:
      type: object
      required: [from, to, charges]
      properties:
        from: {$ref: '#/components/schemas/Day'}
        to: {$ref: '#/components/schemas/Day'}
        charges: {$ref: '#/components/schemas/Charges'}
      additionalProperties: false
    SignedAmount:
      type: string
      pattern: '^-?[0-9]+(\.[0-9]+)?$'
      description: With as many decimals as its currency has. Negative for a credit note.
    Pricing:
      type: object
      required: [lines, totals]
      properties:
        lines:
          type: array
          description: In the order of the charges.
          items:
            type: object
            required: [clientId, service, currency, from, to, amount, discount, net, discountIds, parts]
            properties:
              id: {type: string}
              clientId: {$ref: '#/components/schemas/ClientId'}
              service: {$ref: '#/components/schemas/Code'}
              currency: {$ref: '#/components/schemas/Currency'}
              from: {$ref: '#/components/schemas/Day'}
              to: {$ref: '#/components/schemas/Day'}
              amount: {$ref: '#/components/schemas/SignedAmount'}
              discount: {$ref: '#/components/schemas/SignedAmount'}
              net: {$ref: '#/components/schemas/SignedAmount'}
              discountIds:
                type: array
                description: The discounts that touch the charge.
                items: {type: string, format: uuid}
              parts:
                type: array
                description: What each discount takes off, in the order in which they come off. They add up to `discount`.
                items:
                  type: object
                  required: [discountId, type, amount]
                  properties:
                    discountId: {type: string, format: uuid}
                    type: {$ref: '#/components/schemas/Code'}
                    amount: {$ref: '#/components/schemas/SignedAmount'}
                    unused:
                      $ref: '#/components/schemas/SignedAmount'
                      description: Of a one-off credit only. Its amount less this part.
        totals:
          type: array
          description: The parts added up, by currency and then type.
          items:
            type: object
            required: [currency, type, discount]
            properties:
              currency: {$ref: '#/components/schemas/Currency'}
              type: {$ref: '#/components/schemas/Code'}
              discount: {$ref: '#/components/schemas/SignedAmount'}
        notices: {$ref: '#/components/schemas/Notices'}
        ignoredColumns:
          type: array
          description: For a file only. Its headings that name no column of the format.
          items: {type: string}
    Calendar:
      type: object
      required: [revision, cycles]
      properties:
        revision: {type: integer, description: Rises with every cycle that is recorded.}
        cycles:
          type: array
          description: Those that are not void.
          items: {$ref: '#/components/schemas/Cycle'}
        voided:
          type: array
          description: Those of the named cycles that are void.
          items: {type: string, format: uuid}
    CalendarRequest:
      type: object
      required: [days, named]
      properties:
        days:
          type: array
          items: {$ref: '#/components/schemas/GroupDays'}
        named:
          type: array
          description: The cycles for which the fence has stopped a decision.
          items: {type: string, format: uuid}
  examples:
    january:
      value: {from: '2027-01-01', to: '2027-01-31'}
    locked:
      value:
        id: 01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d
        group: DEFAULT
        from: '2027-01-01'
        to: '2027-01-31'
        state: LOCKED
        recordedAt: '2027-02-01T06:00:00.010Z'
        recordedBy: biller
        lockedAt: '2027-02-01T06:00:00.040Z'
    locking:
      value:
        id: 01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d
        group: DEFAULT
        from: '2027-01-01'
        to: '2027-01-31'
        state: LOCKING
        recordedAt: '2027-02-01T06:00:00.010Z'
        recordedBy: biller
    voided:
      value:
        id: 01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d
        group: DEFAULT
        from: '2027-01-01'
        to: '2027-01-31'
        state: VOID
        recordedAt: '2027-02-01T06:00:00.010Z'
        recordedBy: biller
        lockedAt: '2027-02-01T06:00:00.040Z'
        voidedAt: '2027-02-01T08:15:00Z'
        voidedBy: biller
        voidReason: The bill run was cancelled
    cycles:
      value:
        items:
          - id: 01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d
            group: DEFAULT
            from: '2027-01-01'
            to: '2027-01-31'
            state: LOCKED
            recordedAt: '2027-02-01T06:00:00.010Z'
            recordedBy: biller
            lockedAt: '2027-02-01T06:00:00.040Z'
        next: null
    voidRequest:
      value: {reason: The bill run was cancelled}
    statement:
      value:
        items:
          - id: 6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa
            clientId: ACME
            service: INTERNET
            type: LOYALTY
            percent: '15'
            from: '2027-01-01'
            to: '2027-01-31'
            orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
            days: 31
        next: null
    charges:
      value:
        charges:
          - {id: INV-1001, clientId: ACME, service: INTERNET, amount: '50.00', currency: EUR}
    quote:
      value:
        from: '2027-01-01'
        to: '2027-01-31'
        charges:
          - {id: INV-1001, clientId: ACME, service: INTERNET, amount: '50.00', currency: EUR}
    pricing:
      value:
        lines:
          - id: INV-1001
            clientId: ACME
            service: INTERNET
            currency: EUR
            from: '2027-01-01'
            to: '2027-01-31'
            amount: '50.00'
            discount: '7.50'
            net: '42.50'
            discountIds: [6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa]
            parts:
              - {discountId: 6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa, type: LOYALTY, amount: '7.50'}
        totals:
          - {currency: EUR, type: LOYALTY, discount: '7.50'}
    calendarRequest:
      value:
        days:
          - group: DEFAULT
            period: {from: '2027-01-15'}
        named: []
    calendar:
      value:
        revision: 1
        cycles:
          - id: 01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d
            period: {from: '2027-01-01', to: '2027-01-31'}

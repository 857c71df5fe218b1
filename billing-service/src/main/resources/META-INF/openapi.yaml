# Components that are not defined here are in META-INF/openapi.yml of libs/platform/core.
openapi: 3.1.0
info:
  title: 'Discount Desk: billing-service'
  version: 1.2.0
  description: Bill cycles, and what discounts take off the charges within them. Answers may gain fields and codes, so
    tolerate those that you do not know.
tags:
  - {name: Bill cycles}
  - {name: Charges}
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
          description: '`BILL_CYCLE_OVERLAP`, with another cycle of the same group, or `OFF_SCHEDULE`, with the scheduled cycle as
            `suggestion`.'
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
        - {name: from, in: query, schema: {$ref: '#/components/schemas/Day'}, description: 'Keeps the cycles that end on or after this day.'}
        - {name: to, in: query, schema: {$ref: '#/components/schemas/Day'}, description: 'Keeps the cycles that start on or before this day.'}
        - {name: state, in: query, schema: {$ref: '#/components/schemas/BillCycleState'}}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of cycles, or all of them as a file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BillCyclePage'}
              examples:
                cycles: {$ref: '#/components/examples/cycles'}
            text/csv:
              schema: {type: string}
              example: |
                id,group,from,to,state,recordedAt,recordedBy,lockedAt,voidedAt,voidedBy,voidReason
                01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d,DEFAULT,2027-01-01,2027-01-31,LOCKED,2027-02-01T06:00:00.010Z,biller,2027-02-01T06:00:00.040Z,,,
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/NotAcceptableHere'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/bill-cycles/next:
    get:
      tags: [Bill cycles]
      operationId: getNextBillCycle
      summary: Tell which cycle a group records next
      description: The scheduled one after its last cycle that is not void. Without a schedule it has the length of that cycle,
        and without a cycle it is this calendar month. Needs the role `viewer`.
      parameters:
        - {name: group, in: query, schema: {$ref: '#/components/schemas/Code'}, description: 'By default `DEFAULT`.'}
        - {name: after, in: query, schema: {$ref: '#/components/schemas/Day'}, description: 'Skips the cycles that start by this day.'}
      responses:
        '200':
          description: Its group and days, which can be sent as they are to record it.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/NextBillCycle'}
              examples:
                nextCycle: {$ref: '#/components/examples/nextCycle'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`BILL_CYCLE_NOT_FOUND`, if no cycle follows by 9999-12-31.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '406': {$ref: '#/components/responses/NotAcceptableHere'}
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
      description: It stays listed, and blocks neither orders nor new cycles. Its lines leave every total, give their credits
        back, and free their ids. A repeat changes nothing. Needs the role `billing-admin`.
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
        - {$ref: '#/components/parameters/AmountUnit'}
        - {$ref: '#/components/parameters/Ends'}
        - {$ref: '#/components/parameters/Times'}
        - {$ref: '#/components/parameters/Set'}
        - {$ref: '#/components/parameters/FillDown'}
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
          headers:
            Discount-Desk-Notices: {$ref: '#/components/headers/Notices'}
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
            `CURRENCY_MISMATCH`, `CHARGE_OUTSIDE_CYCLE` or `REFUND_UNMATCHED`, or the first with `TOO_MANY_DISCOUNTS`.'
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
            `CURRENCY_MISMATCH`, `CHARGE_OUTSIDE_CYCLE` or `REFUND_UNMATCHED`, or the first with `TOO_MANY_DISCOUNTS`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/charges:
    post:
      tags: [Charges]
      operationId: recordCharges
      summary: Record charges and refunds
      description: Prices them in their order, under what the client's earlier lines have left of each amount and credit,
        and stores all of them or none. A repeated `id` gets its stored line again, so any call may be sent again. A file is
        read and limited as an import is, and takes its query parameters. Needs the role `biller`, or `viewer` for a preview.
      parameters:
        - {name: preview, in: query, schema: {type: boolean, default: false}, description: 'Gives the answer that recording would give now, and stores and locks nothing.'}
        - {name: skipRefused, in: query, schema: {type: boolean, default: false}, description: 'Records the others, and lists the refused charges in `refused`.'}
        - {$ref: '#/components/parameters/DateOrder'}
        - {$ref: '#/components/parameters/DecimalMark'}
        - {$ref: '#/components/parameters/Columns'}
        - {$ref: '#/components/parameters/Encoding'}
        - {$ref: '#/components/parameters/Sheet'}
        - {$ref: '#/components/parameters/HiddenRows'}
        - {$ref: '#/components/parameters/AmountUnit'}
        - {$ref: '#/components/parameters/Ends'}
        - {$ref: '#/components/parameters/Times'}
        - {$ref: '#/components/parameters/Set'}
        - {$ref: '#/components/parameters/FillDown'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ChargesRequest'}
            examples:
              newCharges: {$ref: '#/components/examples/newCharges'}
          text/csv:
            schema: {type: string}
            example: |
              id,client,service,amount,currency,from,to,kind,refunds,reference
              INV-1001-1,ACME,INTERNET,50.00,EUR,2027-01-01,2027-01-31,RECURRING,,INV-1001
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema: {type: string, format: binary}
      responses:
        '200':
          description: A line for each charge that is recorded or repeated. A file holds the lines alone.
          headers:
            Discount-Desk-Recorded: {description: How many charges were recorded., required: true, schema: {type: integer}}
            Discount-Desk-Repeated: {description: How many charges were repeated., required: true, schema: {type: integer}}
            Discount-Desk-Refused: {description: How many charges were refused., required: true, schema: {type: integer}}
            Discount-Desk-Notices: {$ref: '#/components/headers/Notices'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Recording'}
              examples:
                recording: {$ref: '#/components/examples/recording'}
            text/csv:
              schema: {type: string}
              example: |
                id,clientId,service,kind,currency,from,to,amount,discount,net,parts,discountIds,refunds,reference,cycleId,recordedAt,recordedBy,void
                INV-1001-1,ACME,INTERNET,RECURRING,EUR,2027-01-01,2027-01-31,50.00,7.50,42.50,LOYALTY: 7.50,6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa,,INV-1001,01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d,2027-02-01T06:00:01Z,biller,
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/NotAcceptableHere'}
        '409':
          description: '`BILL_CYCLE_NOT_INTACT`, after a restore.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422':
          description: '`CHARGES_NOT_PRICEABLE`. `errors` names each charge with `CLIENT_NOT_FOUND`, `SERVICE_NOT_FOUND`,
            `CURRENCY_MISMATCH`, `CHARGE_OUTSIDE_CYCLE`, `TOO_MANY_DISCOUNTS`, `CHARGE_ID_REUSED`, `REFUND_UNMATCHED` or
            `REFUND_TOO_LARGE`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      tags: [Charges]
      operationId: listCharges
      summary: List the lines, in the order recorded
      description: A page whose lines have over 20,000 parts ends before its limit. Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/LineClient'}
        - {$ref: '#/components/parameters/LineCycle'}
        - {$ref: '#/components/parameters/LineService'}
        - {$ref: '#/components/parameters/LineType'}
        - {$ref: '#/components/parameters/LineDiscount'}
        - {$ref: '#/components/parameters/LineId'}
        - {$ref: '#/components/parameters/LineReference'}
        - {$ref: '#/components/parameters/LineFrom'}
        - {$ref: '#/components/parameters/LineTo'}
        - {$ref: '#/components/parameters/LineGroup'}
        - {$ref: '#/components/parameters/LineCurrency'}
        - {$ref: '#/components/parameters/LineVoid'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of lines, or all of them as a file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LinePage'}
              examples:
                linePage: {$ref: '#/components/examples/linePage'}
            text/csv:
              schema: {type: string}
              example: |
                id,clientId,service,kind,currency,from,to,amount,discount,net,parts,discountIds,refunds,reference,cycleId,recordedAt,recordedBy,void
                INV-1001-1,ACME,INTERNET,RECURRING,EUR,2027-01-01,2027-01-31,50.00,7.50,42.50,LOYALTY: 7.50,6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa,,INV-1001,01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d,2027-02-01T06:00:01Z,biller,
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/NotAcceptableHere'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/charges/totals:
    get:
      tags: [Charges]
      operationId: totalCharges
      summary: Add the lines up
      description: A row for each currency and each value of the keys. Needs the role `viewer`.
      parameters:
        - {name: by, in: query, schema: {type: string}, example: 'month,service', description: 'Any of `month`, `cycleId`, `group`,
            `service`, `kind`, `clientId`, `type` and `discountId`, with commas between.'}
        - {$ref: '#/components/parameters/LineClient'}
        - {$ref: '#/components/parameters/LineCycle'}
        - {$ref: '#/components/parameters/LineService'}
        - {$ref: '#/components/parameters/LineType'}
        - {$ref: '#/components/parameters/LineDiscount'}
        - {$ref: '#/components/parameters/LineId'}
        - {$ref: '#/components/parameters/LineReference'}
        - {$ref: '#/components/parameters/LineFrom'}
        - {$ref: '#/components/parameters/LineTo'}
        - {$ref: '#/components/parameters/LineGroup'}
        - {$ref: '#/components/parameters/LineCurrency'}
        - {$ref: '#/components/parameters/LineVoid'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of totals, or all of them as a file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ChargeTotalPage'}
              examples:
                chargeTotals: {$ref: '#/components/examples/chargeTotals'}
            text/csv:
              schema: {type: string}
              example: |
                month,currency,lines,amount,discount,net
                2027-01,EUR,1,50.00,7.50,42.50
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/NotAcceptableHere'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/charges/what-if:
    post:
      tags: [Charges]
      operationId: whatIf
      summary: Work out what a forgotten discount would have taken off
      description: How much more the client's lines would have got from percentages and recurring amounts, had these order
        items been in effect. An ADD replaces its type on its days. Stores nothing. Needs the role `viewer`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/WhatIfRequest'}
            examples:
              whatIfRequest: {$ref: '#/components/examples/whatIfRequest'}
      responses:
        '200':
          description: The difference, in all and for each line that has one.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WhatIf'}
              examples:
                whatIf: {$ref: '#/components/examples/whatIf'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/NotAcceptableHere'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422':
          description: '`CHARGES_NOT_PRICEABLE`. `errors` has `CLIENT_NOT_FOUND` or `TOO_MANY_DISCOUNTS`, or names each item with
            `SERVICE_NOT_FOUND`, `CURRENCY_MISMATCH`, `DISCOUNT_NOT_FOUND` or `NOT_MOVABLE`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/charges/quote:
    post:
      tags: [Charges]
      operationId: quoteBill
      summary: Work out what a client would be billed for a charge
      description: The amount is spread evenly over its days, and cut into the client's cycles, whether they are recorded, scheduled
        or only expected. Each piece is priced as the first charge of its cycle, with what other cycles have left of each credit, and
        as if `items` had been ordered. Stores nothing. Needs the role `viewer`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ChargeQuoteRequest'}
            examples:
              chargeQuoteRequest: {$ref: '#/components/examples/chargeQuoteRequest'}
      responses:
        '200':
          description: The sums, and a line for each cycle.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ChargeQuote'}
              examples:
                chargeQuote: {$ref: '#/components/examples/chargeQuote'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/NotAcceptableHere'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422':
          description: '`CHARGES_NOT_PRICEABLE`. `errors` has the codes of a what-if, `CHARGE_OUTSIDE_CYCLE`, `TOO_PRECISE`, or
            `TOO_MANY_CYCLES` for more than 60.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/credits:
    get:
      tags: [Charges]
      operationId: listCredits
      summary: List the credits, and what is left of each
      description: With `unused`, `per` or `lapsed`, a page may be short though it has a `next`. Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/LineClient'}
        - {name: unused, in: query, schema: {type: boolean, default: false}, description: 'Keeps those with something left.'}
        - {name: per, in: query, schema: {$ref: '#/components/schemas/CreditKind'}}
        - {name: lapsed, in: query, schema: {type: boolean}}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of credits, or all of them as a file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditPage'}
              examples:
                creditPage: {$ref: '#/components/examples/creditPage'}
            text/csv:
              schema: {type: string}
              example: |
                discountId,clientId,service,type,per,from,currency,amount,used,unused,cancelledAt,cancelledBy,cancelReason,lapsed
                0b7d2e94-5a61-4c3f-8e20-d94f6a1b7c35,ACME,INTERNET,GOODWILL,UNTIL_USED,2027-02-01,EUR,50.00,20.00,30.00,,,,
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/NotAcceptableHere'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/credits/totals:
    get:
      tags: [Charges]
      operationId: totalCredits
      summary: Add up what is still owed of credits, and what has lapsed
      description: Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/LineClient'}
      responses:
        '200':
          description: The sums.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreditTotals'}
              examples:
                creditTotals: {$ref: '#/components/examples/creditTotals'}
            text/csv:
              schema: {type: string}
              example: |
                per,currency,credits,unused,partial
                UNTIL_USED,EUR,1,30.00,false
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/NotAcceptableHere'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/credits/{discountId}/cancel:
    post:
      tags: [Charges]
      operationId: cancelCredit
      summary: Cancel what is left of a credit
      description: It pays no further charge. A repeat changes nothing. Needs the role `billing-admin`.
      parameters:
        - {name: discountId, in: path, required: true, schema: {type: string, format: uuid}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/VoidRequest'}
            examples:
              cancelCreditRequest: {$ref: '#/components/examples/cancelCreditRequest'}
      responses:
        '200':
          description: The cancelled credit.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Credit'}
              examples:
                cancelledCredit: {$ref: '#/components/examples/cancelledCredit'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`CREDIT_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '406': {$ref: '#/components/responses/NotAcceptableHere'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/bill-schedules:
    get:
      tags: [Bill cycles]
      operationId: listBillSchedules
      summary: List the schedules by group
      description: Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of schedules, or all of them as a file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BillSchedulePage'}
              examples:
                schedulePage: {$ref: '#/components/examples/schedulePage'}
            text/csv:
              schema: {type: string}
              example: |
                group,from,months,weeks
                MONTHLY-15,2027-01-15,1,
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/NotAcceptableHere'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/bill-schedules/{group}:
    put:
      tags: [Bill cycles]
      operationId: putBillSchedule
      summary: Set a bill group's schedule
      description: Charges then record the group's cycles. It changes no recorded cycle. Needs the role `billing-admin`.
      parameters:
        - {$ref: '#/components/parameters/ScheduleGroup'}
        - {$ref: '#/components/parameters/IfMatch'}
        - {name: If-None-Match, in: header, schema: {type: string}, description: '`*` creates a schedule only if the group has none.'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BillScheduleRequest'}
            examples:
              scheduleRequest: {$ref: '#/components/examples/scheduleRequest'}
      responses:
        '200':
          description: Replaced.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BillSchedule'}
              examples:
                schedule: {$ref: '#/components/examples/schedule'}
        '201':
          description: Created.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BillSchedule'}
              examples:
                schedule: {$ref: '#/components/examples/schedule'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/NotAcceptableHere'}
        '412': {$ref: '#/components/responses/Changed'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      tags: [Bill cycles]
      operationId: getBillSchedule
      summary: Read a bill group's schedule
      description: Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/ScheduleGroup'}
      responses:
        '200':
          description: The schedule.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BillSchedule'}
              examples:
                schedule: {$ref: '#/components/examples/schedule'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`BILL_SCHEDULE_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '406': {$ref: '#/components/responses/NotAcceptableHere'}
        '503': {$ref: '#/components/responses/Unavailable'}
    delete:
      tags: [Bill cycles]
      operationId: deleteBillSchedule
      summary: Remove a bill group's schedule
      description: Its recorded cycles stay. Needs the role `billing-admin`.
      parameters:
        - {$ref: '#/components/parameters/ScheduleGroup'}
        - {$ref: '#/components/parameters/IfMatch'}
      responses:
        '204': {description: Removed.}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`BILL_SCHEDULE_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '412': {$ref: '#/components/responses/Changed'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/calendar:
    post:
      tags: [Internal]
      operationId: readCycles
      summary: Read the cycles that some orders can touch
      description: Needs the role `validation-service`.
      parameters:
        - {name: outline, in: query, schema: {type: boolean, default: false}, description: 'Bounds the answer. The first and the last
            cycle of each range stay exact, and a long run of others may be one entry with the nil UUID.'}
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
  parameters:
    LineClient: {name: clientId, in: query, schema: {$ref: '#/components/schemas/ClientId'}}
    LineCycle: {name: cycleId, in: query, schema: {type: string, format: uuid}}
    LineService: {name: service, in: query, schema: {$ref: '#/components/schemas/Code'}}
    LineType: {name: type, in: query, schema: {$ref: '#/components/schemas/Code'}, description: 'Of one of its parts.'}
    LineDiscount: {name: discountId, in: query, schema: {type: string, format: uuid}, description: 'Of one of its parts.'}
    LineId: {name: id, in: query, schema: {type: string, maxLength: 255}}
    LineReference: {name: reference, in: query, schema: {type: string, maxLength: 255}}
    LineFrom: {name: from, in: query, schema: {$ref: '#/components/schemas/Day'}, description: 'The earliest first day.'}
    LineTo: {name: to, in: query, schema: {$ref: '#/components/schemas/Day'}, description: 'The latest first day.'}
    LineGroup: {name: group, in: query, schema: {$ref: '#/components/schemas/Code'}, description: 'Of its cycle.'}
    LineCurrency: {name: currency, in: query, schema: {$ref: '#/components/schemas/Currency'}}
    LineVoid: {name: void, in: query, schema: {type: boolean, default: false}, description: 'The void lines, instead of those that count.'}
    ScheduleGroup: {name: group, in: path, required: true, schema: {$ref: '#/components/schemas/Code'}}
  responses:
    NotAcceptableHere:
      description: '`NOT_ACCEPTABLE` for a type that this route cannot give, or `TOO_MANY_ROWS` for a workbook.'
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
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
        state: {$ref: '#/components/schemas/BillCycleState'}
        recordedAt: {type: string, format: date-time}
        recordedBy: {type: string}
        lockedAt: {type: string, format: date-time}
        voidedAt: {type: string, format: date-time}
        voidedBy: {type: string}
        voidReason: {type: string}
    BillCycleState:
      type: string
      enum: [LOCKING, LOCKED, VOID]
      description: A LOCKING cycle locks by itself once client-service can be reached.
    NextBillCycle:
      type: object
      required: [group, from, to]
      properties:
        group: {$ref: '#/components/schemas/Code'}
        from: {$ref: '#/components/schemas/Day'}
        to: {$ref: '#/components/schemas/Day'}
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
      allOf: [{$ref: '#/components/schemas/Terms'}]
      properties:
        id: {type: string, format: uuid}
        clientId: {$ref: '#/components/schemas/ClientId'}
        service: {$ref: '#/components/schemas/DiscountService'}
        type: {$ref: '#/components/schemas/Code'}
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
      items: {$ref: '#/components/schemas/ChargeToPrice'}
    ChargeToPrice:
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
          items: {$ref: '#/components/schemas/PricedLine'}
        totals: {$ref: '#/components/schemas/TotalsByType'}
        notices: {$ref: '#/components/schemas/Notices'}
        ignoredColumns:
          type: array
          description: For a file only. Its headings that name no column of the format.
          items: {type: string}
    PricedLine:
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
          items: {$ref: '#/components/schemas/PricedPart'}
    PricedPart:
      type: object
      required: [discountId, type, amount]
      properties:
        discountId: {type: string, format: uuid}
        type: {$ref: '#/components/schemas/Code'}
        amount: {$ref: '#/components/schemas/SignedAmount'}
        unused:
          $ref: '#/components/schemas/SignedAmount'
          description: Of a one-off credit only. Its amount less this part.
    ChargesRequest:
      type: object
      required: [charges]
      properties:
        charges:
          type: array
          maxItems: 5000
          items: {$ref: '#/components/schemas/NewCharge'}
      additionalProperties: false
    NewCharge:
      type: object
      description: Its days choose its cycle. Only a RECURRING charge must give `to`. With `refunds`, `kind` and the days are optional.
      required: [id, clientId, service, amount, currency]
      properties:
        id: {type: string, minLength: 1, maxLength: 255, description: 'The biller''s own, unique for its client.'}
        clientId: {$ref: '#/components/schemas/ClientId'}
        service: {$ref: '#/components/schemas/Code'}
        kind: {$ref: '#/components/schemas/ChargeKind', description: By default RECURRING.}
        amount: {$ref: '#/components/schemas/DecimalInput', description: 'Before tax. Negative for a refund.'}
        currency: {$ref: '#/components/schemas/Currency'}
        from: {type: [string, 'null'], format: date}
        to: {type: [string, 'null'], format: date}
        refunds: {type: [string, 'null'], maxLength: 255, description: 'Beside a negative amount, the `id` of its charge.'}
        reference: {type: [string, 'null'], maxLength: 255, description: 'Such as the number of the invoice.'}
      additionalProperties: false
    Line:
      type: object
      description: A recorded charge or refund. It never changes.
      required: [id, clientId, service, kind, currency, from, to, amount, discount, net, parts, recordedAt, recordedBy]
      properties:
        id: {type: string}
        clientId: {$ref: '#/components/schemas/ClientId'}
        service: {$ref: '#/components/schemas/Code'}
        kind: {$ref: '#/components/schemas/ChargeKind'}
        currency: {$ref: '#/components/schemas/Currency'}
        from: {$ref: '#/components/schemas/Day'}
        to: {$ref: '#/components/schemas/Day'}
        amount: {$ref: '#/components/schemas/SignedAmount'}
        discount: {$ref: '#/components/schemas/SignedAmount'}
        net: {$ref: '#/components/schemas/SignedAmount'}
        parts:
          type: array
          description: They add up to `discount`, and none is zero.
          items: {$ref: '#/components/schemas/LinePart'}
        refunds: {type: string, description: 'The `id` of a refund''s charge.'}
        reference: {type: string}
        cycleId: {type: string, format: uuid, description: 'Absent only in a preview, for a scheduled cycle that is not recorded yet.'}
        recordedAt: {type: string, format: date-time}
        recordedBy: {type: string}
        void: {type: boolean, description: 'Present, and true, once its cycle is VOID.'}
    LinePart:
      type: object
      required: [discountId, type, amount]
      properties:
        discountId: {type: string, format: uuid}
        type: {$ref: '#/components/schemas/Code'}
        amount: {$ref: '#/components/schemas/SignedAmount'}
    LinePage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/Line'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
    Recording:
      type: object
      required: [lines, totals, recorded, repeated, refused]
      properties:
        lines:
          type: array
          description: In the order of the charges, without the refused ones.
          items: {$ref: '#/components/schemas/Line'}
        totals: {$ref: '#/components/schemas/TotalsByType'}
        recorded: {type: integer}
        repeated: {type: integer}
        refused:
          type: array
          items: {$ref: '#/components/schemas/Fault'}
        notices: {$ref: '#/components/schemas/Notices'}
        ignoredColumns:
          type: array
          description: For a file only. Its headings that name no column of the format.
          items: {type: string}
    ChargeTotal:
      type: object
      description: It has the keys that were asked for. By `type` or `discountId` it has only `discount`, the sum of those parts.
      required: [currency, discount]
      properties:
        month: {type: string, pattern: '^[0-9]{4}-[0-9]{2}$', description: Of the line's first day.}
        cycleId: {type: string, format: uuid}
        group: {$ref: '#/components/schemas/Code'}
        service: {$ref: '#/components/schemas/Code'}
        kind: {$ref: '#/components/schemas/ChargeKind'}
        clientId: {$ref: '#/components/schemas/ClientId'}
        type: {$ref: '#/components/schemas/Code'}
        discountId: {type: string, format: uuid}
        currency: {$ref: '#/components/schemas/Currency'}
        lines: {type: integer}
        amount: {$ref: '#/components/schemas/SignedAmount'}
        discount: {$ref: '#/components/schemas/SignedAmount'}
        net: {$ref: '#/components/schemas/SignedAmount'}
    ChargeTotalPage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/ChargeTotal'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
    WhatIfRequest:
      type: object
      required: [clientId, items]
      properties:
        clientId: {$ref: '#/components/schemas/ClientId'}
        items:
          type: array
          minItems: 1
          maxItems: 500
          items: {$ref: '#/components/schemas/ItemRequest'}
      additionalProperties: false
    WhatIf:
      type: object
      required: [currency, difference, lines]
      properties:
        currency: {$ref: '#/components/schemas/Currency'}
        difference: {$ref: '#/components/schemas/SignedAmount'}
        lines:
          type: array
          items: {$ref: '#/components/schemas/LineDifference'}
    LineDifference:
      type: object
      required: [id, difference]
      properties:
        id: {type: string}
        difference: {$ref: '#/components/schemas/SignedAmount'}
    ChargeQuoteRequest:
      type: object
      required: [clientId, service, amount, from, to]
      properties:
        clientId: {$ref: '#/components/schemas/ClientId'}
        items:
          type: array
          maxItems: 500
          description: An order that is not stored. An ADD replaces its type on its days.
          items: {$ref: '#/components/schemas/ItemRequest'}
        service: {$ref: '#/components/schemas/Code'}
        kind: {$ref: '#/components/schemas/ChargeKind', description: By default RECURRING.}
        amount: {$ref: '#/components/schemas/DecimalInput', description: 'For all the days, in the client''s currency.'}
        from: {$ref: '#/components/schemas/Day'}
        to: {$ref: '#/components/schemas/Day'}
      additionalProperties: false
    ChargeQuote:
      type: object
      required: [currency, amount, discount, net, lines]
      properties:
        currency: {$ref: '#/components/schemas/Currency'}
        amount: {$ref: '#/components/schemas/SignedAmount'}
        discount: {$ref: '#/components/schemas/SignedAmount'}
        net: {$ref: '#/components/schemas/SignedAmount'}
        lines:
          type: array
          items: {$ref: '#/components/schemas/QuotedLine'}
    QuotedLine:
      type: object
      required: [from, to, cycleFrom, cycleTo, currency, amount, discount, net, parts]
      properties:
        from: {$ref: '#/components/schemas/Day'}
        to: {$ref: '#/components/schemas/Day'}
        cycleFrom: {$ref: '#/components/schemas/Day'}
        cycleTo: {$ref: '#/components/schemas/Day'}
        currency: {$ref: '#/components/schemas/Currency'}
        amount: {$ref: '#/components/schemas/SignedAmount'}
        discount: {$ref: '#/components/schemas/SignedAmount'}
        net: {$ref: '#/components/schemas/SignedAmount'}
        parts:
          type: array
          items: {$ref: '#/components/schemas/QuotedPart'}
    QuotedPart:
      type: object
      required: [type, amount]
      properties:
        type: {$ref: '#/components/schemas/Code'}
        amount: {$ref: '#/components/schemas/SignedAmount'}
    Credit:
      type: object
      required: [discountId, clientId, service, type, per, from, currency, amount, used, unused]
      properties:
        discountId: {type: string, format: uuid}
        clientId: {$ref: '#/components/schemas/ClientId'}
        service: {$ref: '#/components/schemas/DiscountService'}
        type: {$ref: '#/components/schemas/Code'}
        per: {$ref: '#/components/schemas/CreditKind'}
        from: {$ref: '#/components/schemas/Day'}
        currency: {$ref: '#/components/schemas/Currency'}
        amount: {$ref: '#/components/schemas/SignedAmount'}
        used: {$ref: '#/components/schemas/SignedAmount'}
        unused: {$ref: '#/components/schemas/SignedAmount', description: '0 once it is cancelled. A ONCE credit cannot use it after its cycle.'}
        cancelledAt: {type: string, format: date-time}
        cancelledBy: {type: string}
        cancelReason: {type: string}
        lapsed: {type: boolean, description: 'Present, and true, for a ONCE credit with something left whose cycle is locked and over. A late charge in that cycle would still use it.'}
    CreditKind: {type: string, enum: [ONCE, UNTIL_USED]}
    CreditTotals:
      type: object
      required: [items, partial]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/CreditTotal'}
        partial: {type: boolean, description: 'True if there are more than 100,000 credits. Only those are added up, so take the list instead.'}
    CreditTotal:
      type: object
      description: For UNTIL_USED, the credits with something left. For ONCE, the lapsed ones.
      required: [per, currency, credits, unused]
      properties:
        per: {$ref: '#/components/schemas/CreditKind'}
        currency: {$ref: '#/components/schemas/Currency'}
        credits: {type: integer}
        unused: {$ref: '#/components/schemas/SignedAmount'}
    CreditPage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/Credit'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
    BillScheduleRequest:
      type: object
      description: Give `months` or `weeks`. Cycle n starts n such steps after `from`, on the month's last day if it has no such day.
      required: [from]
      properties:
        from: {$ref: '#/components/schemas/Day'}
        months: {type: integer, minimum: 1, maximum: 12}
        weeks: {type: integer, minimum: 1, maximum: 52}
      additionalProperties: false
    BillSchedule:
      type: object
      required: [group, from]
      properties:
        group: {$ref: '#/components/schemas/Code'}
        from: {$ref: '#/components/schemas/Day'}
        months: {type: integer, minimum: 1, maximum: 12}
        weeks: {type: integer, minimum: 1, maximum: 52}
        next: {$ref: '#/components/schemas/Period', description: The cycle after the group's last one that is not void.}
    BillSchedulePage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/BillSchedule'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
    TotalsByType:
      type: array
      description: The parts added up, by currency and then type.
      items: {$ref: '#/components/schemas/TotalByType'}
    TotalByType:
      type: object
      required: [currency, type, discount]
      properties:
        currency: {$ref: '#/components/schemas/Currency'}
        type: {$ref: '#/components/schemas/Code'}
        discount: {$ref: '#/components/schemas/SignedAmount'}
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
    newCharges:
      value:
        charges:
          - {id: INV-1001-1, clientId: ACME, service: INTERNET, amount: '50.00', currency: EUR, from: '2027-01-01', to: '2027-01-31',
            reference: INV-1001}
    recording:
      value:
        recorded: 1
        repeated: 0
        refused: []
        totals:
          - {currency: EUR, type: LOYALTY, discount: '7.50'}
        lines:
          - id: INV-1001-1
            clientId: ACME
            service: INTERNET
            kind: RECURRING
            currency: EUR
            from: '2027-01-01'
            to: '2027-01-31'
            amount: '50.00'
            discount: '7.50'
            net: '42.50'
            parts:
              - {discountId: 6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa, type: LOYALTY, amount: '7.50'}
            reference: INV-1001
            cycleId: 01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d
            recordedAt: '2027-02-01T06:00:01Z'
            recordedBy: biller
    linePage:
      value:
        items:
          - id: INV-1001-1
            clientId: ACME
            service: INTERNET
            kind: RECURRING
            currency: EUR
            from: '2027-01-01'
            to: '2027-01-31'
            amount: '50.00'
            discount: '7.50'
            net: '42.50'
            parts:
              - {discountId: 6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa, type: LOYALTY, amount: '7.50'}
            reference: INV-1001
            cycleId: 01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d
            recordedAt: '2027-02-01T06:00:01Z'
            recordedBy: biller
        next: null
    chargeTotals:
      value:
        items:
          - {month: '2027-01', currency: EUR, lines: 1, amount: '50.00', discount: '7.50', net: '42.50'}
        next: null
    whatIfRequest:
      value:
        clientId: ACME
        items:
          - {service: INTERNET, type: LOYALTY, percent: '20', from: '2027-01-01'}
    whatIf:
      value:
        currency: EUR
        difference: '2.50'
        lines:
          - {id: INV-1001-1, difference: '2.50'}
    chargeQuoteRequest:
      value:
        clientId: ACME
        items:
          - {service: INTERNET, type: WELCOME, amount: '5.00', currency: EUR, from: '2027-06-01'}
        service: INTERNET
        amount: '20.00'
        from: '2027-06-09'
        to: '2027-06-30'
    chargeQuote:
      value:
        currency: EUR
        amount: '20.00'
        discount: '3.67'
        net: '16.33'
        lines:
          - {from: '2027-06-09', to: '2027-06-30', cycleFrom: '2027-06-01', cycleTo: '2027-06-30', currency: EUR, amount: '20.00',
            discount: '3.67', net: '16.33', parts: [{type: WELCOME, amount: '3.67'}]}
    nextCycle:
      value: {group: DEFAULT, from: '2027-02-01', to: '2027-02-28'}
    creditTotals:
      value:
        items:
          - {per: UNTIL_USED, currency: EUR, credits: 1, unused: '30.00'}
        partial: false
    creditPage:
      value:
        items:
          - {discountId: 0b7d2e94-5a61-4c3f-8e20-d94f6a1b7c35, clientId: ACME, service: INTERNET, type: GOODWILL, per: UNTIL_USED,
            from: '2027-02-01', currency: EUR, amount: '50.00', used: '20.00', unused: '30.00'}
        next: null
    cancelCreditRequest:
      value: {reason: The client has left}
    cancelledCredit:
      value: {discountId: 0b7d2e94-5a61-4c3f-8e20-d94f6a1b7c35, clientId: ACME, service: INTERNET, type: GOODWILL, per: UNTIL_USED,
            from: '2027-02-01', currency: EUR, amount: '50.00', used: '20.00', unused: '0.00',
            cancelledAt: '2027-03-02T09:30:00Z', cancelledBy: ada, cancelReason: The client has left}
    scheduleRequest:
      value: {from: '2027-01-15', months: 1}
    schedule:
      value: {group: MONTHLY-15, from: '2027-01-15', months: 1, next: {from: '2027-01-15', to: '2027-02-14'}}
    schedulePage:
      value:
        items:
          - {group: MONTHLY-15, from: '2027-01-15', months: 1}
        next: null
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

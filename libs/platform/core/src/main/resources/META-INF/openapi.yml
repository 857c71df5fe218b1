# What two or more services use. SmallRye merges openapi.yml and openapi.yaml from the class path, so this file becomes
# part of each service's document, which then stands alone.
openapi: 3.1.0
info:
  license: {name: Apache-2.0, identifier: Apache-2.0}
servers:
  - {url: /}
security:
  - {bearer: []}
# Empty here, to keep their place ahead of the components.
tags: []
paths: {}
components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: An OIDC access token for the audience `discount-desk`. `order-clerk`, `approver`, `client-admin`, `biller` and
        `billing-admin` include `viewer`, and `billing-admin` includes `biller`. A local stack without `--oidc` needs no token.
  parameters:
    Limit:
      name: limit
      in: query
      schema: {type: integer, minimum: 1, maximum: 1000, default: 50}
    After:
      name: after
      in: query
      description: The `next` of the page before.
      schema: {type: string}
    IfMatch:
      name: If-Match
      in: header
      description: An ETag that was read before.
      schema: {type: string}
    Id:
      name: id
      in: path
      required: true
      schema: {type: string, format: uuid}
    DateOrder:
      name: dateOrder
      in: query
      description: How to read a date such as 03/04/2027, if the file's other dates do not prove it. It holds for 03.04.2027 too.
      schema: {type: string, enum: [DMY, MDY]}
    DecimalMark:
      name: decimalMark
      in: query
      description: How to read an amount such as 1,234, if the file's other amounts do not settle it.
      schema: {type: string, enum: [POINT, COMMA]}
    Columns:
      name: columns
      in: query
      description: What headings of the file mean, each as `heading:column` or `heading:ignore`. `column F` names a column
        by its letter.
      schema: {type: string}
      example: Expiry date:to,Notes:ignore
    Encoding:
      name: encoding
      in: query
      description: The encoding of a text file without a byte-order mark. It goes before the `charset` of the `Content-Type`.
      schema: {type: string}
      example: windows-1250
    Sheet:
      name: sheet
      in: query
      description: The name of the workbook's sheet to read, if several have rows.
      schema: {type: string}
    HiddenRows:
      name: hiddenRows
      in: query
      description: What becomes of a sheet's hidden and filtered-out rows.
      schema: {type: string, enum: [IMPORT, SKIP], default: IMPORT}
    AmountUnit:
      name: amountUnit
      in: query
      description: Whether the file's amounts are in the currency (5.00) or in its minor unit (500 cents).
      schema: {type: string, enum: [MAJOR, MINOR]}
    Ends:
      name: ends
      in: query
      description: Whether the file's `to` is the last day, or the day after it. It holds with and without a time of day.
      schema: {type: string, enum: [INCLUSIVE, EXCLUSIVE]}
    Times:
      name: times
      in: query
      description: Takes each day as it is written, whatever its time of day and zone.
      schema: {type: string, enum: [IGNORE]}
    Set:
      name: set
      in: query
      description: Values for columns that the file lacks, each as `column:value`. They hold for every row.
      schema: {type: string}
      example: currency:EUR
    FillDown:
      name: fillDown
      in: query
      description: The columns in which a blank cell means the value above it.
      schema: {type: string}
      example: client
  headers:
    Notices:
      description: The codes of the notices on the file that was sent, parted by commas. Absent if there are none.
      required: false
      schema: {type: string}
    ETag:
      description: For `If-Match`.
      required: true
      schema: {type: string}
    Location:
      required: true
      schema: {type: string}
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
    TooLarge:
      description: '`BODY_TOO_LARGE`: past 1 MiB of JSON, or 20 MiB of file.'
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    TooManyRows:
      description: '`TOO_MANY_ROWS`: a workbook holds 1,048,575 rows. Take the CSV file.'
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
    Changed:
      description: '`PRECONDITION_FAILED`: it has changed since the ETag in `If-Match`.'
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
    DiscountService:
      type: string
      minLength: 1
      maxLength: 64
      description: A service code, or `*` for every service of the client, later ones too.
    ChargeKind: {type: string, enum: [RECURRING, USAGE, ONE_TIME]}
    AppliesTo:
      type: [array, 'null']
      minItems: 1
      items: {$ref: '#/components/schemas/ChargeKind'}
      description: The kinds of charge that a percentage or a credit comes off. If absent, a credit comes off every kind, and
        anything else off RECURRING charges only.
    Day:
      type: string
      format: date
      description: A calendar day of the years 1900 to 9999, with no time zone.
    DiscountTo:
      type: string
      format: date
      description: The discount's last day as the caller saw it, or 9999-12-31 if it had none. If that has changed, the item gets
        DISCOUNT_CHANGED.
    Currency: {type: string, pattern: '^[A-Z]{3}$', description: ISO 4217.}
    Per:
      type: string
      enum: [CYCLE, MONTH, ONCE, UNTIL_USED]
      description: What an amount is for. Answers leave out the default, CYCLE. ONCE is a credit for the cycle
        that holds the day `from`. UNTIL_USED is a credit that pays charges from that cycle on, until it is used up.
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
    GroupDays:
      type: object
      required: [group, period]
      properties:
        group: {$ref: '#/components/schemas/Code'}
        period: {$ref: '#/components/schemas/Period'}
    Cycle:
      type: object
      required: [id, period]
      properties:
        id: {type: string, format: uuid}
        group: {$ref: '#/components/schemas/Code'}
        period: {$ref: '#/components/schemas/Period'}
    Link:
      type: object
      required: [href, method]
      properties:
        href: {type: string}
        method: {type: string, enum: [GET, POST, PUT, DELETE]}
    Problem:
      type: object
      description: RFC 9457.
      required: [title, status, code]
      properties:
        type: {type: string, format: uri, description: 'The code as a URN, such as `urn:discount-desk:problem:order-not-found`.'}
        title: {type: string}
        status: {type: integer}
        code: {type: string, description: 'Stable. Branch on this, not on the text.'}
        detail: {type: string}
        errors:
          type: array
          maxItems: 1000
          items: {$ref: '#/components/schemas/Fault'}
        errorCount: {type: integer, description: 'How many faults there are, listed or not.'}
        suggestion:
          type: object
          description: With `BILL_GROUP_FROZEN`, the first day from which the move would pass. With `OFF_SCHEDULE`, the scheduled
            cycle.
          required: [from]
          properties:
            from: {$ref: '#/components/schemas/Day'}
            to: {$ref: '#/components/schemas/Day'}
    Fault:
      type: object
      description: 'One thing that is wrong: in the body at `pointer`, in a `parameter`, or in a file at `row` and `column`.'
      required: [code, detail]
      properties:
        code: {type: string}
        detail: {type: string}
        pointer: {type: string}
        parameter: {type: string}
        parameters:
          type: array
          description: For a fault in a file, the query parameters that can settle it. `detail` says how.
          items: {type: string}
        row: {type: integer, description: The line that a person sees in the file.}
        column: {type: string}
        rejectedValue: {type: string}
    Notices:
      type: array
      description: What was read in a file, but may surprise its author.
      items:
        type: object
        required: [code, detail]
        properties:
          code:
            type: string
            description: IGNORED_COLUMN, ENCODING_ASSUMED, HIDDEN_ROWS, HIDDEN_COLUMN, HIDDEN_DIGITS, OTHER_SHEET, SMALL_PERCENT,
              MIXED_DATES, END_AT_MIDNIGHT, QUANTITY_IGNORED, REPEATED_SERVICE, BILL_GROUP_KEPT, ALREADY_ORDERED or
              ORDERS_WITHDRAWN. More may be added.
          detail: {type: string}
          row: {type: integer, description: The first line that it concerns.}
          column: {type: string}
    Terms:
      description: What a discount gives.
      properties:
        percent: {$ref: '#/components/schemas/Percent'}
        amount: {$ref: '#/components/schemas/Amount'}
        currency: {$ref: '#/components/schemas/Currency'}
        per: {$ref: '#/components/schemas/Per'}
        appliesTo: {$ref: '#/components/schemas/AppliesTo'}
    Item:
      type: object
      description: An ADD has `percent`, or `amount` with `currency`. An END or a MOVE has neither, and no `to`.
      required: [action, service, type, from]
      allOf: [{$ref: '#/components/schemas/Terms'}]
      properties:
        action: {type: string, enum: [ADD, END, MOVE]}
        service: {$ref: '#/components/schemas/DiscountService'}
        type: {$ref: '#/components/schemas/Code'}
        from: {$ref: '#/components/schemas/Day'}
        to: {$ref: '#/components/schemas/Day'}
        discountId: {type: string, format: uuid, description: The only discount that an END or a MOVE may find.}
        discountTo: {$ref: '#/components/schemas/DiscountTo'}
        toService: {$ref: '#/components/schemas/DiscountService'}
        resumeOn: {$ref: '#/components/schemas/Day'}
    AddItemRequest:
      type: object
      description: Grants a discount. Give either `percent`, or `amount` with `currency`.
      required: [service, type, from]
      properties:
        action: {type: string, enum: [ADD], description: '`ADD` if left out.'}
        service: {$ref: '#/components/schemas/DiscountService'}
        type: {$ref: '#/components/schemas/Code'}
        percent:
          $ref: '#/components/schemas/DecimalInput'
          description: Above 0 and at most 100, with at most 4 decimals.
        amount:
          $ref: '#/components/schemas/DecimalInput'
          description: Above 0, below 10^12, and no finer than the currency.
        currency: {$ref: '#/components/schemas/Currency'}
        per: {$ref: '#/components/schemas/Per'}
        appliesTo: {$ref: '#/components/schemas/AppliesTo'}
        from: {$ref: '#/components/schemas/Day'}
        to:
          type: [string, 'null']
          format: date
          description: The last day. Without it or `months` the discount never ends.
        months:
          $ref: '#/components/schemas/DecimalInput'
          description: In place of `to`, a whole number from 1 to 1,200. Answers show the `to` that it gives.
      additionalProperties: false
    EndItemRequest:
      type: object
      description: Finds the discount of that type which is active on `from`, and removes its days from then on.
      required: [action, service, type, from]
      properties:
        action: {type: string, enum: [END]}
        service: {$ref: '#/components/schemas/DiscountService'}
        type: {$ref: '#/components/schemas/Code'}
        from: {$ref: '#/components/schemas/Day'}
        discountId: {type: [string, 'null'], format: uuid, description: The only discount that it may find.}
        discountTo: {$ref: '#/components/schemas/DiscountTo'}
      additionalProperties: false
    MoveItemRequest:
      type: object
      description: For a change of plan or a pause. Finds its discount as an END does, ends it from `from`, and adds as many
        days again on the same terms. Give `toService`, `resumeOn` or both. A credit cannot be moved.
      required: [action, service, type, from]
      properties:
        action: {type: string, enum: [MOVE]}
        service: {$ref: '#/components/schemas/DiscountService'}
        type: {$ref: '#/components/schemas/Code'}
        from: {$ref: '#/components/schemas/Day'}
        discountId: {type: [string, 'null'], format: uuid, description: The only discount that it may find.}
        discountTo: {$ref: '#/components/schemas/DiscountTo'}
        toService:
          $ref: '#/components/schemas/DiscountService'
          description: The same service if absent. `*` only with `discountId`, for days that were granted there.
        resumeOn: {$ref: '#/components/schemas/Day', description: The first of the new days. `from` if absent.}
      additionalProperties: false
    ItemRequest:
      oneOf:
        - {$ref: '#/components/schemas/AddItemRequest'}
        - {$ref: '#/components/schemas/EndItemRequest'}
        - {$ref: '#/components/schemas/MoveItemRequest'}
    Violation:
      type: object
      required: [code, severity, pointer, detail]
      properties:
        code:
          type: string
          description: CLIENT_NOT_FOUND, SERVICE_NOT_FOUND, SERVICE_DISABLED, CURRENCY_MISMATCH, OVERLAPS_BILL_CYCLE,
            OVERLAPS_DISCOUNT, OVERLAPS_ORDER_ITEM, DISCOUNT_NOT_FOUND, TYPE_NOT_FOUND, TYPE_RETIRED, EXCEEDS_LIMIT,
            EXCEEDS_COMBINED_LIMIT, TOO_FAR_BACK, NOT_MOVABLE, NOT_ON_SALE, SOLD_OUT, ALREADY_GRANTED, EXCLUDED_TYPE,
            CLIENT_ERASED, DISCOUNT_CHANGED, APPROVAL_REQUIRED, CANNOT_BE_DECIDED or FREE_OF_CHARGE. More may be added.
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
          description: The first run of the requested days that would pass every rule about days.
        didYouMean: {type: string, description: A listed discount type that is close to an unlisted one.}
    DecimalInput:
      type: [string, number]
      description: Read exactly, whether it is a string or a number.

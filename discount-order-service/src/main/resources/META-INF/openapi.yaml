# Components that are not defined here are in META-INF/openapi.yml of libs/platform/core.
openapi: 3.1.0
info:
  title: 'Discount Desk: discount-order-service'
  version: 1.2.0
  description: Orders that grant and end discounts. A business rule that an order breaks is a verdict, never a 400. Answers
    may gain fields and codes, so tolerate those that you do not know.
tags:
  - {name: Orders}
  - {name: Imports}
paths:
  /api/v1/discount-orders:
    post:
      tags: [Orders]
      operationId: createOrder
      summary: Create an order and submit it
      description: Needs the role `order-clerk`.
      parameters:
        - name: submit
          in: query
          description: '`false` only saves it.'
          schema: {type: boolean, default: true}
        - {$ref: '#/components/parameters/Prefer'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/OrderRequest'}
            examples:
              grantADiscount: {$ref: '#/components/examples/grantADiscount'}
              replaceADiscount: {$ref: '#/components/examples/replaceADiscount'}
      responses:
        '201':
          description: Decided within the wait, or only saved.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              examples:
                validated: {$ref: '#/components/examples/validated'}
                invalid: {$ref: '#/components/examples/invalid'}
                saved: {$ref: '#/components/examples/saved'}
        '202':
          description: Submitted, and awaits its verdict.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              examples:
                awaitingVerdict: {$ref: '#/components/examples/awaitingVerdict'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '409':
          description: '`ORDER_NOT_REVERSIBLE`: a reversal would put back days of an order that has been reversed.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '410':
          description: '`ORDER_DISCARDED`: the order of this key was discarded.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422':
          description: '`IDEMPOTENCY_KEY_REUSED`: the key was used with another body, or another `submit`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      tags: [Orders]
      operationId: listOrders
      summary: List orders, newest first
      description: Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/OrdersByIds'}
        - {$ref: '#/components/parameters/OrdersByClient'}
        - {$ref: '#/components/parameters/OrdersByState'}
        - {$ref: '#/components/parameters/OrdersByReference'}
        - {$ref: '#/components/parameters/OrdersByReferenceIgnoringCase'}
        - {$ref: '#/components/parameters/OrdersByImport'}
        - {$ref: '#/components/parameters/OrdersByAwaitingVerdict'}
        - {$ref: '#/components/parameters/OrdersByAwaitingApproval'}
        - {$ref: '#/components/parameters/OrdersByApproved'}
        - {$ref: '#/components/parameters/OrdersByWithdrawn'}
        - {$ref: '#/components/parameters/OrdersByCorrected'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of orders, or all of them as a file with a row for each item.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderPage'}
              examples:
                orders: {$ref: '#/components/examples/orders'}
            text/csv:
              schema: {type: string}
              example: |
                orderId,clientId,reference,reason,state,violations,createdAt,orderedBy,submittedAt,decidedAt,awaitingApproval,approvedBy,declinedBy,declineReason,withdrawn,importId,reverses,reversedBy,confirmTo,action,service,type,percent,amount,currency,per,from,to,discountId,toService,resumeOn,appliesTo
                01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13,ACME,,,VALIDATED,,2026-12-14T09:30:00.120Z,crm,2026-12-14T09:30:00.120Z,2026-12-14T09:30:00.120Z,false,,,,false,,,,ann@partner.example,ADD,TV,LOYALTY,15,,,,2027-01-01,2027-06-30,,,,
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '406': {$ref: '#/components/responses/TooManyRows'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/count:
    get:
      tags: [Orders]
      operationId: countOrders
      summary: Count the orders that the list would hold
      description: Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/OrdersByIds'}
        - {$ref: '#/components/parameters/OrdersByClient'}
        - {$ref: '#/components/parameters/OrdersByState'}
        - {$ref: '#/components/parameters/OrdersByReference'}
        - {$ref: '#/components/parameters/OrdersByReferenceIgnoringCase'}
        - {$ref: '#/components/parameters/OrdersByImport'}
        - {$ref: '#/components/parameters/OrdersByAwaitingVerdict'}
        - {$ref: '#/components/parameters/OrdersByAwaitingApproval'}
        - {$ref: '#/components/parameters/OrdersByApproved'}
        - {$ref: '#/components/parameters/OrdersByWithdrawn'}
        - {$ref: '#/components/parameters/OrdersByCorrected'}
      responses:
        '200':
          description: Their number.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderCount'}
              examples:
                orderCount: {$ref: '#/components/examples/orderCount'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/confirmations:
    get:
      tags: [Orders]
      operationId: listConfirmations
      summary: Find out which submissions ask for a mail
      description: Each shows what the order held when it was submitted. Submissions without `confirmTo`, and unknown ones,
        are left out. The role `notification-service` may call it too. Needs the role `viewer`.
      parameters:
        - name: submissions
          in: query
          required: true
          description: Up to 50 of `orderId:submission`, as a verdict's event has them, comma-separated.
          schema: {type: string}
      responses:
        '200':
          description: All of them, on one page.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConfirmationPage'}
              examples:
                confirmations: {$ref: '#/components/examples/confirmations'}
            text/csv:
              schema: {type: string}
              example: |
                orderId,submission,importId,approvalId,confirmTo,clientId,reference,action,service,type,percent,amount,currency,per,from,to,discountId,toService,resumeOn,appliesTo
                01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13,1,,,ann@partner.example,ACME,,ADD,TV,LOYALTY,15,,,,2027-01-01,2027-06-30,,,,
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '406': {$ref: '#/components/responses/TooManyRows'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/preview:
    post:
      tags: [Orders]
      operationId: previewOrder
      summary: Judge an order without storing it
      description: Needs the role `viewer`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/OrderRequest'}
            examples:
              grantADiscount: {$ref: '#/components/examples/grantADiscount'}
              replaceADiscount: {$ref: '#/components/examples/replaceADiscount'}
      responses:
        '200':
          description: What its verdict would be now.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderPreview'}
              examples:
                preview: {$ref: '#/components/examples/preview'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/{id}:
    get:
      tags: [Orders]
      operationId: getOrder
      summary: Read an order
      description: Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/Prefer'}
      responses:
        '200':
          description: The order.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              examples:
                validated: {$ref: '#/components/examples/validated'}
                invalid: {$ref: '#/components/examples/invalid'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`ORDER_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
    put:
      tags: [Orders]
      operationId: editOrder
      summary: Edit an unsubmitted DRAFT or an INVALID order
      description: It becomes an unsubmitted DRAFT with no violations. Needs the role `order-clerk`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IfMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/OrderRequest'}
            examples:
              grantADiscount: {$ref: '#/components/examples/grantADiscount'}
              replaceADiscount: {$ref: '#/components/examples/replaceADiscount'}
      responses:
        '200':
          description: Edited.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              examples:
                saved: {$ref: '#/components/examples/saved'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`ORDER_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '409':
          description: '`ORDER_STATE_CONFLICT`: the order''s state does not allow it.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '412': {$ref: '#/components/responses/Changed'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '503': {$ref: '#/components/responses/Unavailable'}
    delete:
      tags: [Orders]
      operationId: discardOrder
      summary: Discard a DRAFT that was never submitted
      description: Needs the role `order-clerk`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IfMatch'}
      responses:
        '204': {description: Discarded.}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`ORDER_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '409':
          description: '`ORDER_STATE_CONFLICT`: the order''s state does not allow it.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '412': {$ref: '#/components/responses/Changed'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/{id}/submit:
    post:
      tags: [Orders]
      operationId: submitOrder
      summary: Submit a DRAFT, or an INVALID order again
      description: On an order that awaits its verdict it changes nothing. Needs the role `order-clerk`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IfMatch'}
        - {$ref: '#/components/parameters/Prefer'}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      responses:
        '200':
          description: Decided within the wait.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              examples:
                validated: {$ref: '#/components/examples/validated'}
                invalid: {$ref: '#/components/examples/invalid'}
        '202':
          description: Awaits its verdict.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              examples:
                awaitingVerdict: {$ref: '#/components/examples/awaitingVerdict'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`ORDER_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '409':
          description: '`ORDER_STATE_CONFLICT`: the order''s state does not allow it. `ORDER_NOT_REVERSIBLE`: a reversal would put back days of an order that has been reversed.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '400': {$ref: '#/components/responses/Malformed'}
        '412': {$ref: '#/components/responses/Changed'}
        '422':
          description: '`IDEMPOTENCY_KEY_REUSED`: the key was used to submit another order.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/{id}/approve:
    post:
      tags: [Orders]
      operationId: approveOrder
      summary: Approve an order that awaits it, and submit it again
      description: Every other rule is judged afresh. Send `If-Match` to approve only what you saw. Needs the role `approver`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IfMatch'}
        - {$ref: '#/components/parameters/Prefer'}
      responses:
        '200':
          description: Decided within the wait.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              examples:
                validated: {$ref: '#/components/examples/validated'}
        '202':
          description: Awaits its verdict.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              examples:
                awaitingVerdict: {$ref: '#/components/examples/awaitingVerdict'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403':
          description: '`FORBIDDEN`, or `SELF_APPROVAL`: the caller created, edited, imported or submitted the order.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '404':
          description: '`ORDER_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '409':
          description: '`ORDER_STATE_CONFLICT`: the order does not await approval. `ORDER_NOT_REVERSIBLE`: a reversal would put back days of an order that has been reversed.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '412': {$ref: '#/components/responses/Changed'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/{id}/decline:
    post:
      tags: [Orders]
      operationId: declineOrder
      summary: Decline an order that awaits approval, or take back the approval of an INVALID one
      description: It stays INVALID, and awaits nothing until it is submitted again. Needs the role `approver`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IfMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DeclineRequest'}
            examples:
              decline: {$ref: '#/components/examples/decline'}
      responses:
        '200':
          description: Declined.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              examples:
                invalid: {$ref: '#/components/examples/invalid'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403':
          description: '`FORBIDDEN`, or `SELF_APPROVAL`: the caller created, edited, imported or submitted the order.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '404':
          description: '`ORDER_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '409':
          description: '`ORDER_STATE_CONFLICT`: the order neither awaits approval, nor is INVALID and approved.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '412': {$ref: '#/components/responses/Changed'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/{id}/withdraw:
    post:
      tags: [Orders]
      operationId: withdrawOrder
      summary: Put an INVALID order or an unsubmitted DRAFT away for good
      description: It keeps its state, awaits no approval, and allows no other move. A repeat changes nothing. An `approver`
        may call it too. Needs the role `order-clerk`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/IfMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/WithdrawRequest'}
            examples:
              withdrawal: {$ref: '#/components/examples/withdrawal'}
      responses:
        '200':
          description: Withdrawn.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              examples:
                withdrawn: {$ref: '#/components/examples/withdrawn'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`ORDER_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '409':
          description: '`ORDER_STATE_CONFLICT`: the order is VALIDATED, or awaits its verdict.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '412': {$ref: '#/components/responses/Changed'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/{id}/reverse:
    post:
      tags: [Orders]
      operationId: reverseOrder
      summary: Save the order that undoes a VALIDATED one
      description: The new DRAFT ends what still stands of the discounts that the order granted, adds again the days
        that it ended, and moves back those that it moved. Submit it like any order. Needs the role `order-clerk`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/UndoFrom'}
        - name: reuse
          in: query
          description: '`true` saves no second reversal where one with the same items is neither VALIDATED nor withdrawn.'
          schema: {type: boolean, default: false}
        - {$ref: '#/components/parameters/IfMatch'}
      responses:
        '200':
          description: The reversal that `reuse` found.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              examples:
                saved: {$ref: '#/components/examples/saved'}
        '201':
          description: The reversal, not yet submitted.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              examples:
                saved: {$ref: '#/components/examples/saved'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`ORDER_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '409':
          description: '`ORDER_STATE_CONFLICT`: not VALIDATED, or reversed already. `ORDER_NOT_REVERSIBLE`: `detail` says why.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '412': {$ref: '#/components/responses/Changed'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/{id}/history:
    get:
      tags: [Orders]
      operationId: getHistory
      summary: List what happened to an order, oldest first
      description: Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of the history, or all of it as a file with a row for each item.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/HistoryPage'}
              examples:
                history: {$ref: '#/components/examples/history'}
            text/csv:
              schema: {type: string}
              example: |
                event,at,by,subject,submission,violations,clientId,reference,reason,confirmTo,action,service,type,percent,amount,currency,per,from,to,discountId,toService,resumeOn,appliesTo
                SUBMITTED,2026-12-14T09:30:00.120Z,crm,,1,,ACME,,,ann@partner.example,ADD,TV,LOYALTY,15,,,,2027-01-01,2027-06-30,,,,
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '406': {$ref: '#/components/responses/TooManyRows'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`ORDER_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/import:
    post:
      tags: [Imports]
      operationId: importOrders
      summary: Import orders from CSV or XLSX
      description: Up to 100,000 rows. Rows that share a client and a reference form one order, and a client's orders
        are decided in file order. A file with any malformed row stores nothing. A `viewer` may preview. Needs the role
        `order-clerk`.
      parameters:
        - name: preview
          in: query
          description: '`true` judges the file and stores nothing.'
          schema: {type: boolean, default: false}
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
        - {$ref: '#/components/parameters/IdempotencyKey'}
        - {$ref: '#/components/parameters/Prefer'}
      requestBody:
        required: true
        content:
          text/csv:
            schema: {type: string}
            example: |
              client,service,type,from,to,percent,amount,currency,reference
              GLOBEX,INTERNET,LOYALTY,2027-01-01,2027-06-30,15,,,TICKET-4901
              GLOBEX,TV,WELCOME,2027-03-01,2027-05-31,,5.00,EUR,TICKET-4902
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema: {type: string, format: binary}
      responses:
        '200':
          description: The preview.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ImportPreview'}
              examples:
                importPreview: {$ref: '#/components/examples/importPreview'}
        '202':
          description: Stored, and being decided.
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderImport'}
              examples:
                orderImport: {$ref: '#/components/examples/orderImport'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '409':
          description: '`ORDER_NOT_REVERSIBLE`: a reversal would put back days of an order that has been reversed.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422':
          description: '`IDEMPOTENCY_KEY_REUSED`: the key was used with another body.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/imports:
    get:
      tags: [Imports]
      operationId: listImports
      summary: List the imports, newest first
      description: Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of imports, or all of them as a file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderImportPage'}
              examples:
                orderImports: {$ref: '#/components/examples/orderImports'}
            text/csv:
              schema: {type: string}
              example: |
                id,createdAt,createdBy,orders,pending,validated,invalid,awaitingApproval,withdrawn,skipped
                01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13,2026-12-14T09:30:00.120Z,crm,2,0,2,0,0,0,0
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '406': {$ref: '#/components/responses/TooManyRows'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/imports/{id}:
    get:
      tags: [Imports]
      operationId: getImport
      summary: Read an import's progress
      description: Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/Prefer'}
      responses:
        '200':
          description: Its counts.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderImport'}
              examples:
                orderImport: {$ref: '#/components/examples/orderImport'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`IMPORT_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/imports/{id}/summary:
    get:
      tags: [Imports]
      operationId: getImportSummary
      summary: Sum up the first verdicts on the orders that an import gave one address
      description: Later edits and verdicts do not change it. The role `notification-service` may call it too. Needs the
        role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: confirmTo
          in: query
          required: true
          description: In any letter case.
          schema: {type: string}
        - name: approvalId
          in: query
          description: From a confirmation. Sums up the verdicts that followed this approval of the import instead.
          schema: {type: string, format: uuid}
      responses:
        '200':
          description: The counts, and some of the orders.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ImportSummary'}
              examples:
                importSummary: {$ref: '#/components/examples/importSummary'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`IMPORT_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/imports/{id}/result:
    get:
      tags: [Imports]
      operationId: getImportResult
      summary: Download an import's rows with their verdicts
      description: 'The file can be corrected and imported again: rows whose `state` is VALIDATED, DRAFT or WITHDRAWN are
        skipped, and so are the unchanged rows of an order that awaits approval. Needs the role `viewer`.'
      parameters:
        - {$ref: '#/components/parameters/Id'}
      responses:
        '200':
          description: The rows.
          headers:
            Discount-Desk-Notices: {$ref: '#/components/headers/Notices'}
          content:
            text/csv:
              schema: {type: string}
              example: |
                row,client,service,type,action,percent,amount,currency,from,to,reference,reason,state,orderId,violations,per,discount id,confirm to,to service,resume on,applies to
                2,GLOBEX,TV,WELCOME,ADD,,5.00,EUR,2027-03-01,2027-05-31,TICKET-4902,,VALIDATED,01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13,,,,,,,
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`IMPORT_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '406': {$ref: '#/components/responses/TooManyRows'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/imports/{id}/approve:
    post:
      tags: [Imports]
      operationId: approveImport
      summary: Approve those of an import's orders that await it
      description: Skips any that was edited since the import or has ever been declined, and the caller's own. Needs the role `approver`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - name: expected
          in: query
          description: How many of its orders await approval. With any other number, none is approved.
          schema: {type: integer, minimum: 0}
        - {$ref: '#/components/parameters/Prefer'}
      responses:
        '202':
          description: The approved orders are submitted again.
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ImportApproval'}
              examples:
                importApproval: {$ref: '#/components/examples/importApproval'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`IMPORT_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '412':
          description: '`PRECONDITION_FAILED`: another number than `expected` await approval.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/imports/{id}/withdraw:
    post:
      tags: [Imports]
      operationId: withdrawImport
      summary: Withdraw those of an import's orders that are INVALID or unsubmitted
      description: If it fails midway, send it again. An `approver` may call it too. Needs the role `order-clerk`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/WithdrawRequest'}
            examples:
              withdrawal: {$ref: '#/components/examples/withdrawal'}
      responses:
        '200':
          description: How many orders this request withdrew.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ImportWithdrawal'}
              examples:
                importWithdrawal: {$ref: '#/components/examples/importWithdrawal'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`IMPORT_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/imports/{id}/reverse:
    post:
      tags: [Imports]
      operationId: reverseImport
      summary: Take an import back
      description: Withdraws its open orders, and stores the reversals of the VALIDATED ones as a new import. Needs the role `order-clerk`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/UndoFrom'}
        - name: expected
          in: query
          description: How many of its orders are VALIDATED. With any other number, none is reversed.
          schema: {type: integer, minimum: 0}
        - name: preview
          in: query
          description: '`true` says what would be done, and changes nothing.'
          schema: {type: boolean, default: false}
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/WithdrawRequest'}
            examples:
              withdrawal: {$ref: '#/components/examples/withdrawal'}
      responses:
        '200':
          description: What was done, and what stays.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ImportReversal'}
              examples:
                importReversal: {$ref: '#/components/examples/importReversal'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`IMPORT_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '409':
          description: '`ORDER_STATE_CONFLICT`: some of its orders are pending, or their reversals are under way. `ORDER_NOT_REVERSIBLE`: `detail` says why.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '412':
          description: '`PRECONDITION_FAILED`: another number than `expected` are VALIDATED.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422':
          description: '`IDEMPOTENCY_KEY_REUSED`: the key was used for another request.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-orders/imports/{id}/reversal:
    get:
      tags: [Imports]
      operationId: getImportReversal
      summary: Download the order file that undoes an import
      description: It undoes the net effect of the import's VALIDATED orders, once it is imported. Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/Id'}
        - {$ref: '#/components/parameters/UndoFrom'}
      responses:
        '200':
          description: The rows.
          content:
            text/csv:
              schema: {type: string}
              example: |
                client,service,type,action,percent,amount,currency,per,from,to,discount id,reference,to service,resume on,applies to
                GLOBEX,TV,WELCOME,END,,,,,2027-03-01,,6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa,Reversal of 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13,,,
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '406': {$ref: '#/components/responses/TooManyRows'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`IMPORT_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '409':
          description: '`ORDER_NOT_REVERSIBLE`: nothing is left to undo, or the days that one of its orders ended are not known.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
components:
  parameters:
    OrdersByIds:
      name: ids
      in: query
      description: Up to 100 order ids, separated by commas.
      schema: {type: string}
    OrdersByClient:
      name: clientId
      in: query
      schema: {$ref: '#/components/schemas/ClientId'}
    OrdersByState:
      name: state
      in: query
      schema: {$ref: '#/components/schemas/OrderState'}
    OrdersByReference:
      name: reference
      in: query
      schema: {type: string}
    OrdersByReferenceIgnoringCase:
      name: referenceIgnoringCase
      in: query
      description: The whole reference, in any letter case.
      schema: {type: string}
    OrdersByImport:
      name: importId
      in: query
      schema: {type: string, format: uuid}
    OrdersByAwaitingVerdict:
      name: awaitingVerdict
      in: query
      schema: {type: boolean}
    OrdersByAwaitingApproval:
      name: awaitingApproval
      in: query
      schema: {type: boolean}
    OrdersByApproved:
      name: approved
      in: query
      description: Whether it has `approvedBy`.
      schema: {type: boolean}
    OrdersByWithdrawn:
      name: withdrawn
      in: query
      schema: {type: boolean}
    OrdersByCorrected:
      name: corrected
      in: query
      description: Whether it is INVALID, and a result file has replaced it, or one of the client's 50 latest orders was
        VALIDATED afterwards with the action, service and type of each of its items.
      schema: {type: boolean}
    Prefer:
      name: Prefer
      in: header
      description: '`wait=N` holds the answer for up to N seconds (at most 30), until the verdicts are in.'
      schema: {type: string}
      example: wait=10
    UndoFrom:
      name: from
      in: query
      description: Undoes only the days from this one on. `unbilled` is, for each client, the day after its last billed one.
      schema: {type: string, pattern: '^([0-9]{4}-[0-9]{2}-[0-9]{2}|unbilled)$'}
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: Up to 255 characters, per caller, kept for good. A repeat gets what the first request made, as it stands
        now.
      schema: {type: string}
  schemas:
    OrderRequest:
      type: object
      required: [clientId, items]
      properties:
        clientId: {$ref: '#/components/schemas/ClientId'}
        reference: {type: [string, 'null'], maxLength: 255}
        reason: {type: [string, 'null'], maxLength: 2000}
        confirmTo:
          type: [string, 'null']
          maxLength: 255
          description: One plain ASCII email address, to which each verdict is mailed if the operator has set mail up.
        items:
          type: array
          minItems: 1
          maxItems: 500
          description: END and MOVE items take their days away first, in order. Then ADD and MOVE items add theirs.
          items: {$ref: '#/components/schemas/ItemRequest'}
      additionalProperties: false
    OrderState:
      type: string
      enum: [DRAFT, VALIDATED, INVALID]
      description: VALIDATED is final, and all items are in effect. With INVALID none is.
    Order:
      type: object
      required: [id, clientId, reference, reason, items, state, submission, createdAt, submittedAt, decidedAt, violations,
        importId, links]
      properties:
        id: {type: string, format: uuid}
        clientId: {$ref: '#/components/schemas/ClientId'}
        reference: {type: [string, 'null']}
        reason: {type: [string, 'null']}
        confirmTo: {type: [string, 'null']}
        items:
          type: array
          items: {$ref: '#/components/schemas/Item'}
        state: {$ref: '#/components/schemas/OrderState'}
        submission: {type: integer, description: Counts submissions.}
        revision: {type: integer, description: Its `ETag` without the quotes.}
        createdAt: {type: string, format: date-time}
        submittedAt:
          type: [string, 'null']
          format: date-time
          description: A DRAFT that has it awaits its verdict.
        submittedBy:
          type: [string, 'null']
          description: Who made the latest submission, where that is known.
        orderedBy:
          type: [string, 'null']
          description: Who submitted it last, other than by approving it.
        decidedAt: {type: [string, 'null'], format: date-time}
        violations:
          type: array
          items: {$ref: '#/components/schemas/Violation'}
        importId: {type: [string, 'null'], format: uuid}
        awaitingApproval: {type: boolean, description: It is INVALID for APPROVAL_REQUIRED alone and is not declined.}
        callerIsAuthor: {type: boolean, description: 'It could be approved or declined, but the caller would get `SELF_APPROVAL`.'}
        approvedBy: {type: [string, 'null'], description: An edit takes the approval away.}
        declinedBy: {type: [string, 'null'], description: Until the order is edited or submitted again.}
        declineReason: {type: [string, 'null']}
        withdrawn: {type: boolean, description: It was put away for good. Its history has the reason.}
        reverses: {type: [string, 'null'], format: uuid, description: The order that this one undoes.}
        reversedBy: {type: [string, 'null'], format: uuid, description: The latest order that has undone it and is not itself reversed.}
        links:
          type: object
          description: Only the moves that the state allows.
          required: [self, history]
          properties:
            self: {$ref: '#/components/schemas/Link'}
            history: {$ref: '#/components/schemas/Link'}
            edit: {$ref: '#/components/schemas/Link'}
            submit: {$ref: '#/components/schemas/Link'}
            discard: {$ref: '#/components/schemas/Link'}
            approve: {$ref: '#/components/schemas/Link'}
            decline: {$ref: '#/components/schemas/Link'}
            withdraw: {$ref: '#/components/schemas/Link'}
            reverse: {$ref: '#/components/schemas/Link'}
    OrderPage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/Order'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
    HistoryEntry:
      type: object
      description: With the content or the violations of that moment.
      required: [event, at, by, submission]
      properties:
        event:
          type: string
          enum: [CREATED, EDITED, SUBMITTED, VALIDATED, INVALIDATED, APPROVED, DECLINED, WITHDRAWN]
        at: {type: string, format: date-time}
        by:
          type: string
          description: The token's `preferred_username`, else its `sub`.
        subject: {type: string, description: 'The token''s `sub`, where it is known.'}
        submission: {type: integer}
        clientId: {$ref: '#/components/schemas/ClientId'}
        reference: {type: string}
        reason: {type: string, description: 'The order''s, or on a DECLINED or WITHDRAWN entry the one given for that move.'}
        declineReason: {type: string}
        withdrawReason: {type: string}
        confirmTo: {type: string}
        items:
          type: array
          items: {$ref: '#/components/schemas/Item'}
        violations:
          type: array
          items: {$ref: '#/components/schemas/Violation'}
    HistoryPage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/HistoryEntry'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
    ConfirmationPage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items:
            type: object
            required: [orderId, submission, confirmTo, clientId, items]
            properties:
              orderId: {type: string, format: uuid}
              submission: {type: integer}
              importId: {type: string, format: uuid}
              approvalId: {type: string, format: uuid, description: The approval of its whole import that made this submission.}
              confirmTo: {type: string}
              clientId: {$ref: '#/components/schemas/ClientId'}
              reference: {type: string}
              items:
                type: array
                items: {$ref: '#/components/schemas/Item'}
        next: {type: 'null'}
    ImportSummary:
      type: object
      required: [importId, pending, validated, invalid, awaitingApproval, listed]
      properties:
        importId: {type: string, format: uuid}
        approvalId: {type: string, format: uuid, description: As it was asked for.}
        pending: {type: integer, description: Without that verdict so far. At least 1 while the approval is under way.}
        validated: {type: integer}
        invalid: {type: integer}
        awaitingApproval: {type: integer, description: Those of the invalid ones that only lacked an approval.}
        listed:
          type: array
          maxItems: 100
          description: The invalid ones first, in file order. Fewer if they are large, and none while any is pending.
          items:
            type: object
            required: [orderId, clientId, items, violations]
            properties:
              orderId: {type: string, format: uuid}
              clientId: {$ref: '#/components/schemas/ClientId'}
              reference: {type: string}
              items:
                type: array
                items: {$ref: '#/components/schemas/Item'}
              violations:
                type: array
                items: {$ref: '#/components/schemas/Violation'}
    OrderPreview:
      type: object
      required: [valid, violations]
      properties:
        valid: {type: boolean}
        combined:
          type: array
          description: For each percentage that shares a day with one of another type on its service, the most that they
            take off together. Absent if there is none.
          items:
            type: object
            required: [pointer, percent]
            properties:
              pointer: {type: string, description: 'The item, such as `#/items/0`.'}
              percent: {type: string}
        violations:
          type: array
          items: {$ref: '#/components/schemas/Violation'}
    OrderImport:
      type: object
      required: [id, orders, pending, validated, invalid, skipped, ignoredColumns]
      properties:
        id: {type: string, format: uuid}
        orders: {type: integer}
        pending: {type: integer, description: Orders that have no verdict yet.}
        validated: {type: integer}
        invalid: {type: integer}
        awaitingApproval: {type: integer, description: Those of the invalid orders that lack only an approval.}
        withdrawn: {type: integer, description: Those of the invalid orders that were put away.}
        skipped: {type: integer, description: Rows of a result file that were not ordered again.}
        notices: {$ref: '#/components/schemas/Notices'}
        createdAt: {type: string, format: date-time}
        createdBy: {type: string, description: 'Like `createdAt`, absent where it is not known.'}
        ignoredColumns:
          type: array
          description: Headers of the file that name no column of the format.
          items: {type: string}
    DeclineRequest:
      type: object
      required: [reason]
      properties:
        reason: {type: string, minLength: 1, maxLength: 2000}
      additionalProperties: false
    WithdrawRequest:
      type: object
      required: [reason]
      properties:
        reason: {type: string, minLength: 1, maxLength: 2000}
      additionalProperties: false
    OrderCount:
      type: object
      required: [count]
      properties:
        count: {type: integer, format: int64}
    ImportReversal:
      type: object
      required: [withdrawn, reversals, kept, keptOrders]
      properties:
        withdrawn: {type: integer, description: The orders that this request withdrew.}
        reversals: {type: integer, description: The orders of the new import. Each is judged like any order.}
        importId: {type: string, format: uuid, description: 'The new import. Absent in a preview, and if nothing was left to undo.'}
        kept: {type: integer, description: The orders that keep an effect on days before `from`.}
        keptOrders:
          type: array
          maxItems: 100
          description: The first of those.
          items:
            type: object
            required: [orderId, clientId, until]
            properties:
              orderId: {type: string, format: uuid}
              clientId: {$ref: '#/components/schemas/ClientId'}
              until: {$ref: '#/components/schemas/Day'}
    ImportWithdrawal:
      type: object
      required: [withdrawn]
      properties:
        withdrawn: {type: integer}
    ImportApproval:
      type: object
      required: [approved, skipped]
      properties:
        approved: {type: integer}
        skipped: {type: integer, description: Orders that still await approval.}
    OrderImportPage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/OrderImport'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
    ImportPreview:
      type: object
      required: [orders, validated, invalid, skipped, violations, violationCount, ignoredColumns]
      properties:
        orders: {type: integer}
        validated: {type: integer}
        invalid: {type: integer}
        skipped: {type: integer}
        violations:
          type: array
          description: The first of `violationCount`, in row order.
          items:
            type: object
            required: [row, code, severity, pointer, detail]
            properties:
              row: {type: integer, description: The line that a person sees in the file.}
              code:
                type: string
                description: CLIENT_NOT_FOUND, CLIENT_ERASED, SERVICE_NOT_FOUND, SERVICE_DISABLED, CURRENCY_MISMATCH,
                  OVERLAPS_BILL_CYCLE, OVERLAPS_DISCOUNT, OVERLAPS_ORDER_ITEM, DISCOUNT_NOT_FOUND, TYPE_NOT_FOUND,
                  TYPE_RETIRED, EXCEEDS_LIMIT, EXCEEDS_COMBINED_LIMIT, TOO_FAR_BACK, NOT_MOVABLE, NOT_ON_SALE, SOLD_OUT,
                  ALREADY_GRANTED, EXCLUDED_TYPE, APPROVAL_REQUIRED, CANNOT_BE_DECIDED or FREE_OF_CHARGE. More may be added.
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
              didYouMean: {type: string, description: A listed discount type that is close to an unlisted one.}
              conflictRow:
                type: integer
                description: The row that is in the way, if it is in the same file.
        violationCount: {type: integer}
        notices: {$ref: '#/components/schemas/Notices'}
        openEnded: {type: integer, description: The discounts of the file that would never end.}
        sample:
          type: array
          description: The first 20 rows, as they were understood.
          items:
            type: object
            required: [row, client, action, service, type, from]
            allOf: [{$ref: '#/components/schemas/Terms'}]
            properties:
              row: {type: integer}
              client: {$ref: '#/components/schemas/ClientId'}
              action: {type: string, enum: [ADD, END, MOVE]}
              service: {$ref: '#/components/schemas/DiscountService'}
              type: {$ref: '#/components/schemas/Code'}
              from: {$ref: '#/components/schemas/Day'}
              to: {$ref: '#/components/schemas/Day'}
              discountId: {type: string, format: uuid}
              toService: {$ref: '#/components/schemas/DiscountService'}
              resumeOn: {$ref: '#/components/schemas/Day'}
              reference: {type: string}
              reason: {type: string}
              confirmTo: {type: string}
        ignoredColumns:
          type: array
          description: Headers of the file that name no column of the format.
          items: {type: string}
  examples:
    grantADiscount:
      value:
        clientId: ACME
        reference: TICKET-4812
        reason: Retention offer
        items:
          - service: INTERNET
            type: LOYALTY
            percent: '15'
            from: '2035-01-01'
            to: '2035-06-30'
    replaceADiscount:
      value:
        clientId: ACME
        items:
          - {action: END, service: INTERNET, type: LOYALTY, from: '2035-03-01'}
          - service: INTERNET
            type: LOYALTY
            amount: '5.00'
            currency: EUR
            from: '2035-03-01'
            to: '2035-12-31'
    validated:
      value:
        id: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
        clientId: ACME
        reference: TICKET-4812
        reason: Retention offer
        items:
          - action: ADD
            service: INTERNET
            type: LOYALTY
            percent: '15'
            from: '2027-01-01'
            to: '2027-06-30'
        state: VALIDATED
        submission: 1
        createdAt: '2026-12-14T09:30:00.120Z'
        submittedAt: '2026-12-14T09:30:00.120Z'
        decidedAt: '2026-12-14T09:30:00.160Z'
        violations: []
        importId: null
        links:
          self:
            href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
            method: GET
          history:
            href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13/history
            method: GET
    invalid:
      value:
        id: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
        clientId: ACME
        reference: TICKET-4812
        reason: Retention offer
        items:
          - action: ADD
            service: INTERNET
            type: LOYALTY
            percent: '15'
            from: '2027-01-01'
            to: '2027-06-30'
        state: INVALID
        submission: 1
        createdAt: '2026-12-14T09:30:00.120Z'
        submittedAt: '2026-12-14T09:30:00.120Z'
        decidedAt: '2026-12-14T09:30:00.160Z'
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
        importId: null
        links:
          self:
            href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
            method: GET
          history:
            href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13/history
            method: GET
          edit:
            href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
            method: PUT
          submit:
            href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13/submit
            method: POST
    awaitingVerdict:
      value:
        id: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
        clientId: ACME
        reference: TICKET-4812
        reason: Retention offer
        items:
          - action: ADD
            service: INTERNET
            type: LOYALTY
            percent: '15'
            from: '2027-01-01'
            to: '2027-06-30'
        state: DRAFT
        submission: 1
        createdAt: '2026-12-14T09:30:00.120Z'
        submittedAt: '2026-12-14T09:30:00.120Z'
        decidedAt: null
        violations: []
        importId: null
        links:
          self:
            href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
            method: GET
          history:
            href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13/history
            method: GET
    saved:
      value:
        id: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
        clientId: ACME
        reference: TICKET-4812
        reason: Retention offer
        items:
          - action: ADD
            service: INTERNET
            type: LOYALTY
            percent: '15'
            from: '2027-01-01'
            to: '2027-06-30'
        state: DRAFT
        submission: 0
        createdAt: '2026-12-14T09:30:00.120Z'
        submittedAt: null
        decidedAt: null
        violations: []
        importId: null
        links:
          self:
            href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
            method: GET
          history:
            href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13/history
            method: GET
          edit:
            href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
            method: PUT
          submit:
            href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13/submit
            method: POST
          discard:
            href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
            method: DELETE
    orders:
      value:
        items:
          - id: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
            clientId: ACME
            reference: TICKET-4812
            reason: Retention offer
            items:
              - action: ADD
                service: INTERNET
                type: LOYALTY
                percent: '15'
                from: '2027-01-01'
                to: '2027-06-30'
            state: VALIDATED
            submission: 1
            createdAt: '2026-12-14T09:30:00.120Z'
            submittedAt: '2026-12-14T09:30:00.120Z'
            decidedAt: '2026-12-14T09:30:00.160Z'
            violations: []
            importId: null
            links:
              self:
                href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
                method: GET
              history:
                href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13/history
                method: GET
        next: null
    history:
      value:
        items:
          - event: CREATED
            at: '2026-12-14T09:30:00.120Z'
            by: crm
            submission: 0
            clientId: ACME
            reference: TICKET-4812
            reason: Retention offer
            items:
              - action: ADD
                service: INTERNET
                type: LOYALTY
                percent: '15'
                from: '2027-01-01'
                to: '2027-06-30'
          - event: SUBMITTED
            at: '2026-12-14T09:30:00.120Z'
            by: crm
            submission: 1
          - event: VALIDATED
            at: '2026-12-14T09:30:00.160Z'
            by: validation-service
            submission: 1
            violations: []
        next: null
    confirmations:
      value:
        items:
          - orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
            submission: 1
            confirmTo: ann@partner.example
            clientId: GLOBEX
            items:
              - {action: ADD, service: TV, type: WELCOME, percent: '10', from: '2027-03-01', to: '2027-05-31'}
        next: null
    importSummary:
      value:
        importId: 01a3f5c2-7d0e-7a41-8b20-1c9d4e6f3a55
        pending: 0
        validated: 1
        invalid: 0
        awaitingApproval: 0
        listed:
          - orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
            clientId: GLOBEX
            items:
              - {action: ADD, service: TV, type: WELCOME, percent: '10', from: '2027-03-01', to: '2027-05-31'}
            violations: []
    preview:
      value:
        valid: false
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
    orderImport:
      value:
        id: 01a3f6d9-4e31-7a02-b7f5-68c1d0e29b74
        orders: 2
        pending: 1
        validated: 1
        invalid: 0
        skipped: 0
        ignoredColumns: []
    decline:
      value: {reason: The client has had two offers this year}
    withdrawal:
      value: {reason: The client has left}
    withdrawn:
      value:
        id: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
        clientId: ACME
        reference: null
        reason: null
        items:
          - {action: ADD, service: INTERNET, type: LOYALTY, percent: '15', from: '2027-01-01', to: '2027-06-30'}
        state: DRAFT
        submission: 0
        createdAt: '2026-12-14T09:30:00.120Z'
        submittedAt: null
        decidedAt: null
        violations: []
        importId: null
        withdrawn: true
        links:
          self: {href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13, method: GET}
          history: {href: /api/v1/discount-orders/01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13/history, method: GET}
    orderCount:
      value: {count: 12}
    importReversal:
      value:
        withdrawn: 1
        reversals: 1
        importId: 01a3f6d9-4e31-7a02-b7f5-68c1d0e29b74
        kept: 1
        keptOrders:
          - {orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13, clientId: GLOBEX, until: '2027-03-31'}
    importWithdrawal:
      value: {withdrawn: 12}
    importApproval:
      value: {approved: 118, skipped: 2}
    orderImports:
      value:
        items:
          - id: 01a3f6d9-4e31-7a02-b7f5-68c1d0e29b74
            orders: 2
            pending: 0
            validated: 1
            invalid: 1
            skipped: 0
            ignoredColumns: []
            createdAt: '2026-12-14T09:30:00.120Z'
            createdBy: campaigns
        next: null
    importPreview:
      value:
        orders: 2
        validated: 1
        invalid: 1
        violations:
          - row: 2
            code: OVERLAPS_BILL_CYCLE
            severity: ERROR
            pointer: '#/items/0'
            detail: 2027-01-01 to 2027-06-30 overlaps the bill cycle 2027-01-01 to 2027-01-31. 2027-02-01 to 2027-06-30
              is free.
            conflict:
              id: 01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d
              from: '2027-01-01'
              to: '2027-01-31'
            suggestion: {from: '2027-02-01', to: '2027-06-30'}
        skipped: 0
        violationCount: 1
        ignoredColumns: [Notes]
        notices:
          - {code: IGNORED_COLUMN, row: 1, column: Notes, detail: 'Notes (by phone) is not imported. Pass columns=Notes:COLUMN if it should be.'}
        openEnded: 0
        sample:
          - {row: 2, client: GLOBEX, action: ADD, service: INTERNET, type: LOYALTY, percent: '15', from: '2027-01-01', to: '2027-06-30'}
          - {row: 3, client: GLOBEX, action: ADD, service: TV, type: WELCOME, amount: '5.00', currency: EUR, from: '2027-03-01', to: '2027-05-31'}

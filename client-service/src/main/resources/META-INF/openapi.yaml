# Components that are not defined here are in META-INF/openapi.yml of libs/platform/core.
openapi: 3.1.0
info:
  title: 'Discount Desk: client-service'
  version: 1.2.0
  description: Clients, their services, and the discounts that orders have granted. Answers may gain fields and codes,
    so tolerate those that you do not know.
tags:
  - {name: Clients}
  - {name: Discounts}
  - {name: Policy, description: What may be granted.}
  - {name: Sessions, description: How the console remembers who has signed out.}
  - name: Internal
    description: For the other services alone. The front door and the cluster's route answer 404.
paths:
  /api/v1/clients:
    get:
      tags: [Clients]
      operationId: listClients
      summary: List clients
      description: As CSV or a workbook, all that match are streamed as a client file. Needs the role `viewer`.
      parameters:
        - name: q
          in: query
          description: Words that must all occur in the id, name or email, in any order and whatever their case, accents or
            punctuation.
          schema: {type: string}
        - name: ids
          in: query
          description: Up to 100 client ids, separated by commas.
          schema: {type: string}
        - name: billGroup
          in: query
          description: Matches the client's latest group.
          schema: {$ref: '#/components/schemas/Code'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of clients.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ClientPage'}
              examples:
                clients: {$ref: '#/components/examples/clients'}
            text/csv:
              schema: {type: string}
              example: |
                client,name,currency,email,service,service name,bill group,billed from,enabled
                GLOBEX,Globex GmbH,EUR,billing@globex.example,INTERNET,Fibre 500,DEFAULT,,true
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/TooManyRows'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/clients/{id}:
    put:
      tags: [Clients]
      operationId: putClient
      summary: Create or replace a client
      description: The ETag covers only what this request writes. Needs the role `client-admin`.
      parameters:
        - {$ref: '#/components/parameters/ClientId'}
        - {$ref: '#/components/parameters/IfMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ClientRequest'}
            examples:
              clientRequest: {$ref: '#/components/examples/clientRequest'}
      responses:
        '200':
          description: Replaced.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Client'}
              examples:
                client: {$ref: '#/components/examples/client'}
        '201':
          description: Created.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Client'}
              examples:
                client: {$ref: '#/components/examples/client'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '409':
          description: '`CLIENT_ERASED`, `EMAIL_TAKEN`, `CURRENCY_FIXED`, `TOO_MANY_BILL_GROUPS`, or `BILL_GROUP_FROZEN` with a `suggestion`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '412': {$ref: '#/components/responses/Changed'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '503': {$ref: '#/components/responses/Unavailable'}
    patch:
      tags: [Clients]
      operationId: patchClient
      summary: Change some fields of a client
      description: What is left out stays as it is. Needs the role `client-admin`.
      parameters:
        - {$ref: '#/components/parameters/ClientId'}
        - {$ref: '#/components/parameters/IfMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ClientPatch'}
            examples:
              clientPatch: {$ref: '#/components/examples/clientPatch'}
      responses:
        '200':
          description: The client.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Client'}
              examples:
                client: {$ref: '#/components/examples/client'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`CLIENT_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '409':
          description: '`CLIENT_ERASED`, `EMAIL_TAKEN`, `CURRENCY_FIXED`, `TOO_MANY_BILL_GROUPS`, or `BILL_GROUP_FROZEN` with a `suggestion`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '412': {$ref: '#/components/responses/Changed'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      tags: [Clients]
      operationId: getClient
      summary: Read a client
      description: Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/ClientId'}
      responses:
        '200':
          description: The client.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Client'}
              examples:
                client: {$ref: '#/components/examples/client'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`CLIENT_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
    delete:
      tags: [Clients]
      operationId: deleteClient
      summary: Delete a client that has no discount
      description: Frees its id, so that a wrong currency or bill group can be corrected. Needs the role `client-admin`.
      parameters:
        - {$ref: '#/components/parameters/ClientId'}
        - {$ref: '#/components/parameters/IfMatch'}
      responses:
        '204':
          description: Deleted.
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`CLIENT_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '409':
          description: '`CLIENT_ERASED`, `CLIENT_HAS_DISCOUNTS`, or `BILL_GROUP_FROZEN` if a cycle that was locked since its creation covers it.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '412': {$ref: '#/components/responses/Changed'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/clients/{id}/erase:
    post:
      tags: [Clients]
      operationId: eraseClient
      summary: Erase a client's personal data, for good
      description: Every service removes its name, email and services' names, and the free text of its orders and charges.
        Ids, amounts and who acted stay. It may be repeated, and takes a deleted client too. Needs the role `client-admin`.
      parameters:
        - {$ref: '#/components/parameters/ClientId'}
        - {$ref: '#/components/parameters/IfMatch'}
      responses:
        '202':
          description: It is under way. The client's `erasure` shows when it has finished.
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ErasedClient'}
              examples:
                erasedClient: {$ref: '#/components/examples/erasedClient'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`CLIENT_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '412': {$ref: '#/components/responses/Changed'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/clients/{id}/services/{code}:
    delete:
      tags: [Clients]
      operationId: removeService
      summary: Remove a service that has no discount
      description: For one that was mistyped. Disable one that was ever billed instead, since its charges can be priced or
        refunded only while the client has it. Needs the role `client-admin`.
      parameters:
        - {$ref: '#/components/parameters/ClientId'}
        - name: code
          in: path
          required: true
          schema: {$ref: '#/components/schemas/Code'}
          example: TV
        - {$ref: '#/components/parameters/IfMatch'}
      responses:
        '204':
          description: Removed.
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`CLIENT_NOT_FOUND` or `SERVICE_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '409':
          description: '`CLIENT_ERASED` or `SERVICE_HAS_DISCOUNTS`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '412': {$ref: '#/components/responses/Changed'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/clients/{id}/bill-groups:
    get:
      tags: [Clients]
      operationId: listMemberships
      summary: List a client's bill groups, oldest first
      description: Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/ClientId'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of memberships.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MembershipPage'}
              examples:
                memberships: {$ref: '#/components/examples/memberships'}
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`CLIENT_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '406': {$ref: '#/components/responses/TooManyRows'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/bill-groups:
    get:
      tags: [Clients]
      operationId: listBillGroups
      summary: List the bill groups that have clients
      description: A client counts in its latest group. Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of groups.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BillGroupPage'}
              examples:
                billGroups: {$ref: '#/components/examples/billGroups'}
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/TooManyRows'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/clients/import:
    post:
      tags: [Clients]
      operationId: importClients
      summary: Import clients from CSV or XLSX
      description: One row per service, up to 100,000. It adds and updates. A blank cell keeps the stored value, only the
        column `enabled` disables a service, and a bill group that the client has left since does not undo that move.
        A file with any malformed row stores nothing. Needs the role `client-admin`.
      parameters:
        - name: preview
          in: query
          description: '`true` gives the same answer with `changes` and a `sample`, and stores nothing.'
          schema: {type: boolean, default: false}
        - {$ref: '#/components/parameters/DateOrder'}
        - {$ref: '#/components/parameters/DecimalMark'}
        - {$ref: '#/components/parameters/Columns'}
        - {$ref: '#/components/parameters/Encoding'}
        - {$ref: '#/components/parameters/Sheet'}
        - {$ref: '#/components/parameters/HiddenRows'}
        - {$ref: '#/components/parameters/Times'}
        - {$ref: '#/components/parameters/Set'}
        - {$ref: '#/components/parameters/FillDown'}
      requestBody:
        required: true
        content:
          text/csv:
            schema: {type: string}
            example: |
              client,name,currency,email,service,service name
              GLOBEX,Globex GmbH,EUR,billing@globex.example,INTERNET,Fibre 500
              GLOBEX,Globex GmbH,EUR,billing@globex.example,TV,
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema: {type: string, format: binary}
      responses:
        '200':
          description: Stored, or previewed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ClientImport'}
              examples:
                clientImport: {$ref: '#/components/examples/clientImport'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discounts:
    get:
      tags: [Discounts]
      operationId: listDiscounts
      summary: List discounts
      description: 'As CSV or a workbook, every row is streamed; a stream that fails ends in a broken connection. Needs
        the role `viewer`.'
      parameters:
        - name: clientId
          in: query
          schema: {$ref: '#/components/schemas/ClientId'}
        - name: service
          in: query
          description: A service's code, which also finds the discounts on every service. `*` finds only those.
          schema: {type: string}
        - name: type
          in: query
          schema: {$ref: '#/components/schemas/Code'}
        - name: activeOn
          in: query
          schema: {$ref: '#/components/schemas/Day'}
        - name: endsFrom
          in: query
          description: The last day is this one or a later one. A discount without an end does not match.
          schema: {$ref: '#/components/schemas/Day'}
        - name: endsTo
          in: query
          description: The last day is this one or an earlier one.
          schema: {$ref: '#/components/schemas/Day'}
        - name: openEnded
          in: query
          description: '`true` for those that never end, `false` for the others.'
          schema: {type: boolean}
        - name: orderId
          in: query
          description: What still stands of the discounts that this order granted.
          schema: {type: string, format: uuid}
        - name: sort
          in: query
          description: '`to` lists what ends soonest first. Without it, and in a file, the order is by client, service, type and first day.'
          schema: {type: string, enum: [to]}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of discounts, or all of them as CSV.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DiscountPage'}
              examples:
                discounts: {$ref: '#/components/examples/discounts'}
            text/csv:
              schema: {type: string}
              example: |
                id,clientId,service,type,percent,amount,currency,from,to,orderId,per,continues,appliesTo
                6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa,ACME,INTERNET,LOYALTY,15,,,2027-01-01,2027-06-30,01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13,,,
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/TooManyRows'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-policy:
    get:
      tags: [Policy]
      operationId: getPolicy
      summary: Read the discount policy
      description: It starts as `{}`, which allows everything. Needs the role `viewer`.
      responses:
        '200':
          description: The policy in force.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Policy'}
              examples:
                policy: {$ref: '#/components/examples/policy'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
    put:
      tags: [Policy]
      operationId: putPolicy
      summary: Replace the discount policy
      description: Once this has answered, no order is granted under the policy before it. Granted discounts stay as they
        are. Needs the role `billing-admin`.
      parameters:
        - {$ref: '#/components/parameters/IfMatch'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PolicyRequest'}
            examples:
              policy: {$ref: '#/components/examples/policy'}
      responses:
        '200':
          description: The policy in force.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Policy'}
              examples:
                policy: {$ref: '#/components/examples/policy'}
        '400': {$ref: '#/components/responses/Malformed'}
        '412': {$ref: '#/components/responses/Changed'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-policy/history:
    get:
      tags: [Policy]
      operationId: getPolicyHistory
      summary: List the versions of the policy, oldest first
      description: A file has each policy as JSON, in one cell, which a workbook cuts at 32,767 characters.
        Needs the role `viewer`.
      parameters:
        - name: newestFirst
          in: query
          schema: {type: boolean}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: One page.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PolicyHistory'}
              examples:
                policyHistory: {$ref: '#/components/examples/policyHistory'}
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/TooManyRows'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/discount-policy/usage:
    get:
      tags: [Policy]
      operationId: getPolicyUsage
      summary: Count the clients of each listed type
      description: A client counts while it has a discount of the type, past ones included. This is the number that
        `maxClients` limits. Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: One page, in the order of the types.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PolicyUsage'}
              examples:
                policyUsage: {$ref: '#/components/examples/policyUsage'}
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '406': {$ref: '#/components/responses/TooManyRows'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /api/v1/ended-sessions/{id}:
    put:
      tags: [Sessions]
      operationId: endSession
      summary: Note that a session of the console has ended
      description: Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/SessionId'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EndedSession'}
            examples:
              endedSession: {$ref: '#/components/examples/endedSession'}
      responses:
        '204':
          description: Noted.
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '429':
          description: '`TOO_MANY_SESSIONS`: the caller has ended 1,000 that have not expired.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      tags: [Sessions]
      operationId: readEndedSession
      summary: Ask whether a session of the console has ended
      description: Needs the role `viewer`.
      parameters:
        - {$ref: '#/components/parameters/SessionId'}
      responses:
        '204':
          description: It has ended.
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`SESSION_NOT_ENDED`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/snapshots:
    post:
      tags: [Internal]
      operationId: readSnapshot
      summary: Read clients and standing verdicts at one moment
      description: Needs the role `validation-service`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SnapshotRequest'}
            examples:
              snapshotRequest: {$ref: '#/components/examples/snapshotRequest'}
      responses:
        '200':
          description: The snapshot.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Snapshot'}
              examples:
                snapshot: {$ref: '#/components/examples/snapshot'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/decisions:
    post:
      tags: [Internal]
      operationId: storeDecisions
      summary: Store decisions and carry them out
      description: One client's decisions are stored all together or not at all. Needs the role `validation-service`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Decisions'}
            examples:
              decisions: {$ref: '#/components/examples/decisions'}
      responses:
        '200':
          description: What was not stored.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Receipt'}
              examples:
                receipt: {$ref: '#/components/examples/receipt'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/fence:
    put:
      tags: [Internal]
      operationId: raiseFence
      summary: Raise the calendar fence
      description: For a billing-service of the first format. It waits for decisions in flight. The counter never falls. Needs the role `billing-service`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Fence'}
            examples:
              fence: {$ref: '#/components/examples/fence'}
      responses:
        '200':
          description: The fence as it stands now.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Fence'}
              examples:
                fence: {$ref: '#/components/examples/fence'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/fence/cycles:
    post:
      tags: [Internal]
      operationId: putFenceRow
      summary: Add or lift a cycle's row
      description: It waits for the decisions and moves in flight. A lifted row stays lifted. Needs the role `billing-service`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FenceRow'}
            examples:
              fenceRow: {$ref: '#/components/examples/fenceRow'}
      responses:
        '200':
          description: The cycle's row, or the live row of another cycle that is in its way.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FenceRow'}
              examples:
                fenceRow: {$ref: '#/components/examples/fenceRow'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      tags: [Internal]
      operationId: listFenceRows
      summary: List the rows in the order of their ids
      description: The list starts at the id `from`. Needs the role `billing-service`.
      parameters:
        - name: from
          in: query
          schema: {type: string, format: uuid}
        - {$ref: '#/components/parameters/Limit'}
      responses:
        '200':
          description: The rows.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FenceRows'}
              examples:
                fenceRows: {$ref: '#/components/examples/fenceRows'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/erasures:
    get:
      tags: [Internal]
      operationId: listErasedClients
      summary: List up to 500 erased clients, in the order of their ids
      description: Needs the role `discount-order-service`, `billing-service` or `notification-service`.
      parameters:
        - name: after
          in: query
          schema: {$ref: '#/components/schemas/ClientId'}
      responses:
        '200':
          description: Their ids.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ErasedIds'}
              examples:
                erasedIds: {$ref: '#/components/examples/erasedIds'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/erasures/reports:
    post:
      tags: [Internal]
      operationId: reportErasures
      summary: Report that a service holds no more text of these clients
      description: One that a restore has brought back is erased again. Needs the role `discount-order-service`, `billing-service` or `notification-service`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ErasureReport'}
            examples:
              erasureReport: {$ref: '#/components/examples/erasureReport'}
      responses:
        '204':
          description: Noted.
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/erasures/comparisons:
    post:
      tags: [Internal]
      operationId: compareErasures
      summary: Report likewise, and learn what is left to do
      description: Needs the role `discount-order-service`, `billing-service` or `notification-service`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ErasureReport'}
            examples:
              erasureReport: {$ref: '#/components/examples/erasureReport'}
      responses:
        '200':
          description: A digest of all erased ids, and some that the service has not reported.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ErasureSummary'}
              examples:
                erasureSummary: {$ref: '#/components/examples/erasureSummary'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/fence/comparisons:
    post:
      tags: [Internal]
      operationId: compareFence
      summary: Compare billing's cycles with the rows
      description: If the digests are equal, the counter stops guarding up to that revision. Needs the role `billing-service`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CycleSummary'}
            examples:
              cycleSummary: {$ref: '#/components/examples/cycleSummary'}
      responses:
        '200':
          description: The fence's own summary.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CycleSummary'}
              examples:
                cycleSummary: {$ref: '#/components/examples/cycleSummary'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/statement:
    get:
      tags: [Internal]
      operationId: readStatement
      summary: List a group's discounts, cut to the days that a cycle covers
      description: Needs the role `billing-service`.
      parameters:
        - name: group
          in: query
          schema: {$ref: '#/components/schemas/Code'}
        - name: from
          in: query
          schema: {$ref: '#/components/schemas/Day'}
        - name: to
          in: query
          schema: {$ref: '#/components/schemas/Day'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of discounts.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DiscountPage'}
              examples:
                discounts: {$ref: '#/components/examples/discounts'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/discounts:
    get:
      tags: [Internal]
      operationId: listDiscountsTouching
      summary: List the discounts that touch a period
      description: Needs the role `billing-service`.
      parameters:
        - name: from
          in: query
          schema: {$ref: '#/components/schemas/Day'}
        - name: to
          in: query
          schema: {$ref: '#/components/schemas/Day'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of discounts.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DiscountPage'}
              examples:
                discounts: {$ref: '#/components/examples/discounts'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/credits:
    get:
      tags: [Internal]
      operationId: listGrantedCredits
      summary: List the credits of both kinds
      description: Needs the role `billing-service`.
      parameters:
        - name: clientId
          in: query
          schema: {$ref: '#/components/schemas/ClientId'}
        - {$ref: '#/components/parameters/Limit'}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of credits.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DiscountPage'}
              examples:
                grantedCredits: {$ref: '#/components/examples/grantedCredits'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/credits/{id}:
    get:
      tags: [Internal]
      operationId: readGrantedCredit
      summary: Read one credit
      description: Needs the role `billing-service`.
      parameters:
        - name: id
          in: path
          required: true
          schema: {type: string, format: uuid}
      responses:
        '200':
          description: The credit.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Discount'}
              examples:
                grantedCredit: {$ref: '#/components/examples/grantedCredit'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '404':
          description: '`CREDIT_NOT_FOUND`.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/pricing-facts:
    post:
      tags: [Internal]
      operationId: readPricingFacts
      summary: Read what pricing needs of these clients
      description: Needs the role `billing-service`.
      parameters:
        - name: limit
          in: query
          description: The most discounts that the answer may hold.
          schema: {type: integer, maximum: 50000, default: 50000}
        - name: credits
          in: query
          description: Also gives the `UNTIL_USED` credits that are dated before a reach.
          schema: {type: boolean, default: false}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ClientQueries'}
            examples:
              queries: {$ref: '#/components/examples/queries'}
      responses:
        '200':
          description: The clients.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ClientFactsList'}
              examples:
                facts: {$ref: '#/components/examples/facts'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '413':
          description: '`TOO_MANY_DISCOUNTS`. Ask for fewer services or days.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/packed/statement:
    get:
      tags: [Internal]
      operationId: readPackedStatement
      summary: Read a statement, with what its lines share written once
      description: Needs the role `billing-service`.
      parameters:
        - name: group
          in: query
          schema: {$ref: '#/components/schemas/Code'}
        - name: from
          in: query
          schema: {$ref: '#/components/schemas/Day'}
        - name: to
          in: query
          schema: {$ref: '#/components/schemas/Day'}
        - name: limit
          in: query
          schema: {type: integer, minimum: 1, maximum: 2500, default: 50}
        - {$ref: '#/components/parameters/After'}
      responses:
        '200':
          description: A page of discounts.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PackedPage'}
              examples:
                discounts: {$ref: '#/components/examples/packedPage'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /internal/packed/pricing-facts:
    post:
      tags: [Internal]
      operationId: readPackedPricingFacts
      summary: Read what pricing needs of these clients, with what they share written once
      description: Needs the role `billing-service`.
      parameters:
        - name: limit
          in: query
          description: The most discounts that the answer may hold.
          schema: {type: integer, maximum: 50000, default: 50000}
        - name: credits
          in: query
          description: Also gives the `UNTIL_USED` credits that are dated before a reach.
          schema: {type: boolean, default: false}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PackedQueries'}
            examples:
              queries: {$ref: '#/components/examples/packedQueries'}
      responses:
        '200':
          description: The clients.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PackedFacts'}
              examples:
                facts: {$ref: '#/components/examples/packedFacts'}
        '400': {$ref: '#/components/responses/Malformed'}
        '401': {$ref: '#/components/responses/Unauthenticated'}
        '403': {$ref: '#/components/responses/Forbidden'}
        '413':
          description: '`TOO_MANY_DISCOUNTS`. Ask for fewer services or days.'
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        '503': {$ref: '#/components/responses/Unavailable'}
components:
  parameters:
    SessionId:
      name: id
      in: path
      required: true
      schema: {type: string, format: uuid}
      example: 5f0c2b7e-94d1-4a36-8e7b-c31d6a20f948
    ClientId:
      name: id
      in: path
      required: true
      schema: {$ref: '#/components/schemas/ClientId'}
      example: ACME
  schemas:
    PolicyRequest:
      type: object
      description: Every field is optional, and what is absent limits nothing.
      properties:
        unknownTypes:
          type: string
          enum: [ALLOW, WARN, REFUSE]
          description: What becomes of an item whose type is not listed. `ALLOW` if left out.
        maxCombinedPercent:
          $ref: '#/components/schemas/DecimalInput'
          description: The most that the percentages on one service may take off one day together.
        maxBackdateDays:
          type: integer
          minimum: 0
          maximum: 999999
          description: How many days before its submission (UTC) a discount may start.
        types:
          type: [array, 'null']
          maxItems: 1000
          items: {$ref: '#/components/schemas/ListedTypeRequest'}
      additionalProperties: false
    Policy:
      type: object
      description: A stored `PolicyRequest`, in which nothing is null.
      properties:
        unknownTypes:
          type: string
          enum: [ALLOW, WARN, REFUSE]
        maxCombinedPercent:
          $ref: '#/components/schemas/DecimalInput'
        maxBackdateDays:
          type: integer
          minimum: 0
          maximum: 999999
        types:
          type: array
          maxItems: 1000
          items: {$ref: '#/components/schemas/ListedType'}
      additionalProperties: false
    Erasure:
      type: object
      required: [requestedAt, requestedBy, finished, waitingFor]
      properties:
        requestedAt: {type: string, format: date-time}
        requestedBy: {type: string, description: '`recovery` if it was lost in a restore, and taken back from another service.'}
        finished: {type: boolean}
        waitingFor:
          type: array
          description: The services that may still hold the client's text.
          items: {type: string}
    ErasedClient:
      type: object
      required: [id, erased, erasure]
      properties:
        id: {$ref: '#/components/schemas/ClientId'}
        erased: {type: boolean}
        erasure: {$ref: '#/components/schemas/Erasure'}
    ErasedIds:
      type: array
      items: {$ref: '#/components/schemas/ClientId'}
    ErasureReport:
      type: object
      required: [service, scrubbed]
      properties:
        service: {type: string}
        scrubbed: {$ref: '#/components/schemas/ErasedIds'}
    ErasureSummary:
      type: object
      required: [digest, unreported]
      properties:
        digest: {type: integer, format: int64}
        unreported: {$ref: '#/components/schemas/ErasedIds'}
    ListedTypeRequest:
      type: object
      description: An item that exceeds `approvalAbove` needs a second person. One that exceeds `max` is refused.
      required: [code]
      properties:
        code: {$ref: '#/components/schemas/Code'}
        name: {type: string, maxLength: 255}
        retired: {type: boolean, description: 'A retired type takes no new discount. `false` if left out.'}
        offer: {$ref: '#/components/schemas/Offer'}
        approvalAbove: {$ref: '#/components/schemas/PolicyLimitRequest'}
        max: {$ref: '#/components/schemas/PolicyLimitRequest'}
        soldFrom: {$ref: '#/components/schemas/Day', description: The first day (UTC) on which an order may add it.}
        soldUntil: {$ref: '#/components/schemas/Day', description: The last such day.}
        maxClients:
          type: integer
          minimum: 0
          maximum: 999999999
          description: How many clients may have it, past discounts included.
        oncePerClient: {type: boolean, description: Only a client who has never had it may get it.}
        excludes:
          type: [array, 'null']
          maxItems: 1000
          description: The types with which it may not share a day on a service. It holds both ways round.
          items: {$ref: '#/components/schemas/Code'}
      additionalProperties: false
    ListedType:
      type: object
      description: A stored `ListedTypeRequest`, in which nothing is null.
      required: [code]
      properties:
        code: {$ref: '#/components/schemas/Code'}
        name: {type: string, maxLength: 255}
        retired: {type: boolean}
        offer: {$ref: '#/components/schemas/Offer'}
        approvalAbove: {$ref: '#/components/schemas/PolicyLimit'}
        max: {$ref: '#/components/schemas/PolicyLimit'}
        soldFrom: {$ref: '#/components/schemas/Day'}
        soldUntil: {$ref: '#/components/schemas/Day'}
        maxClients:
          type: integer
          minimum: 0
          maximum: 999999999
        oncePerClient: {type: boolean}
        excludes:
          type: array
          maxItems: 1000
          items: {$ref: '#/components/schemas/Code'}
      additionalProperties: false
    Offer:
      type: object
      description: A value as on an item, and a length. They only fill in forms.
      properties:
        percent: {$ref: '#/components/schemas/DecimalInput'}
        amount: {$ref: '#/components/schemas/DecimalInput'}
        currency: {$ref: '#/components/schemas/Currency'}
        per: {$ref: '#/components/schemas/Per'}
        months: {type: integer, minimum: 1, maximum: 1200}
      additionalProperties: false
    PolicyLimitRequest:
      type: object
      description: Once it names `percent` or `amounts`, any kind of value, currency or `per` that it does not name exceeds it.
      properties:
        percent: {$ref: '#/components/schemas/DecimalInput'}
        amounts:
          type: [array, 'null']
          maxItems: 100
          description: At most one for each currency and `per`. ONCE stands for both kinds of credit, which are added up for
            each calendar month.
          items: {$ref: '#/components/schemas/LimitAmount'}
        months:
          type: integer
          minimum: 1
          maximum: 1200
          description: For an unbroken run of days of the type on one service, however many discounts make it up.
      additionalProperties: false
    PolicyLimit:
      type: object
      description: A stored `PolicyLimitRequest`, in which nothing is null.
      properties:
        percent: {$ref: '#/components/schemas/DecimalInput'}
        amounts:
          type: array
          maxItems: 100
          items: {$ref: '#/components/schemas/LimitAmount'}
        months:
          type: integer
          minimum: 1
          maximum: 1200
      additionalProperties: false
    LimitAmount:
      type: object
      required: [amount, currency]
      properties:
        amount: {$ref: '#/components/schemas/DecimalInput'}
        currency: {$ref: '#/components/schemas/Currency'}
        per: {$ref: '#/components/schemas/Per'}
      additionalProperties: false
    PolicyHistory:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items:
            type: object
            required: [version, at, by, policy]
            properties:
              version: {type: integer}
              at: {type: string, format: date-time}
              by: {type: string}
              policy: {$ref: '#/components/schemas/Policy'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
    Discount:
      type: object
      description: Has either `percent`, or `amount` with `currency`.
      required: [id, clientId, service, type, from, orderId]
      allOf: [{$ref: '#/components/schemas/Terms'}]
      properties:
        id: {type: string, format: uuid}
        clientId: {$ref: '#/components/schemas/ClientId'}
        service: {$ref: '#/components/schemas/DiscountService'}
        type: {$ref: '#/components/schemas/Code'}
        from: {$ref: '#/components/schemas/Day'}
        to: {$ref: '#/components/schemas/Day', description: Absent if it never ends.}
        orderId: {type: string, format: uuid, description: The order that first granted its days.}
        continues: {type: string, format: uuid, description: The discount whose days a MOVE brought here.}
    DiscountPage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/Discount'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
    ClientRequest:
      type: object
      required: [name, currency]
      properties:
        name: {type: string, minLength: 1, maxLength: 255}
        email:
          type: [string, 'null']
          maxLength: 255
          description: Unique among clients, whatever its case.
        currency: {$ref: '#/components/schemas/Currency', description: Never changes.}
        services:
          type: array
          maxItems: 1000
          description: A service that is left out is disabled, and keeps its discounts.
          items:
            type: object
            required: [code]
            properties:
              code: {$ref: '#/components/schemas/Code'}
              name: {type: [string, 'null'], maxLength: 255}
              enabled: {type: boolean, description: '`true` if left out.'}
            additionalProperties: false
        billGroup:
          $ref: '#/components/schemas/Code'
          description: The group that the client's days from `billedFrom` on belong to. By default its latest, or `DEFAULT`.
        billedFrom:
          $ref: '#/components/schemas/Day'
          description: Earlier days keep their group, and a new client's have none. Absent for all days.
      additionalProperties: false
    ClientPatch:
      type: object
      properties:
        name: {type: string, minLength: 1, maxLength: 255}
        email:
          type: [string, 'null']
          maxLength: 255
          description: Null or an empty string removes it.
        currency: {$ref: '#/components/schemas/Currency', description: Only the one that it has.}
        services:
          type: array
          maxItems: 1000
          description: Each adds or changes its code, and the other services stay.
          items:
            type: object
            required: [code]
            properties:
              code: {$ref: '#/components/schemas/Code'}
              name: {type: [string, 'null'], maxLength: 255, description: Null or an empty string removes it.}
              enabled: {type: boolean, description: 'If absent, a new service is enabled, and a stored one stays as it is.'}
            additionalProperties: false
        billGroup:
          $ref: '#/components/schemas/Code'
          description: The group that the client's days from `billedFrom` on belong to.
        billedFrom:
          $ref: '#/components/schemas/Day'
          description: Earlier days keep their group. Absent beside `billGroup` for all days.
      additionalProperties: false
    Membership:
      type: object
      description: An open end is absent.
      required: [group]
      properties:
        group: {$ref: '#/components/schemas/Code'}
        from: {$ref: '#/components/schemas/Day'}
        to: {$ref: '#/components/schemas/Day'}
    MembershipPage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/Membership'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
    BillGroup:
      type: object
      required: [group, clients]
      properties:
        group: {$ref: '#/components/schemas/Code'}
        clients: {type: integer, minimum: 1}
    BillGroupPage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/BillGroup'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
    Client:
      type: object
      required: [id, name, currency, services, billGroup, links]
      properties:
        id: {$ref: '#/components/schemas/ClientId'}
        name: {type: string}
        email: {type: string}
        currency: {$ref: '#/components/schemas/Currency'}
        services:
          type: array
          items:
            type: object
            required: [code, enabled]
            properties:
              code: {$ref: '#/components/schemas/Code'}
              name: {type: string}
              enabled: {type: boolean}
        billGroup: {$ref: '#/components/schemas/Code', description: Its latest group.}
        billedFrom: {$ref: '#/components/schemas/Day', description: Absent if it has always been in that group.}
        erased: {type: boolean}
        erasure: {$ref: '#/components/schemas/Erasure', description: Only where one erased client is read by its id.}
        links:
          type: object
          required: [self, discounts]
          properties:
            self: {$ref: '#/components/schemas/Link'}
            discounts: {$ref: '#/components/schemas/Link'}
    ClientPage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/Client'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
    ClientImport:
      type: object
      required: [created, updated, ignoredColumns]
      properties:
        created: {type: integer}
        updated: {type: integer, description: 'The clients that were there before, changed or not.'}
        changed: {type: integer, description: Those of them that the file changes.}
        changes:
          type: array
          description: In a preview, the first 1,000 changes to stored clients. A value is absent where there is none.
          items:
            type: object
            required: [client, field]
            properties:
              client: {$ref: '#/components/schemas/ClientId'}
              field:
                type: string
                description: '`name`, `email`, `billGroup` or `billedFrom`; or, of a service, `service` if it is new, `serviceName` or `enabled`.'
              service: {$ref: '#/components/schemas/Code'}
              before: {type: string}
              after: {type: string}
        notices: {$ref: '#/components/schemas/Notices'}
        sample:
          type: array
          description: In a preview, the first 20 rows as they were understood.
          items:
            type: object
            required: [row, client]
            properties:
              row: {type: integer}
              client: {$ref: '#/components/schemas/ClientId'}
              name: {type: string}
              currency: {$ref: '#/components/schemas/Currency'}
              email: {type: string}
              service: {$ref: '#/components/schemas/Code'}
              serviceName: {type: string}
              billGroup: {$ref: '#/components/schemas/Code'}
              billedFrom: {$ref: '#/components/schemas/Day'}
              enabled: {type: boolean}
        ignoredColumns:
          type: array
          description: Headers of the file that name no column of the format.
          items: {type: string}
    Verdict:
      type: object
      required: [orderId, submissionId, submission, clientId, violations, decidedAt]
      properties:
        orderId: {type: string, format: uuid}
        submissionId:
          type: string
          format: uuid
          description: Random, and new with every submission.
        submission: {type: integer, description: Counts the order's submissions.}
        clientId: {$ref: '#/components/schemas/ClientId'}
        violations:
          type: array
          items: {$ref: '#/components/schemas/Violation'}
        decidedAt: {type: string, format: date-time}
        approvedBy: {type: string}
        endedDays:
          type: array
          description: The discounts that a validated order ended, each cut to the days that it lost.
          items: {$ref: '#/components/schemas/Discount'}
    ClientQuery:
      type: object
      description: One client, with the services and discounts within these reaches.
      required: [clientId, reaches]
      properties:
        clientId: {$ref: '#/components/schemas/ClientId'}
        reaches:
          type: array
          items: {$ref: '#/components/schemas/Reach'}
    Reach:
      type: object
      required: [service, period]
      properties:
        service: {type: string, description: 'A service''s code, which also reaches the discounts on every service, or `*` for all.'}
        type: {$ref: '#/components/schemas/Code', description: Absent for every type.}
        period: {$ref: '#/components/schemas/Period'}
    ClientQueries:
      type: array
      items: {$ref: '#/components/schemas/ClientQuery'}
    ClientFacts:
      type: object
      required: [id, version, currency, enabledServices, disabledServices, discounts]
      properties:
        id: {$ref: '#/components/schemas/ClientId'}
        version:
          type: integer
          description: Rises with every change to the client or its discounts.
        currency: {$ref: '#/components/schemas/Currency'}
        enabledServices:
          type: array
          items: {$ref: '#/components/schemas/Code'}
        disabledServices:
          type: array
          items: {$ref: '#/components/schemas/Code'}
        discounts:
          type: array
          items: {$ref: '#/components/schemas/Discount'}
        billGroups: {$ref: '#/components/schemas/Memberships'}
        erased: {type: boolean, description: Absent unless true.}
        cutReaches:
          type: array
          description: The reaches that hold more discounts than were read.
          items: {$ref: '#/components/schemas/Reach'}
    ClientFactsList:
      type: array
      description: Unknown clients are left out.
      items: {$ref: '#/components/schemas/ClientFacts'}
    Memberships:
      type: object
      required: [memberships]
      properties:
        memberships: {type: array, items: {$ref: '#/components/schemas/GroupDays'}}
    PackedQueries:
      type: array
      items:
        type: object
        description: The same reaches for each of these clients. A client stands in one query of a call.
        required: [clientIds, reaches]
        properties:
          clientIds: {type: array, items: {$ref: '#/components/schemas/ClientId'}}
          reaches: {type: array, items: {$ref: '#/components/schemas/Reach'}}
    PackedDiscounts:
      type: object
      description: Every list but `kinds` has an entry for each discount. `kindOf` holds indexes into `kinds`.
      required: [kinds, kindOf, clientIds, ids, orderIds, from, to]
      properties:
        kinds:
          type: array
          items:
            type: object
            required: [track, terms]
            properties:
              track:
                type: object
                properties:
                  service: {$ref: '#/components/schemas/DiscountService'}
                  type: {$ref: '#/components/schemas/Code'}
              terms: {$ref: '#/components/schemas/Terms'}
              continues: {type: string, format: uuid}
        kindOf: {type: array, items: {type: integer}}
        clientIds: {type: array, items: {$ref: '#/components/schemas/ClientId'}}
        ids: {type: array, items: {type: string, format: uuid}}
        orderIds: {type: array, items: {type: string, format: uuid}}
        from: {type: array, items: {$ref: '#/components/schemas/Day'}}
        to: {type: array, items: {type: [string, 'null'], format: date}}
    PackedPage:
      type: object
      required: [discounts]
      properties:
        discounts: {$ref: '#/components/schemas/PackedDiscounts'}
        next: {type: string, description: Send it as `after` to get the rest. Absent on the last page.}
    PackedFacts:
      type: object
      required: [clients, discounts]
      properties:
        clients:
          type: array
          items:
            type: object
            description: Clients that differ only in their ids and versions. Unknown ones are left out.
            properties:
              ids: {type: array, items: {$ref: '#/components/schemas/ClientId'}}
              versions: {type: array, items: {type: integer}}
              currency: {$ref: '#/components/schemas/Currency'}
              enabledServices: {type: array, items: {$ref: '#/components/schemas/Code'}}
              disabledServices: {type: array, items: {$ref: '#/components/schemas/Code'}}
              billGroups: {$ref: '#/components/schemas/Memberships'}
              erased: {type: boolean}
        discounts: {$ref: '#/components/schemas/PackedDiscounts'}
    SnapshotRequest:
      type: object
      required: [clients, submissionIds]
      properties:
        clients: {$ref: '#/components/schemas/ClientQueries'}
        submissionIds:
          type: array
          items: {type: string, format: uuid}
        policyRevision: {type: string, format: uuid, description: Of the policy that the caller has. Absent for the empty one.}
        format: {type: integer, description: That of the orders and the policy for which it is asked.}
        placesOf:
          type: array
          description: The types whose clients are to be counted.
          items: {$ref: '#/components/schemas/Code'}
    PlacesTaken:
      type: object
      required: [type, clients]
      properties:
        type: {$ref: '#/components/schemas/Code'}
        clients: {type: integer}
    PolicyUsage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {$ref: '#/components/schemas/PlacesTaken'}
        next:
          type: [string, 'null']
          description: Send it as `after` to get the rest. Null on the last page.
    Snapshot:
      type: object
      required: [clients, standingVerdicts]
      properties:
        clients: {$ref: '#/components/schemas/ClientFactsList'}
        standingVerdicts:
          type: array
          description: Those that are stored already for these submissions.
          items: {$ref: '#/components/schemas/Verdict'}
        newPolicy:
          type: object
          description: Absent while the policy is the one that the request named.
          required: [policy]
          properties:
            revision: {type: string, format: uuid}
            policy: {$ref: '#/components/schemas/Policy'}
        knownFormat: {type: integer, description: The newest format that the replica knows.}
        origins:
          type: array
          description: Where the days of the moved discounts were granted. Absent if none was moved.
          items:
            type: object
            required: [discountId, origin]
            properties:
              discountId: {type: string, format: uuid}
              origin:
                type: object
                required: [grantId, service, daysLater]
                properties:
                  grantId: {type: string, format: uuid, description: The discount that they were granted as.}
                  service: {$ref: '#/components/schemas/DiscountService'}
                  daysLater: {type: integer, description: How far all their moves together have put them off.}
        places:
          type: array
          description: For those of `placesOf` that have `maxClients`.
          items: {$ref: '#/components/schemas/PlacesTaken'}
    Decisions:
      type: object
      required: [calendarRevision, clients]
      properties:
        calendarRevision: {type: integer}
        clients:
          type: array
          items:
            type: object
            required: [clientId, clientVersion, decisions]
            properties:
              clientId: {$ref: '#/components/schemas/ClientId'}
              clientVersion: {type: integer, description: 0 for an unknown client.}
              placeFree:
                type: array
                description: The types for which the validator found fewer other clients than `maxClients`.
                items: {$ref: '#/components/schemas/Code'}
              soldOut:
                type: array
                description: Those for which it found that many or more.
                items: {$ref: '#/components/schemas/Code'}
              decisions:
                type: array
                items:
                  type: object
                  required: [verdict, effect]
                  properties:
                    verdict: {$ref: '#/components/schemas/Verdict'}
                    effect:
                      type: array
                      description: Empty for an invalid order.
                      items: {$ref: '#/components/schemas/Item'}
        factsFormat: {type: integer, description: The `knownFormat` of the snapshot that was read.}
        policyRevision: {type: string, format: uuid, description: Of the policy that was applied. Absent for the empty one.}
    Receipt:
      type: object
      description: Names the clients whose decisions were not stored.
      required: [fence, stale, refused]
      properties:
        fence: {type: integer}
        stale:
          type: array
          description: 'A guard tripped: read and decide again.'
          items: {$ref: '#/components/schemas/ClientId'}
        refused:
          type: array
          description: Every guard held, and yet the change was not taken.
          items: {$ref: '#/components/schemas/ClientId'}
        cyclesHit:
          type: array
          description: The cycles whose days a stale client's decisions would have changed.
          items: {$ref: '#/components/schemas/Cycle'}
    FenceRow:
      type: object
      required: [id, group, period, revision, lifted]
      properties:
        id: {type: string, format: uuid}
        group: {$ref: '#/components/schemas/Code'}
        period: {$ref: '#/components/schemas/Period'}
        revision: {type: integer, description: The calendar revision under which the cycle was recorded.}
        lifted: {type: boolean, description: Whether the cycle is void.}
    FenceRows:
      type: array
      items: {$ref: '#/components/schemas/FenceRow'}
    CycleSummary:
      type: object
      required: [revision, digest]
      properties:
        revision: {type: integer}
        digest: {type: integer, description: Depends on every cycle's id and on whether it is void.}
    Fence:
      type: object
      required: [revision]
      properties:
        revision:
          type: integer
          description: The lowest calendar revision on which a decision is still stored.
    EndedSession:
      type: object
      required: [expiresAt]
      properties:
        expiresAt: {type: string, format: date-time, description: When it may be forgotten. At most 25 hours ahead.}
      additionalProperties: false
  examples:
    endedSession:
      value: {expiresAt: '2027-01-04T17:30:00Z'}
    policy:
      value:
        unknownTypes: REFUSE
        maxCombinedPercent: '60'
        maxBackdateDays: 45
        types:
          - code: LOYALTY
            name: Loyalty discount
            offer: {percent: '10', months: 6}
            approvalAbove: {percent: '20', amounts: [{amount: '25.00', currency: EUR}], months: 12}
            max: {percent: '40', amounts: [{amount: '50.00', currency: EUR}], months: 24}
    erasedClient:
      value:
        id: ACME
        erased: true
        erasure:
          requestedAt: '2027-02-12T09:30:00Z'
          requestedBy: privacy-officer
          finished: false
          waitingFor: [billing-service, discount-order-service]
    erasedIds:
      value: [C-10442]
    erasureReport:
      value: {service: billing-service, scrubbed: []}
    erasureSummary:
      value: {digest: 4711, unreported: [C-10442]}
    policyHistory:
      value:
        items:
          - {version: 1, at: '2027-01-04T09:30:00Z', by: controller, policy: {maxBackdateDays: 45}}
        next: null
    clientRequest:
      value:
        name: Acme Ltd
        email: billing@acme.example
        currency: EUR
        services:
          - {code: INTERNET, name: Fibre 500}
          - {code: TV}
    clientPatch:
      value:
        services:
          - {code: INTERNET, name: Fibre 500}
    client:
      value:
        id: ACME
        name: Acme Ltd
        email: billing@acme.example
        currency: EUR
        services:
          - {code: INTERNET, name: Fibre 500, enabled: true}
          - {code: TV, enabled: true}
        billGroup: DEFAULT
        erased: false
        links:
          self: {href: /api/v1/clients/ACME, method: GET}
          discounts: {href: '/api/v1/discounts?clientId=ACME', method: GET}
    clients:
      value:
        items:
          - id: ACME
            name: Acme Ltd
            email: billing@acme.example
            currency: EUR
            services:
              - {code: INTERNET, name: Fibre 500, enabled: true}
              - {code: TV, enabled: true}
            billGroup: DEFAULT
            erased: false
            links:
              self: {href: /api/v1/clients/ACME, method: GET}
              discounts: {href: '/api/v1/discounts?clientId=ACME', method: GET}
        next: null
    memberships:
      value:
        items:
          - {group: DEFAULT, to: '2027-05-31'}
          - {group: MONTHLY-15, from: '2027-06-01'}
        next: null
    billGroups:
      value:
        items:
          - {group: DEFAULT, clients: 1840}
          - {group: MONTHLY-15, clients: 160}
        next: null
    fenceRow:
      value:
        id: 01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d
        group: DEFAULT
        period: {from: '2027-01-01', to: '2027-01-31'}
        revision: 1
        lifted: true
    fenceRows:
      value:
        - id: 01a3f4b0-22c8-7f19-8d6a-0c7e4b915a2d
          group: DEFAULT
          period: {from: '2027-01-01', to: '2027-01-31'}
          revision: 1
          lifted: false
    cycleSummary:
      value: {revision: 1, digest: 4817262934410975}
    clientImport:
      value: {created: 1, updated: 0, changed: 0, ignoredColumns: [], notices: []}
    discounts:
      value:
        items:
          - id: 6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa
            clientId: ACME
            service: INTERNET
            type: LOYALTY
            percent: '15'
            from: '2027-01-01'
            to: '2027-06-30'
            orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
        next: null
    grantedCredit:
      value:
        id: 0b9d6e3a-51c4-4f7e-8a20-6d3c7f15e9b4
        clientId: ACME
        service: INTERNET
        type: GOODWILL
        amount: '50.00'
        currency: EUR
        per: UNTIL_USED
        from: '2027-02-03'
        to: '2027-02-03'
        orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
    grantedCredits:
      value:
        items:
          - id: 0b9d6e3a-51c4-4f7e-8a20-6d3c7f15e9b4
            clientId: ACME
            service: INTERNET
            type: GOODWILL
            amount: '50.00'
            currency: EUR
            per: UNTIL_USED
            from: '2027-02-03'
            to: '2027-02-03'
            orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
        next: null
    policyUsage:
      value:
        items:
          - {type: LOYALTY, clients: 412}
        next: null
    snapshotRequest:
      value:
        clients:
          - clientId: ACME
            reaches:
              - service: INTERNET
                type: LOYALTY
                period: {from: '2027-01-01', to: '2027-01-31'}
        submissionIds: [c4e8b7d1-59a2-4f63-b0d7-2a6f81c39e45]
    snapshot:
      value:
        clients:
          - id: ACME
            version: 42
            currency: EUR
            enabledServices: [INTERNET]
            disabledServices: []
            discounts:
              - id: 6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa
                clientId: ACME
                service: INTERNET
                type: LOYALTY
                percent: '15'
                from: '2027-01-01'
                to: '2027-06-30'
                orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
        standingVerdicts: []
    queries:
      value:
        - clientId: ACME
          reaches:
            - service: INTERNET
              type: LOYALTY
              period: {from: '2027-01-01', to: '2027-01-31'}
    facts:
      value:
        - id: ACME
          version: 42
          currency: EUR
          enabledServices: [INTERNET]
          disabledServices: []
          discounts:
            - id: 6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa
              clientId: ACME
              service: INTERNET
              type: LOYALTY
              percent: '15'
              from: '2027-01-01'
              to: '2027-06-30'
              orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
    packedQueries:
      value:
        - clientIds: [ACME]
          reaches: [{service: INTERNET, period: {from: '2027-01-01', to: '2027-01-31'}}]
    packedFacts:
      value:
        clients: [{ids: [ACME], versions: [42], currency: EUR, enabledServices: [INTERNET], disabledServices: []}]
        discounts:
          kinds: [{track: {service: INTERNET, type: LOYALTY}, terms: {percent: '15'}}]
          kindOf: [0]
          clientIds: [ACME]
          ids: [6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa]
          orderIds: [01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13]
          from: ['2027-01-01']
          to: ['2027-01-31']
    packedPage:
      value:
        discounts:
          kinds: [{track: {service: INTERNET, type: LOYALTY}, terms: {percent: '15'}}]
          kindOf: [0]
          clientIds: [ACME]
          ids: [6f1c9a52-3e7b-4d08-a5c4-91b27d3e60fa]
          orderIds: [01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13]
          from: ['2027-01-01']
          to: ['2027-01-31']
    decisions:
      value:
        calendarRevision: 1
        clients:
          - clientId: ACME
            clientVersion: 42
            decisions:
              - verdict:
                  orderId: 01a3f5c2-7d10-7b6e-9c41-5e0d2f8a7b13
                  submissionId: c4e8b7d1-59a2-4f63-b0d7-2a6f81c39e45
                  submission: 1
                  clientId: ACME
                  violations: []
                  decidedAt: '2026-12-14T09:30:00.160Z'
                effect:
                  - action: ADD
                    service: INTERNET
                    type: LOYALTY
                    percent: '15'
                    from: '2027-01-01'
                    to: '2027-06-30'
    receipt:
      value: {fence: 1, stale: [], refused: []}
    fence:
      value: {revision: 1}

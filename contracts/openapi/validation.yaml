---
openapi: 3.1.0
components:
  schemas:
    Judgement:
      type: object
      required:
      - status
      - counts
      - findings
      - notRun
      properties:
        status:
          type: string
          enum:
          - accepted
          - partially-accepted
          - rejected
        counts:
          $ref: "#/components/schemas/Counts"
        findings:
          $ref: "#/components/schemas/FindingList"
        notRun:
          $ref: "#/components/schemas/NotRunList"
    FindingList:
      type: array
      items:
        $ref: "#/components/schemas/Finding"
    Finding:
      type: object
      required:
      - rule
      - severity
      - snip
      - message
      - fix
      - location
      properties:
        rule:
          type: string
        severity:
          type: string
          enum:
          - error
          - warning
          - info
        snip:
          type: integer
        record:
          type: string
          description: The partner's own key of the record
        message:
          type: string
        fix:
          type: string
        location:
          type: object
          required:
          - offset
          - line
          properties:
            offset:
              type: integer
              format: int64
            line:
              type: integer
              format: int64
            loop:
              type: string
            segment:
              type: string
            position:
              type: integer
            element:
              type: string
        excerpt:
          type: object
          properties:
            text:
              type: string
            start:
              type: integer
            end:
              type: integer
        codes:
          type: object
          additionalProperties:
            type: string
          description: The codes that responses give for it
    NotRunList:
      type: array
      items:
        type: object
        required:
        - rule
        - reason
        properties:
          rule:
            type: string
          reason:
            type: string
    RecordFields:
      type: object
      description: Its members depend on the kind of record
    Replay:
      type: object
      properties:
        pack:
          type: string
        draftVersion:
          type: string
        carriedOver:
          $ref: "#/components/schemas/RuleIds"
        submissions:
          type: array
          items:
            $ref: "#/components/schemas/ReplayedFile"
        totals:
          type: object
          properties:
            submissions:
              type: integer
            submissionsChanged:
              type: integer
            notReplayed:
              type: integer
            records:
              type: integer
            changed:
              type: integer
            nowAccepted:
              type: integer
            nowRejected:
              type: integer
            gained:
              type: object
              additionalProperties:
                type: integer
            lost:
              type: object
              additionalProperties:
                type: integer
    ReplayedFile:
      type: object
      properties:
        id:
          type: string
          format: uuid
        partner:
          type: string
        receivedAt:
          type: string
          format: date-time
        packVersion:
          type: string
        was:
          $ref: "#/components/schemas/ReplayedVerdict"
        now:
          $ref: "#/components/schemas/ReplayedVerdict"
        changes:
          type: array
          items:
            type: object
            properties:
              record:
                type: string
              key:
                type: string
              was:
                type: string
              now:
                type: string
              gained:
                $ref: "#/components/schemas/RuleIds"
              lost:
                $ref: "#/components/schemas/RuleIds"
        envelopes:
          type: object
          properties:
            gained:
              $ref: "#/components/schemas/RuleIds"
            lost:
              $ref: "#/components/schemas/RuleIds"
        notRun:
          $ref: "#/components/schemas/NotRunList"
        error:
          type: string
          description: Why the file could not be replayed
    ReplayedVerdict:
      type: object
      properties:
        status:
          type: string
        counts:
          $ref: "#/components/schemas/Counts"
    RuleIds:
      type: array
      items:
        type: string
    AuditEntry:
      type: object
      properties:
        id:
          type: string
        at:
          $ref: "#/components/schemas/Instant"
        actor:
          type: string
        partner:
          type: string
        action:
          type: string
        subject:
          type: string
    CodeView:
      type: object
      properties:
        set:
          type: string
        code:
          type: string
        date:
          $ref: "#/components/schemas/LocalDate"
        standing:
          type: string
        listings:
          type: array
          items:
            $ref: "#/components/schemas/Listing"
    Counts:
      type: object
      properties:
        received:
          type: integer
          format: int64
        accepted:
          type: integer
          format: int64
        rejected:
          type: integer
          format: int64
    Decision:
      type: object
      properties:
        record:
          type: string
        from:
          type: string
        to:
          type: string
        by:
          type: string
        reason:
          type: string
        retired:
          type: string
        restored:
          type: string
    ElementView:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        value:
          type: string
        meaning:
          type: string
        start:
          type: integer
          format: int32
        findings:
          $ref: "#/components/schemas/FindingList"
    FindingsPage:
      type: object
      properties:
        submission:
          $ref: "#/components/schemas/UUID"
        pack:
          type: string
        packVersion:
          type: string
        judgedAt:
          $ref: "#/components/schemas/Instant"
        status:
          type: string
        counts:
          $ref: "#/components/schemas/Counts"
        findings:
          $ref: "#/components/schemas/FindingList"
        notRun:
          $ref: "#/components/schemas/NotRunList"
        nextCursor:
          type: string
    IdleRule:
      type: object
      properties:
        rule:
          type: string
        summary:
          type: string
        needs:
          type: string
        codeSet:
          type: string
        reason:
          type: string
        fix:
          type: string
    Instant:
      type: string
      format: date-time
      examples:
      - 2022-03-10T16:15:50Z
    LedgerRecord:
      type: object
      properties:
        id:
          type: string
        submission:
          $ref: "#/components/schemas/UUID"
        partner:
          type: string
        usage:
          type: string
        pack:
          type: string
        packVersion:
          type: string
        receivedAt:
          $ref: "#/components/schemas/Instant"
        kind:
          type: string
        key:
          type: string
        verdict:
          type: string
        standing:
          type: string
        active:
          type: boolean
        lineage:
          $ref: "#/components/schemas/Links"
        fields:
          $ref: "#/components/schemas/RecordFields"
        findings:
          $ref: "#/components/schemas/FindingList"
    LineView:
      type: object
      properties:
        offset:
          type: integer
          format: int64
        line:
          type: integer
          format: int64
        position:
          type: integer
          format: int32
        depth:
          type: integer
          format: int32
        loops:
          type: array
          items:
            $ref: "#/components/schemas/Loop"
        opens:
          type: integer
          format: int32
        id:
          type: string
        name:
          type: string
        text:
          type: string
        note:
          type: string
        elements:
          type: array
          items:
            $ref: "#/components/schemas/ElementView"
        findings:
          $ref: "#/components/schemas/FindingList"
    Links:
      type: object
      properties:
        action:
          type: string
        repeat:
          type: string
        chain:
          type: string
        replaces:
          type: string
        corrects:
          type: string
    Listing:
      type: object
      properties:
        edition:
          type: integer
          format: int64
        description:
          type: string
        billable:
          type: boolean
        effectiveFrom:
          $ref: "#/components/schemas/LocalDate"
        effectiveTo:
          $ref: "#/components/schemas/LocalDate"
    LoadedFile:
      type: object
      properties:
        editions:
          type: array
          items:
            $ref: "#/components/schemas/StoredEdition"
        ignoredColumns:
          type: array
          items:
            type: string
    LocalDate:
      type: string
      format: date
      examples:
      - 2022-03-10
    Loop:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
    OperationView:
      type: object
      properties:
        name:
          type: string
        title:
          type: string
        summary:
          type: string
        roles:
          type: array
          items:
            type: string
        takesFile:
          type: boolean
        readsOnly:
          type: boolean
        ofTable:
          type: boolean
        dailyAt:
          type: string
        parameters:
          type: array
          items:
            $ref: "#/components/schemas/ParameterView"
    OutcomeAction:
      type: object
      properties:
        title:
          type: string
        operation:
          type: string
        input:
          type: object
          additionalProperties:
            type: string
    OutcomeTable:
      type: object
      properties:
        name:
          type: string
        title:
          type: string
        columns:
          type: array
          items:
            type: string
        rows:
          type: array
          items:
            type: object
            additionalProperties: {}
        opens:
          type: string
        charted:
          type: array
          items:
            type: string
    OutcomeView:
      type: object
      properties:
        message:
          type: string
        fields:
          type: object
          additionalProperties: {}
        tables:
          type: array
          items:
            $ref: "#/components/schemas/OutcomeTable"
        actions:
          type: array
          items:
            $ref: "#/components/schemas/OutcomeAction"
    OverrideRequest:
      type: object
      properties:
        standing:
          type: string
        reason:
          type: string
    PackInfo:
      type: object
      properties:
        id:
          type: string
        title:
          type: string
        version:
          type: string
        format:
          type: string
        maxFileBytes:
          type: integer
          format: int64
        retention:
          $ref: "#/components/schemas/Retention"
        settings:
          type: object
          additionalProperties:
            type: string
    PackView:
      type: object
      properties:
        settings:
          type: object
          additionalProperties:
            type: string
        maxFileBytes:
          type: integer
          format: int64
        format:
          type: string
        id:
          type: string
        title:
          type: string
        version:
          type: string
        retention:
          $ref: "#/components/schemas/Retention"
        rules:
          type: array
          items:
            $ref: "#/components/schemas/RuleView"
    PageEntry:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
        nextCursor:
          type: string
    PageIdleRule:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/IdleRule"
        nextCursor:
          type: string
    PageLedgerRecord:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/LedgerRecord"
        nextCursor:
          type: string
    PageOperationView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/OperationView"
        nextCursor:
          type: string
    PagePackInfo:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PackInfo"
        nextCursor:
          type: string
    PageRuleCount:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/RuleCount"
        nextCursor:
          type: string
    PageSetView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SetView"
        nextCursor:
          type: string
    PageStep:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Step"
        nextCursor:
          type: string
    ParameterView:
      type: object
      properties:
        name:
          type: string
        label:
          type: string
        type:
          type: string
        required:
          type: boolean
        maxLength:
          type: integer
          format: int32
        choices:
          type: object
          additionalProperties:
            type: string
    Place:
      type: object
      properties:
        offset:
          type: integer
          format: int64
        line:
          type: integer
          format: int64
    RecordChange:
      type: object
      properties:
        record:
          type: string
        change:
          type: string
        by:
          $ref: "#/components/schemas/UUID"
        fromKey:
          type: string
        toKey:
          type: string
    RecordFilter:
      type: object
      properties:
        key:
          type: string
        submission:
          type: string
        partner:
          type: string
        pack:
          type: string
        usage:
          type: string
        kind:
          type: string
        verdict:
          type: string
        standing:
          type: string
        active:
          type: boolean
        open:
          type: boolean
    Retention:
      type: object
      properties:
        fileDays:
          type: integer
          format: int32
        recordDays:
          type: integer
          format: int32
        exchangeDays:
          type: integer
          format: int32
    RuleCount:
      type: object
      properties:
        rule:
          type: string
        severity:
          type: string
        findings:
          type: integer
          format: int64
    RuleView:
      type: object
      properties:
        id:
          type: string
        severity:
          type: string
        snip:
          type: integer
          format: int32
        summary:
          type: string
        fix:
          type: string
    SetView:
      type: object
      properties:
        id:
          type: string
        editions:
          type: array
          items:
            $ref: "#/components/schemas/StoredEdition"
    Step:
      type: object
      properties:
        at:
          $ref: "#/components/schemas/Instant"
        version:
          $ref: "#/components/schemas/LedgerRecord"
        override:
          $ref: "#/components/schemas/Decision"
        change:
          $ref: "#/components/schemas/RecordChange"
    StoredEdition:
      type: object
      properties:
        id:
          type: integer
          format: int64
        set:
          type: string
        effectiveFrom:
          $ref: "#/components/schemas/LocalDate"
        effectiveTo:
          $ref: "#/components/schemas/LocalDate"
        layout:
          type: string
        codes:
          type: integer
          format: int32
        loadedAt:
          $ref: "#/components/schemas/Instant"
    UUID:
      type: string
      format: uuid
      pattern: "[a-fA-F0-9]{8}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{12}"
    WindowView:
      type: object
      properties:
        submission:
          $ref: "#/components/schemas/UUID"
        filename:
          type: string
        format:
          type: string
        focus:
          type: integer
          format: int64
        previous:
          type: integer
          format: int64
        next:
          type: integer
          format: int64
        previousFinding:
          $ref: "#/components/schemas/Place"
        nextFinding:
          $ref: "#/components/schemas/Place"
        lines:
          type: array
          items:
            $ref: "#/components/schemas/LineView"
    Problem:
      type: object
      description: An RFC 9457 problem document. Some have further members.
      properties:
        type:
          type: string
          description: "urn:claimgate:problem: and a lasting code"
        title:
          type: string
        status:
          type: integer
        detail:
          type: string
          description: "The cause, and what to do"
      required:
      - type
      - title
      - status
      - detail
  securitySchemes:
    token:
      description: "An access token of the OIDC provider, with one of the operation's\
        \ roles"
      type: http
      scheme: bearer
      bearerFormat: JWT
paths:
  /v1/accepted-files/{submission}:
    get:
      summary: Download a submission's file with only the claims that stand as accepted
      parameters:
      - name: submission
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: The 837
          content:
            application/edi-x12:
              schema:
                type: string
                format: binary
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - accepted-files
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - service
      - token:
        - submitter
      operationId: getAcceptedFilesBySubmission
      description: "Roles: admin, analyst, service, submitter."
  /v1/audit/{service}:
    get:
      summary: "List who read or wrote patient data in this service, newest first"
      parameters:
      - name: service
        in: path
        required: true
        schema:
          type: string
      - name: action
        in: query
        schema:
          type: string
      - name: actor
        in: query
        schema:
          type: string
      - name: cursor
        in: query
        schema:
          type: string
        description: The nextCursor of the page before
      - name: from
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
        description: The most items on a page; 100 by default
      - name: partner
        in: query
        schema:
          type: string
      - name: subject
        in: query
        schema:
          type: string
      - name: to
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageEntry"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - audit
      security:
      - token:
        - admin
      - token:
        - analyst
      operationId: getAuditByService
      description: "Roles: admin, analyst."
  /v1/code-sets:
    post:
      summary: "Load an edition, sent as the body or in a multipart form"
      parameters:
      - name: dateOrder
        in: query
        schema:
          type: string
      - name: effectiveFrom
        in: query
        schema:
          type: string
      - name: effectiveTo
        in: query
        schema:
          type: string
      - name: filename
        in: query
        schema:
          type: string
      - name: replace
        in: query
        schema:
          type: string
      - name: set
        in: query
        schema:
          type: string
      requestBody:
        content:
          '*/*':
            schema:
              type: string
              format: binary
        required: true
      responses:
        "201":
          description: Loaded
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LoadedFile"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - code-sets
      security:
      - token:
        - admin
      operationId: postCodeSets
      description: "Roles: admin."
    get:
      summary: List the loaded code sets and their editions
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageSetView"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - code-sets
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getCodeSets
      description: "Roles: admin, analyst, submitter."
  /v1/code-sets/{set}:
    get:
      summary: List the editions of a code set
      parameters:
      - name: set
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SetView"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - code-sets
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getCodeSetsBySet
      description: "Roles: admin, analyst, submitter."
  /v1/code-sets/{set}/codes/{code}:
    get:
      summary: "Look up a code, as it stands on a date"
      parameters:
      - name: code
        in: path
        required: true
        schema:
          type: string
      - name: set
        in: path
        required: true
        schema:
          type: string
      - name: date
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CodeView"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - code-sets
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getCodeSetsBySetCodesByCode
      description: "Roles: admin, analyst, submitter."
  /v1/code-sets/{set}/editions/{id}:
    get:
      summary: Download an edition as CSV
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: set
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: The edition
          content:
            text/csv:
              schema:
                type: string
                format: binary
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - code-sets
      security:
      - token:
        - admin
      - token:
        - analyst
      operationId: getCodeSetsBySetEditionsById
      description: "Roles: admin, analyst."
    delete:
      summary: Delete an edition
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: set
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - code-sets
      security:
      - token:
        - admin
      operationId: deleteCodeSetsBySetEditionsById
      description: "Roles: admin."
  /v1/findings:
    get:
      summary: "List a submission's findings, in the order of the file"
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: The nextCursor of the page before
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
        description: The most items on a page; 100 by default
      - name: rule
        in: query
        schema:
          type: string
      - name: severity
        in: query
        schema:
          type: string
      - name: submission
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FindingsPage"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - findings
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getFindings
      description: "Roles: admin, analyst, submitter."
  /v1/findings/counts:
    get:
      summary: Count a submission's findings by rule
      parameters:
      - name: submission
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageRuleCount"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - findings
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getFindingsCounts
      description: "Roles: admin, analyst, submitter."
  /v1/lines:
    get:
      summary: "Show lines of a submitted file around an offset, a line or a record,\
        \ with their findings"
      parameters:
      - name: as
        in: query
        schema:
          type: string
      - name: before
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
        description: The most items on a page; 100 by default
      - name: line
        in: query
        schema:
          type: string
      - name: offset
        in: query
        schema:
          type: string
      - name: record
        in: query
        schema:
          type: string
      - name: submission
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WindowView"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - lines
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getLines
      description: "Roles: admin, analyst, submitter."
  /v1/packs:
    get:
      summary: List the packs
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagePackInfo"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - packs
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getPacks
      description: "Roles: admin, analyst, submitter."
  /v1/packs/{id}:
    get:
      summary: Describe a pack and its rules
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PackView"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - packs
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getPacksById
      description: "Roles: admin, analyst, submitter."
  /v1/packs/{id}/not-run:
    get:
      summary: "List the rules that do not run for lack of data, and what to load"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageIdleRule"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - packs
      security:
      - token:
        - admin
      - token:
        - analyst
      operationId: getPacksByIdNotRun
      description: "Roles: admin, analyst."
  /v1/packs/{id}/operations:
    get:
      summary: List the operations of a pack that the caller may call
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageOperationView"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - packs
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - service
      - token:
        - submitter
      operationId: getPacksByIdOperations
      description: "Roles: admin, analyst, service, submitter."
  /v1/packs/{id}/operations/{name}:
    post:
      summary: "Call an operation, with its values as a JSON object, or with a file\
        \ and its values in the query"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - name: usage
        in: query
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              type: object
          application/octet-stream:
            schema:
              format: binary
              type: string
        required: false
      responses:
        "200":
          description: "The outcome, or a file with a Content-Disposition"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OutcomeView"
            '*/*':
              schema:
                type: string
                format: binary
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - packs
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - service
      - token:
        - submitter
      operationId: postPacksByIdOperationsByName
      description: "Roles: admin, analyst, service, submitter."
  /v1/packs/{id}/replays:
    post:
      summary: "Judge past submissions by a draft of the pack, and list the verdicts\
        \ that would change"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: string
      - name: partner
        in: query
        schema:
          type: string
      - name: submission
        in: query
        schema:
          type: array
          items:
            type: string
      - name: to
        in: query
        schema:
          type: string
      requestBody:
        content:
          '*/*':
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: What would change
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Replay"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - packs
      security:
      - token:
        - admin
      operationId: postPacksByIdReplays
      description: "Roles: admin."
  /v1/records:
    get:
      summary: "List versions of records, oldest first"
      parameters:
      - name: active
        in: query
        schema:
          type: string
      - name: cursor
        in: query
        schema:
          type: string
        description: The nextCursor of the page before
      - name: kind
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
        description: The most items on a page; 100 by default
      - name: open
        in: query
        schema:
          type: string
      - name: pack
        in: query
        schema:
          type: string
      - name: partner
        in: query
        schema:
          type: string
      - name: standing
        in: query
        schema:
          type: string
      - name: submission
        in: query
        schema:
          type: string
      - name: usage
        in: query
        schema:
          type: string
      - name: verdict
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageLedgerRecord"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - records
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - service
      - token:
        - submitter
      operationId: getRecords
      description: "Roles: admin, analyst, service, submitter."
  /v1/records/search:
    post:
      summary: Find versions of records by the partner's own key
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: The nextCursor of the page before
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
        description: The most items on a page; 100 by default
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RecordFilter"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageLedgerRecord"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - records
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - service
      - token:
        - submitter
      operationId: postRecordsSearch
      description: "Roles: admin, analyst, service, submitter."
  /v1/records/{id}:
    get:
      summary: "Read a record and its findings, by the number that responses give\
        \ it"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LedgerRecord"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - records
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - service
      - token:
        - submitter
      operationId: getRecordsById
      description: "Roles: admin, analyst, service, submitter."
  /v1/records/{id}/history:
    get:
      summary: "List every version of a record and every override, in order"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: cursor
        in: query
        schema:
          type: string
        description: The nextCursor of the page before
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 1000
        description: The most items on a page; 100 by default
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageStep"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - records
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - service
      - token:
        - submitter
      operationId: getRecordsByIdHistory
      description: "Roles: admin, analyst, service, submitter."
  /v1/records/{id}/overrides:
    post:
      summary: "Change a record's standing, with a reason"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OverrideRequest"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LedgerRecord"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - records
      security:
      - token:
        - admin
      - token:
        - analyst
      operationId: postRecordsByIdOverrides
      description: "Roles: admin, analyst."
  /v1/validations:
    post:
      summary: "Judge a file, sent as the body or in a multipart form, and keep nothing\
        \ of it"
      parameters:
      - name: asOf
        in: query
        schema:
          type: string
      - name: filename
        in: query
        schema:
          type: string
      - name: pack
        in: query
        schema:
          type: string
      - name: snip
        in: query
        schema:
          type: string
      - name: usage
        in: query
        schema:
          type: string
      requestBody:
        content:
          '*/*':
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: The verdict and every finding
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Judgement"
        "401":
          description: "The token is missing, expired or for another audience"
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The login lacks the role or the enrollment
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        default:
          description: Any other refusal
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      tags:
      - validations
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: postValidations
      description: "Roles: admin, analyst, submitter."
info:
  title: Claimgate validation
  version: "1"
servers:
- url: http://127.0.0.1:8080
  description: Auto generated value

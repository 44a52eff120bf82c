---
openapi: 3.1.0
components:
  schemas:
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
    Closing:
      type: object
      properties:
        at:
          $ref: "#/components/schemas/Instant"
        how:
          type: string
        by:
          type: string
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
    Failure:
      type: object
      properties:
        record:
          type: string
        key:
          type: string
        kind:
          type: string
        partner:
          type: string
        pack:
          type: string
        usage:
          type: string
        submission:
          $ref: "#/components/schemas/UUID"
        filename:
          type: string
        receivedAt:
          $ref: "#/components/schemas/Instant"
        daysOpen:
          type: integer
          format: int64
        closed:
          $ref: "#/components/schemas/Closing"
        errors:
          type: array
          items:
            $ref: "#/components/schemas/Reason"
    Files:
      type: object
      properties:
        received:
          type: integer
          format: int64
        accepted:
          type: integer
          format: int64
        partiallyAccepted:
          type: integer
          format: int64
        rejected:
          type: integer
          format: int64
    Instant:
      type: string
      format: date-time
      examples:
      - 2022-03-10T16:15:50Z
    Listed:
      type: object
      properties:
        id:
          type: string
        title:
          type: string
        href:
          type: string
    LocalDate:
      type: string
      format: date
      examples:
      - 2022-03-10
    OpenFailures:
      type: object
      properties:
        records:
          type: integer
          format: int64
        medianDaysOpen:
          type: number
          format: double
        mostDaysOpen:
          type: integer
          format: int32
    PageEntry:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
        nextCursor:
          type: string
    PageListed:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Listed"
        nextCursor:
          type: string
    PageRoutedBatchView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/RoutedBatchView"
        nextCursor:
          type: string
    PageUnmatchedAnswer:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/UnmatchedAnswer"
        nextCursor:
          type: string
    Reason:
      type: object
      properties:
        rule:
          type: string
        message:
          type: string
        fix:
          type: string
    RoutedBatchView:
      type: object
      properties:
        id:
          type: string
        submission:
          $ref: "#/components/schemas/UUID"
        partner:
          type: string
        pack:
          type: string
        usage:
          type: string
        payer:
          type: string
        transaction:
          type: string
        state:
          type: string
        records:
          type: integer
          format: int64
        open:
          type: integer
          format: int64
        late:
          type: boolean
        sentAt:
          $ref: "#/components/schemas/Instant"
        dueAt:
          $ref: "#/components/schemas/Instant"
        completedAt:
          $ref: "#/components/schemas/Instant"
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
    ScorecardLine:
      type: object
      properties:
        period:
          $ref: "#/components/schemas/LocalDate"
        partner:
          type: string
        pack:
          type: string
        usage:
          type: string
        submissions:
          $ref: "#/components/schemas/Files"
        bytes:
          type: integer
          format: int64
        counts:
          $ref: "#/components/schemas/Counts"
        duplicates:
          type: integer
          format: int64
        acceptanceRate:
          type: number
        medianSecondsToAnswer:
          type: number
        timeliness:
          $ref: "#/components/schemas/Timeliness"
        openFailures:
          $ref: "#/components/schemas/OpenFailures"
        topFaults:
          type: array
          items:
            $ref: "#/components/schemas/TopFault"
    Summary:
      type: object
      properties:
        submission:
          $ref: "#/components/schemas/UUID"
        partner:
          type: string
        pack:
          type: string
        usage:
          type: string
        status:
          type: string
        size:
          type: integer
          format: int64
        counts:
          $ref: "#/components/schemas/Counts"
        rules:
          type: array
          items:
            $ref: "#/components/schemas/RuleCount"
        receivedAt:
          $ref: "#/components/schemas/Instant"
        answeredAt:
          $ref: "#/components/schemas/Instant"
    Timeliness:
      type: object
      properties:
        records:
          type: integer
          format: int64
        medianDays:
          type: number
          format: double
        withinDays:
          type: integer
          format: int32
        shareWithin:
          type: number
    TopFault:
      type: object
      properties:
        rule:
          type: string
        findings:
          type: integer
          format: int64
        submissions:
          type: integer
          format: int64
    UUID:
      type: string
      format: uuid
      pattern: "[a-fA-F0-9]{8}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{12}"
    UnmatchedAnswer:
      type: object
      properties:
        submission:
          $ref: "#/components/schemas/UUID"
        partner:
          type: string
        transaction:
          type: string
        offset:
          type: integer
          format: int64
        reason:
          type: string
        at:
          $ref: "#/components/schemas/Instant"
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
  /v1/reports:
    get:
      summary: List the reports
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageListed"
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
      - reports
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getReports
      description: "Roles: admin, analyst, submitter."
  /v1/reports/failures:
    get:
      summary: "Rejected records that are still to be mended, with their errors"
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: The nextCursor of the page before
      - name: format
        in: query
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: string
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
      - name: pack
        in: query
        schema:
          type: string
      - name: partner
        in: query
        schema:
          type: string
      - name: state
        in: query
        schema:
          type: string
      - name: to
        in: query
        schema:
          type: string
      - name: usage
        in: query
        schema:
          type: string
      responses:
        "200":
          description: "A page, or the whole report as a file"
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Failure"
                  nextCursor:
                    type: string
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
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
      - reports
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getReportsFailures
      description: "Roles: admin, analyst, submitter."
  /v1/reports/scorecard:
    get:
      summary: "Volume, acceptance, top faults, timeliness and open failures by partner\
        \ and period"
      parameters:
      - name: by
        in: query
        schema:
          type: string
      - name: cursor
        in: query
        schema:
          type: string
        description: The nextCursor of the page before
      - name: format
        in: query
        schema:
          type: string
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
      - name: pack
        in: query
        schema:
          type: string
      - name: partner
        in: query
        schema:
          type: string
      - name: period
        in: query
        schema:
          type: string
      - name: to
        in: query
        schema:
          type: string
      - name: top
        in: query
        schema:
          type: string
      - name: usage
        in: query
        schema:
          type: string
      - name: withinDays
        in: query
        schema:
          type: string
      responses:
        "200":
          description: "A page, or the whole report as a file"
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/ScorecardLine"
                  nextCursor:
                    type: string
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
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
      - reports
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getReportsScorecard
      description: "Roles: admin, analyst, submitter."
  /v1/reports/submissions/{id}:
    get:
      summary: "The figures of one submission, as it was judged"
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
                $ref: "#/components/schemas/Summary"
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
      - reports
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getReportsSubmissionsById
      description: "Roles: admin, analyst, submitter."
  /v1/routed:
    get:
      summary: "List what was routed to payers, newest first"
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
      - name: partner
        in: query
        schema:
          type: string
      - name: payer
        in: query
        schema:
          type: string
      - name: state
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
                $ref: "#/components/schemas/PageRoutedBatchView"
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
      - routed
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getRouted
      description: "Roles: admin, analyst, submitter."
  /v1/routed/unmatched:
    get:
      summary: "List payers' answers that went to no submitter, newest first"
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
      - name: partner
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageUnmatchedAnswer"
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
      - routed
      security:
      - token:
        - admin
      - token:
        - analyst
      operationId: getRoutedUnmatched
      description: "Roles: admin, analyst."
info:
  title: Claimgate reporting
  version: "1"
servers:
- url: http://127.0.0.1:8080
  description: Auto generated value

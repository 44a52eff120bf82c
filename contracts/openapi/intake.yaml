---
openapi: 3.1.0
components:
  schemas:
    AllowedAddresses:
      type: object
      properties:
        urls:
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
    Choice:
      type: object
      properties:
        id:
          type: string
        title:
          type: string
    ChosenPreferences:
      type: object
      properties:
        chosen:
          type: object
          additionalProperties:
            type: array
            items:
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
    Credentials:
      type: object
      properties:
        partner:
          type: string
        clientId:
          type: string
        clientSecret:
          type: string
        tokenUrl:
          type: string
        created:
          type: boolean
    Enrollment:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        clients:
          type: array
          items:
            type: string
        senderIds:
          type: array
          items:
            type: string
        packs:
          type: array
          items:
            type: string
        usages:
          type: array
          items:
            type: string
        permissions:
          type: array
          items:
            type: string
        providers:
          type: array
          items:
            type: string
        requestsPerSecond:
          type: integer
          format: int32
        testOnly:
          type: array
          items:
            type: string
    Failure:
      type: object
      properties:
        stage:
          type: string
        reason:
          type: string
    Instant:
      type: string
      format: date-time
      examples:
      - 2022-03-10T16:15:50Z
    MailboxItem:
      type: object
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        name:
          type: string
        kind:
          type: string
        href:
          type: string
        mediaType:
          type: string
        size:
          type: integer
          format: int64
        sha256:
          type: string
        submission:
          $ref: "#/components/schemas/UUID"
        usage:
          type: string
        partner:
          type: string
        pack:
          type: string
        dueAt:
          $ref: "#/components/schemas/Instant"
        deliveredAt:
          $ref: "#/components/schemas/Instant"
        bundle:
          $ref: "#/components/schemas/UUID"
        collectedAt:
          $ref: "#/components/schemas/Instant"
        archiveAt:
          $ref: "#/components/schemas/Instant"
    NewPassword:
      type: object
      properties:
        password:
          type: string
    PageEntry:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
        nextCursor:
          type: string
    PageMailboxItem:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/MailboxItem"
        nextCursor:
          type: string
    PagePartner:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Partner"
        nextCursor:
          type: string
    PageSubmissionView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SubmissionView"
        nextCursor:
          type: string
    PageWebhookCall:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/WebhookCall"
        nextCursor:
          type: string
    Partner:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        clients:
          type: array
          uniqueItems: true
          items:
            type: string
        senderIds:
          type: array
          uniqueItems: true
          items:
            type: string
        packs:
          type: array
          uniqueItems: true
          items:
            type: string
        usages:
          type: array
          uniqueItems: true
          items:
            $ref: "#/components/schemas/Usage"
        permissions:
          type: array
          uniqueItems: true
          items:
            type: string
        providers:
          type: array
          uniqueItems: true
          items:
            type: string
        requestsPerSecond:
          type: integer
          format: int32
        testOnly:
          type: array
          uniqueItems: true
          items:
            type: string
    Preference:
      type: object
      properties:
        id:
          type: string
        title:
          type: string
        section:
          type: string
        choices:
          type: array
          items:
            $ref: "#/components/schemas/Choice"
        defaults:
          type: array
          items:
            type: string
        several:
          type: boolean
        required:
          type: boolean
    PreferencesView:
      type: object
      properties:
        pack:
          type: string
        timeZone:
          type: string
        offered:
          type: array
          items:
            $ref: "#/components/schemas/Preference"
        chosen:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
    PublicKeys:
      type: object
      properties:
        keys:
          type: array
          items:
            type: string
    Receipt:
      type: object
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        status:
          type: string
        href:
          type: string
        repeated:
          type: boolean
    Restoring:
      type: object
      properties:
        ids:
          type: array
          items:
            type: string
            format: uuid
            pattern: "[a-fA-F0-9]{8}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{12}"
        zip:
          type: boolean
    SftpAddress:
      type: object
      properties:
        host:
          type: string
        port:
          type: integer
          format: int32
        fingerprints:
          type: array
          items:
            type: string
    SftpKey:
      type: object
      properties:
        line:
          type: string
        fingerprint:
          type: string
    SftpUser:
      type: object
      properties:
        username:
          type: string
        pack:
          type: string
        inbound:
          type: array
          items:
            type: string
        outbound:
          type: string
    SftpView:
      type: object
      properties:
        server:
          $ref: "#/components/schemas/SftpAddress"
        users:
          type: array
          items:
            $ref: "#/components/schemas/SftpUser"
        passwordSetAt:
          $ref: "#/components/schemas/Instant"
        lockedUntil:
          $ref: "#/components/schemas/Instant"
        keys:
          type: array
          items:
            $ref: "#/components/schemas/SftpKey"
    SubmissionView:
      type: object
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        status:
          type: string
        counts:
          $ref: "#/components/schemas/Counts"
        failure:
          $ref: "#/components/schemas/Failure"
        waiting:
          $ref: "#/components/schemas/Waiting"
        responses:
          type: array
          items:
            $ref: "#/components/schemas/MailboxItem"
        partner:
          type: string
        pack:
          type: string
        packVersion:
          type: string
        reprocesses:
          $ref: "#/components/schemas/UUID"
        usage:
          type: string
        filename:
          type: string
        size:
          type: integer
          format: int64
        sha256:
          type: string
        receivedAt:
          $ref: "#/components/schemas/Instant"
        completedAt:
          $ref: "#/components/schemas/Instant"
        purgedAt:
          $ref: "#/components/schemas/Instant"
    UUID:
      type: string
      format: uuid
      pattern: "[a-fA-F0-9]{8}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{12}"
    Usage:
      type: string
      enum:
      - test
      - production
    Waiting:
      type: object
      properties:
        code:
          type: string
        reason:
          type: string
    WebhookCall:
      type: object
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        type:
          type: string
        createdAt:
          $ref: "#/components/schemas/Instant"
        attempts:
          type: integer
          format: int32
        outcome:
          type: string
        deliveredAt:
          $ref: "#/components/schemas/Instant"
        nextAttemptAt:
          $ref: "#/components/schemas/Instant"
    WebhookChoice:
      type: object
      properties:
        url:
          type: string
    WebhookView:
      type: object
      properties:
        allowed:
          type: array
          items:
            type: string
        url:
          type: string
        secret:
          type: string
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
  /core/batch:
    get:
      summary: Read the WSDL of CORE batch
      responses:
        "200":
          description: The WSDL
          content:
            text/xml:
              schema:
                type: string
                format: binary
      tags:
      - core
      operationId: getCoreBatch
    post:
      summary: "Send a file, or fetch or acknowledge its responses, in a CORE envelope,\
        \ SOAP or MIME"
      description: "Roles: submitter, by a bearer token or by the client's id and\
        \ secret in the envelope."
      parameters:
      - name: filename
        in: query
        schema:
          type: string
      - name: pack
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
          description: An envelope of the same kind
          content:
            application/soap+xml:
              schema:
                type: string
                format: binary
            multipart/related:
              schema:
                type: string
                format: binary
            multipart/form-data:
              schema:
                type: string
                format: binary
        "400":
          description: Bad Request
      tags:
      - core
      operationId: postCoreBatch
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
  /v1/mailbox:
    get:
      summary: "List responses, oldest first"
      parameters:
      - name: archived
        in: query
        schema:
          type: string
      - name: collected
        in: query
        schema:
          type: string
      - name: cursor
        in: query
        schema:
          type: string
        description: The nextCursor of the page before
      - name: filename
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
      - name: partner
        in: query
        schema:
          type: string
      - name: submission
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
                $ref: "#/components/schemas/PageMailboxItem"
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
      - mailbox
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getMailbox
      description: "Roles: admin, analyst, submitter."
  /v1/mailbox/restorations:
    post:
      summary: Bring archived or collected responses back into the mailbox
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Restoring"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageMailboxItem"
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
      - mailbox
      security:
      - token:
        - admin
      - token:
        - submitter
      operationId: postMailboxRestorations
      description: "Roles: admin, submitter."
  /v1/mailbox/{id}:
    get:
      summary: Download a response
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: "The response, in the media type that its item names"
          content:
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
      - mailbox
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getMailboxById
      description: "Roles: admin, analyst, submitter."
  /v1/mailbox/{id}/collected:
    delete:
      summary: Mark a response as not collected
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
                $ref: "#/components/schemas/MailboxItem"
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
      - mailbox
      security:
      - token:
        - admin
      - token:
        - submitter
      operationId: deleteMailboxByIdCollected
      description: "Roles: admin, submitter."
    put:
      summary: Mark a response as collected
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
                $ref: "#/components/schemas/MailboxItem"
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
      - mailbox
      security:
      - token:
        - admin
      - token:
        - submitter
      operationId: putMailboxByIdCollected
      description: "Roles: admin, submitter."
  /v1/partners:
    get:
      summary: List the partners that the caller may see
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
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagePartner"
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
      - partners
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getPartners
      description: "Roles: admin, analyst, submitter."
  /v1/partners/{id}:
    get:
      summary: Read a partner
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
                $ref: "#/components/schemas/Partner"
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
      - partners
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getPartnersById
      description: "Roles: admin, analyst, submitter."
    put:
      summary: "Enroll a partner, or replace its enrollment"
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
              $ref: "#/components/schemas/Enrollment"
        required: true
      responses:
        "201":
          description: Enrolled
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Partner"
        "200":
          description: Replaced
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Partner"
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
      - partners
      security:
      - token:
        - admin
      operationId: putPartnersById
      description: "Roles: admin."
  /v1/partners/{id}/credentials:
    post:
      summary: Create a partner's OIDC client or replace its secret; the secret is
        shown only here
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: client
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Credentials"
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
      - partners
      security:
      - token:
        - admin
      operationId: postPartnersByIdCredentials
      description: "Roles: admin."
  /v1/partners/{id}/preferences:
    delete:
      summary: Put a partner's preferences back to the pack's defaults
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: pack
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PreferencesView"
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
      - partners
      security:
      - token:
        - admin
      - token:
        - submitter
      operationId: deletePartnersByIdPreferences
      description: "Roles: admin, submitter."
    put:
      summary: Replace a partner's preferences
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: pack
        in: query
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChosenPreferences"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PreferencesView"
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
      - partners
      security:
      - token:
        - admin
      - token:
        - submitter
      operationId: putPartnersByIdPreferences
      description: "Roles: admin, submitter."
    get:
      summary: "Read a partner's preferences, and what it can choose"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: pack
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PreferencesView"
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
      - partners
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getPartnersByIdPreferences
      description: "Roles: admin, analyst, submitter."
  /v1/partners/{id}/sftp:
    get:
      summary: Read where and how a partner logs in to SFTP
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
                $ref: "#/components/schemas/SftpView"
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
      - partners
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getPartnersByIdSftp
      description: "Roles: admin, analyst, submitter."
  /v1/partners/{id}/sftp/keys:
    put:
      summary: Replace a partner's public keys for SFTP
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
              $ref: "#/components/schemas/PublicKeys"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SftpView"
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
      - partners
      security:
      - token:
        - admin
      - token:
        - submitter
      operationId: putPartnersByIdSftpKeys
      description: "Roles: admin, submitter."
  /v1/partners/{id}/sftp/lock:
    delete:
      summary: End the lock-out of a partner's SFTP password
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
                $ref: "#/components/schemas/SftpView"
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
      - partners
      security:
      - token:
        - admin
      - token:
        - submitter
      operationId: deletePartnersByIdSftpLock
      description: "Roles: admin, submitter."
  /v1/partners/{id}/sftp/password:
    put:
      summary: "Set a partner's SFTP password, and end any lock-out"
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
              $ref: "#/components/schemas/NewPassword"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SftpView"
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
      - partners
      security:
      - token:
        - admin
      - token:
        - submitter
      operationId: putPartnersByIdSftpPassword
      description: "Roles: admin, submitter."
    delete:
      summary: "Remove a partner's SFTP password, so that only its keys work"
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
                $ref: "#/components/schemas/SftpView"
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
      - partners
      security:
      - token:
        - admin
      - token:
        - submitter
      operationId: deletePartnersByIdSftpPassword
      description: "Roles: admin, submitter."
  /v1/partners/{id}/webhook:
    put:
      summary: "Set a partner's webhook, with a new signing secret"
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
              $ref: "#/components/schemas/WebhookChoice"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WebhookView"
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
      - partners
      security:
      - token:
        - admin
      - token:
        - submitter
      operationId: putPartnersByIdWebhook
      description: "Roles: admin, submitter."
    delete:
      summary: "Remove a partner's webhook, and give up the calls that wait"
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
                $ref: "#/components/schemas/WebhookView"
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
      - partners
      security:
      - token:
        - admin
      - token:
        - submitter
      operationId: deletePartnersByIdWebhook
      description: "Roles: admin, submitter."
    get:
      summary: "Read a partner's webhook, and the addresses that it may use"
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
                $ref: "#/components/schemas/WebhookView"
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
      - partners
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getPartnersByIdWebhook
      description: "Roles: admin, analyst, submitter."
  /v1/partners/{id}/webhook/allowed:
    put:
      summary: Replace the addresses that a partner's webhook may have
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
              $ref: "#/components/schemas/AllowedAddresses"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WebhookView"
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
      - partners
      security:
      - token:
        - admin
      operationId: putPartnersByIdWebhookAllowed
      description: "Roles: admin."
  /v1/partners/{id}/webhook/calls:
    get:
      summary: "List the calls of a partner's webhook, newest first"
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
                $ref: "#/components/schemas/PageWebhookCall"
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
      - partners
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getPartnersByIdWebhookCalls
      description: "Roles: admin, analyst, submitter."
  /v1/submissions:
    post:
      summary: "Send a file, as the body or in a multipart form"
      parameters:
      - name: filename
        in: query
        schema:
          type: string
      - name: pack
        in: query
        schema:
          type: string
      - name: usage
        in: query
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            schema:
              format: binary
              type: string
        required: true
      responses:
        "202":
          description: The file is stored and will be judged
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Receipt"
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
      - submissions
      security:
      - token:
        - submitter
      operationId: postSubmissions
      description: "Roles: submitter."
    get:
      summary: "List submissions, newest first"
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: The nextCursor of the page before
      - name: filename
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
      - name: status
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
                $ref: "#/components/schemas/PageSubmissionView"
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
      - submissions
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getSubmissions
      description: "Roles: admin, analyst, submitter."
  /v1/submissions/{id}:
    get:
      summary: "Read a submission, waiting up to the given seconds for its verdict"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: wait
        in: query
        schema:
          type: integer
        description: Seconds to wait for the work to end
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SubmissionView"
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
      - submissions
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getSubmissionsById
      description: "Roles: admin, analyst, submitter."
  /v1/submissions/{id}/content:
    get:
      summary: "Download the file as it was sent, or one range of its bytes"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: Range
        in: header
        schema:
          type: string
      responses:
        "200":
          description: The file
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
        "206":
          description: The range
          content:
            application/octet-stream:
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
      - submissions
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getSubmissionsByIdContent
      description: "Roles: admin, analyst, submitter."
  /v1/submissions/{id}/reprocessing:
    post:
      summary: "Judge a submission's open failures and held records again, as a new\
        \ submission"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "202":
          description: The new submission will be judged
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Receipt"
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
      - submissions
      security:
      - token:
        - admin
      - token:
        - analyst
      operationId: postSubmissionsByIdReprocessing
      description: "Roles: admin, analyst."
  /v1/submissions/{id}/retry:
    post:
      summary: Run a failed submission again
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "202":
          description: Its parked jobs will run again
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SubmissionView"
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
      - submissions
      security:
      - token:
        - admin
      operationId: postSubmissionsByIdRetry
      description: "Roles: admin."
info:
  title: Claimgate intake
  version: "1"
servers:
- url: http://127.0.0.1:8080
  description: Auto generated value

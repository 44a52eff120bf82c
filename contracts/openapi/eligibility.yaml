---
openapi: 3.1.0
components:
  schemas:
    Address:
      type: object
      properties:
        line1:
          type: string
        line2:
          type: string
        city:
          type: string
        state:
          type: string
        postalCode:
          type: string
    AmountMet:
      type: object
      properties:
        year:
          type: integer
          format: int32
        serviceType:
          type: string
        kind:
          $ref: "#/components/schemas/Kind"
        network:
          $ref: "#/components/schemas/Network"
        amount:
          type: number
    AskingProvider:
      type: object
      properties:
        npi:
          type: string
        taxId:
          type: string
        id:
          type: string
        name:
          type: string
        firstName:
          type: string
        lastName:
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
    Benefit:
      type: object
      properties:
        serviceType:
          type: string
        kind:
          $ref: "#/components/schemas/Kind"
        level:
          $ref: "#/components/schemas/Level"
        network:
          $ref: "#/components/schemas/Network"
        amount:
          type: number
    BenefitInformation:
      type: object
      properties:
        code:
          type: string
        name:
          type: string
        coverageLevelCode:
          type: string
        coverageLevel:
          type: string
        serviceTypeCodes:
          type: array
          items:
            type: string
        serviceTypes:
          type: array
          items:
            type: string
        insuranceTypeCode:
          type: string
        insuranceType:
          type: string
        planCoverage:
          type: string
        timeQualifierCode:
          type: string
        timeQualifier:
          type: string
        benefitAmount:
          type: string
        benefitPercent:
          type: string
        quantityQualifierCode:
          type: string
        quantityQualifier:
          type: string
        benefitQuantity:
          type: string
        authOrCertIndicator:
          type: string
        inPlanNetworkIndicatorCode:
          type: string
        inPlanNetworkIndicator:
          type: string
        additionalInformation:
          type: array
          items:
            $ref: "#/components/schemas/Remark"
        benefitsDateInformation:
          type: object
          additionalProperties:
            type: string
        benefitsRelatedEntities:
          type: array
          items:
            $ref: "#/components/schemas/ChangeParty"
    BenefitTerm:
      type: object
      properties:
        kind:
          $ref: "#/components/schemas/WordedCode"
        serviceTypes:
          type: array
          items:
            $ref: "#/components/schemas/WordedCode"
        procedureCode:
          type: string
        coverageLevel:
          $ref: "#/components/schemas/WordedCode"
        insuranceType:
          $ref: "#/components/schemas/WordedCode"
        plan:
          type: string
        period:
          $ref: "#/components/schemas/WordedCode"
        amount:
          type: number
        share:
          type: number
        quantity:
          type: number
        quantityUnit:
          $ref: "#/components/schemas/WordedCode"
        needsAuthorization:
          type: boolean
        network:
          $ref: "#/components/schemas/WordedCode"
        dates:
          type: array
          items:
            $ref: "#/components/schemas/Dated"
        references:
          type: array
          items:
            $ref: "#/components/schemas/Reference"
        messages:
          type: array
          items:
            type: string
        contacts:
          type: array
          items:
            $ref: "#/components/schemas/Entity"
    ChangeAddress:
      type: object
      properties:
        address1:
          type: string
        address2:
          type: string
        city:
          type: string
        state:
          type: string
        postalCode:
          type: string
    ChangeClaim:
      type: object
      properties:
        claimStatus:
          $ref: "#/components/schemas/ChangeStatus"
        serviceDetails:
          type: array
          items:
            $ref: "#/components/schemas/ServiceDetail"
    ChangeClaimStatusRequest:
      type: object
      properties:
        controlNumber:
          type: string
        tradingPartnerServiceId:
          type: string
        providers:
          type: array
          items:
            $ref: "#/components/schemas/ChangeParty"
        subscriber:
          $ref: "#/components/schemas/ChangeParty"
        dependent:
          $ref: "#/components/schemas/ChangeParty"
        encounter:
          $ref: "#/components/schemas/ClaimEncounter"
        serviceLineInformation:
          $ref: "#/components/schemas/ChangeLine"
        serviceLinesInformation:
          type: array
          items:
            $ref: "#/components/schemas/ChangeLine"
    ChangeClaimStatusResponse:
      type: object
      properties:
        meta:
          $ref: "#/components/schemas/ChangeMeta"
        controlNumber:
          type: string
        reassociationKey:
          type: string
        tradingPartnerServiceId:
          type: string
        payer:
          $ref: "#/components/schemas/ChangeParty"
        providers:
          type: array
          items:
            $ref: "#/components/schemas/ChangeParty"
        subscriber:
          $ref: "#/components/schemas/ChangeParty"
        dependent:
          $ref: "#/components/schemas/ChangeParty"
        claims:
          type: array
          items:
            $ref: "#/components/schemas/ChangeClaim"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/ChangeError"
        x12:
          type: string
    ChangeEligibilityRequest:
      type: object
      properties:
        controlNumber:
          type: string
        tradingPartnerServiceId:
          type: string
        provider:
          $ref: "#/components/schemas/ChangeParty"
        subscriber:
          $ref: "#/components/schemas/ChangeParty"
        dependents:
          type: array
          items:
            $ref: "#/components/schemas/ChangeParty"
        encounter:
          $ref: "#/components/schemas/EligibilityEncounter"
        range:
          type: boolean
    ChangeEligibilityResponse:
      type: object
      properties:
        meta:
          $ref: "#/components/schemas/ChangeMeta"
        id:
          type: string
        controlNumber:
          type: string
        reassociationKey:
          type: string
        tradingPartnerServiceId:
          type: string
        provider:
          $ref: "#/components/schemas/ChangeParty"
        subscriber:
          $ref: "#/components/schemas/ChangeParty"
        subscriberTraceNumbers:
          type: array
          items:
            $ref: "#/components/schemas/TraceNumber"
        dependents:
          type: array
          items:
            $ref: "#/components/schemas/ChangeParty"
        payer:
          $ref: "#/components/schemas/ChangeParty"
        planInformation:
          type: object
          additionalProperties:
            type: string
        planDateInformation:
          type: object
          additionalProperties:
            type: string
        planStatus:
          type: array
          items:
            $ref: "#/components/schemas/PlanStatus"
        benefitsInformation:
          type: array
          items:
            $ref: "#/components/schemas/BenefitInformation"
        errors:
          type: array
          items:
            $ref: "#/components/schemas/ChangeError"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/ChangeError"
        x12:
          type: string
    ChangeError:
      type: object
      properties:
        field:
          type: string
        code:
          type: string
        description:
          type: string
        followupAction:
          type: string
        location:
          type: string
        possibleResolutions:
          type: string
    ChangeLine:
      type: object
      properties:
        productOrServiceIDQualifier:
          type: string
        procedureCode:
          type: string
        procedureModifiers:
          type: array
          items:
            type: string
        revenueCode:
          type: string
        lineItemChargeAmount:
          type: string
        unitsOfServiceCount:
          type: string
        serviceLineDate:
          type: string
        lineItemControlNumber:
          type: string
    ChangeMeta:
      type: object
      properties:
        traceId:
          type: string
        applicationMode:
          type: string
        senderId:
          type: string
        submitterId:
          type: string
    ChangeParty:
      type: object
      properties:
        entityIdentifier:
          type: string
        entityType:
          type: string
        providerType:
          type: string
        name:
          type: string
        organizationName:
          type: string
        providerName:
          type: string
        firstName:
          type: string
        middleName:
          type: string
        lastName:
          type: string
        memberId:
          type: string
        npi:
          type: string
        taxId:
          type: string
        serviceProviderNumber:
          type: string
        payorIdentification:
          type: string
        dateOfBirth:
          type: string
        gender:
          type: string
        groupNumber:
          type: string
        address:
          $ref: "#/components/schemas/ChangeAddress"
        aaaErrors:
          type: array
          items:
            $ref: "#/components/schemas/ChangeError"
    ChangeService:
      type: object
      properties:
        serviceIdQualifierCode:
          type: string
        procedureId:
          type: string
        submittedAmount:
          type: string
        amountPaid:
          type: string
        revenueCode:
          type: string
        submittedUnits:
          type: string
    ChangeStatus:
      type: object
      properties:
        statusCategoryCode:
          type: string
        statusCategoryCodeValue:
          type: string
        statusCode:
          type: string
        statusCodeValue:
          type: string
        entityCode:
          type: string
        entity:
          type: string
        effectiveDate:
          type: string
        submittedAmount:
          type: string
        amountPaid:
          type: string
        paidDate:
          type: string
        checkIssueDate:
          type: string
        checkNumber:
          type: string
        trackingNumber:
          type: string
        tradingPartnerClaimNumber:
          type: string
        patientAccountNumber:
          type: string
        clearingHouseClaimNumber:
          type: string
        claimServiceDate:
          type: string
    Changes:
      type: object
      properties:
        added:
          type: integer
          format: int64
        changed:
          type: integer
          format: int64
        unchanged:
          type: integer
          format: int64
    ClaimEncounter:
      type: object
      properties:
        beginningDateOfService:
          type: string
        endDateOfService:
          type: string
        trackingNumber:
          type: string
        tradingPartnerClaimNumber:
          type: string
        patientAccountNumber:
          type: string
        clearingHouseClaimNumber:
          type: string
        submittedAmount:
          type: string
        billingType:
          type: string
    ClaimStatus:
      type: object
      properties:
        state:
          $ref: "#/components/schemas/State"
        date:
          $ref: "#/components/schemas/LocalDate"
        codes:
          type: array
          items:
            $ref: "#/components/schemas/Code"
    ClaimStatusAnswer:
      type: object
      properties:
        status:
          type: string
        errors:
          type: array
          items:
            $ref: "#/components/schemas/StatusDetail"
        claims:
          type: array
          items:
            $ref: "#/components/schemas/FoundClaim"
        subscriber:
          $ref: "#/components/schemas/Entity"
        dependent:
          $ref: "#/components/schemas/Entity"
        provider:
          $ref: "#/components/schemas/Entity"
        payer:
          $ref: "#/components/schemas/Entity"
        trace:
          type: string
        findings:
          type: array
          items:
            $ref: "#/components/schemas/FieldError"
        warnings:
          type: array
          items:
            type: string
        x12:
          type: string
    ClaimStatusRequest:
      type: object
      properties:
        subscriber:
          $ref: "#/components/schemas/Person"
        dependent:
          $ref: "#/components/schemas/Person"
        provider:
          $ref: "#/components/schemas/AskingProvider"
        claimNumber:
          type: string
        patientAccount:
          type: string
        clearinghouseNumber:
          type: string
        billType:
          type: string
        date:
          $ref: "#/components/schemas/LocalDate"
        endDate:
          $ref: "#/components/schemas/LocalDate"
        amount:
          type: number
        lines:
          type: array
          items:
            $ref: "#/components/schemas/LineQuery"
        trace:
          type: string
        payerId:
          type: string
        usage:
          type: string
    ClaimView:
      type: object
      properties:
        charge:
          type: number
        patientAccount:
          type: string
        billType:
          type: string
        payerClaimNumber:
          type: string
        patient:
          $ref: "#/components/schemas/Patient"
        providerIds:
          type: array
          items:
            type: string
        serviceFrom:
          $ref: "#/components/schemas/LocalDate"
        payment:
          $ref: "#/components/schemas/Payment"
        serviceTo:
          $ref: "#/components/schemas/LocalDate"
        lines:
          type: array
          items:
            $ref: "#/components/schemas/Line"
        claimNumber:
          type: string
        memberId:
          type: string
        status:
          $ref: "#/components/schemas/ClaimStatus"
        submission:
          $ref: "#/components/schemas/UUID"
        partner:
          type: string
        usage:
          type: string
    Code:
      type: object
      properties:
        category:
          type: string
        status:
          type: string
        entity:
          type: string
    ControlNumbers:
      type: object
      properties:
        interchange:
          type: string
        group:
          type: string
        set:
          type: string
        response:
          type: string
    CoreAddress:
      type: object
      properties:
        url:
          type: string
        username:
          type: string
        password:
          type: string
    Coverage:
      type: object
      properties:
        plan:
          type: string
        start:
          $ref: "#/components/schemas/LocalDate"
        end:
          $ref: "#/components/schemas/LocalDate"
    Dated:
      type: object
      properties:
        kind:
          $ref: "#/components/schemas/WordedCode"
        date:
          $ref: "#/components/schemas/LocalDate"
        endDate:
          $ref: "#/components/schemas/LocalDate"
    EligibilityAnswer:
      type: object
      properties:
        status:
          type: string
        plan:
          type: string
        errors:
          type: array
          items:
            $ref: "#/components/schemas/Rejection"
        subscriber:
          $ref: "#/components/schemas/Entity"
        dependent:
          $ref: "#/components/schemas/Entity"
        dates:
          type: array
          items:
            $ref: "#/components/schemas/Dated"
        references:
          type: array
          items:
            $ref: "#/components/schemas/Reference"
        benefits:
          type: array
          items:
            $ref: "#/components/schemas/BenefitTerm"
        provider:
          $ref: "#/components/schemas/Entity"
        payer:
          $ref: "#/components/schemas/Entity"
        trace:
          type: string
        findings:
          type: array
          items:
            $ref: "#/components/schemas/FieldError"
        warnings:
          type: array
          items:
            type: string
        x12:
          type: string
    EligibilityEncounter:
      type: object
      properties:
        serviceTypeCodes:
          type: array
          items:
            type: string
        dateOfService:
          type: string
        beginningDateOfService:
          type: string
        endDateOfService:
          type: string
        procedureCode:
          type: string
        productOrServiceIDQualifier:
          type: string
    EligibilityRequest:
      type: object
      properties:
        subscriber:
          $ref: "#/components/schemas/Person"
        dependent:
          $ref: "#/components/schemas/Person"
        provider:
          $ref: "#/components/schemas/AskingProvider"
        serviceTypes:
          type: array
          items:
            type: string
        procedureCode:
          type: string
        procedureCodeList:
          type: string
        date:
          $ref: "#/components/schemas/LocalDate"
        endDate:
          $ref: "#/components/schemas/LocalDate"
        patientAccount:
          type: string
        trace:
          type: string
        payerId:
          type: string
        usage:
          type: string
    Entity:
      type: object
      properties:
        role:
          $ref: "#/components/schemas/WordedCode"
        name:
          type: string
        firstName:
          type: string
        middleName:
          type: string
        lastName:
          type: string
        memberId:
          type: string
        npi:
          type: string
        taxId:
          type: string
        id:
          type: string
        birthDate:
          $ref: "#/components/schemas/LocalDate"
        gender:
          type: string
        groupNumber:
          type: string
        address:
          $ref: "#/components/schemas/PostalAddress"
    Exchange:
      type: object
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        receivedAt:
          $ref: "#/components/schemas/Instant"
        answeredAt:
          $ref: "#/components/schemas/Instant"
        partner:
          type: string
        actor:
          type: string
        pack:
          type: string
        kind:
          type: string
        channel:
          type: string
        usage:
          type: string
        outcome:
          type: string
        responseKind:
          type: string
        controlNumbers:
          $ref: "#/components/schemas/ControlNumbers"
    FieldError:
      type: object
      properties:
        field:
          type: string
        message:
          type: string
        fix:
          type: string
        rule:
          type: string
        severity:
          type: string
    Found:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/MemberDetails"
        more:
          type: boolean
    FoundClaim:
      type: object
      properties:
        status:
          type: string
        details:
          type: array
          items:
            $ref: "#/components/schemas/StatusDetail"
        claimNumber:
          type: string
        patientAccount:
          type: string
        clearinghouseNumber:
          type: string
        date:
          $ref: "#/components/schemas/LocalDate"
        endDate:
          $ref: "#/components/schemas/LocalDate"
        amount:
          type: number
        paid:
          type: number
        decisionDate:
          $ref: "#/components/schemas/LocalDate"
        paymentDate:
          $ref: "#/components/schemas/LocalDate"
        paymentNumber:
          type: string
        lines:
          type: array
          items:
            $ref: "#/components/schemas/FoundLine"
    FoundLine:
      type: object
      properties:
        status:
          type: string
        details:
          type: array
          items:
            $ref: "#/components/schemas/StatusDetail"
        procedureCode:
          type: string
        procedureCodeList:
          type: string
        modifiers:
          type: array
          items:
            type: string
        revenueCode:
          type: string
        amount:
          type: number
        paid:
          type: number
        units:
          type: number
        date:
          $ref: "#/components/schemas/LocalDate"
        endDate:
          $ref: "#/components/schemas/LocalDate"
        controlNumber:
          type: string
    ImportView:
      type: object
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        href:
          type: string
        status:
          type: string
        rows:
          type: integer
          format: int64
        counts:
          $ref: "#/components/schemas/Changes"
        detail:
          type: string
        badRows:
          type: integer
          format: int64
        errors:
          type: array
          items:
            $ref: "#/components/schemas/RowError"
        ignoredColumns:
          type: array
          items:
            type: string
        startedBy:
          type: string
        startedAt:
          $ref: "#/components/schemas/Instant"
        finishedAt:
          $ref: "#/components/schemas/Instant"
    Instant:
      type: string
      format: date-time
      examples:
      - 2022-03-10T16:15:50Z
    Kind:
      type: string
      enum:
      - covered
      - not-covered
      - copay
      - coinsurance
      - deductible
      - out-of-pocket
    Latency:
      type: object
      properties:
        period:
          type: string
        exchanges:
          type: integer
          format: int64
        within20Seconds:
          type: integer
          format: int64
        share:
          type: number
        milliseconds:
          $ref: "#/components/schemas/Percentiles"
    Level:
      type: string
      enum:
      - individual
      - family
    Line:
      type: object
      properties:
        controlNumber:
          type: string
        procedureList:
          type: string
        procedure:
          type: string
        modifiers:
          type: array
          items:
            type: string
        revenueCode:
          type: string
        prescriptionNumber:
          type: string
        units:
          type: number
        serviceFrom:
          $ref: "#/components/schemas/LocalDate"
        serviceTo:
          $ref: "#/components/schemas/LocalDate"
        charge:
          type: number
        paid:
          type: number
        status:
          $ref: "#/components/schemas/ClaimStatus"
    LineQuery:
      type: object
      properties:
        procedureCode:
          type: string
        procedureCodeList:
          type: string
        modifiers:
          type: array
          items:
            type: string
        revenueCode:
          type: string
        amount:
          type: number
        units:
          type: number
        date:
          $ref: "#/components/schemas/LocalDate"
        endDate:
          $ref: "#/components/schemas/LocalDate"
        controlNumber:
          type: string
    LineUpdate:
      type: object
      properties:
        line:
          type: integer
          format: int32
        controlNumber:
          type: string
        status:
          $ref: "#/components/schemas/State"
        codes:
          type: array
          items:
            $ref: "#/components/schemas/Code"
        paid:
          type: number
    ListedPayer:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        shortName:
          type: string
        transactions:
          type: array
          items:
            type: string
        realTime:
          type: boolean
    LocalDate:
      type: string
      format: date
      examples:
      - 2022-03-10
    MemberDetails:
      type: object
      properties:
        memberId:
          type: string
        subscriberId:
          type: string
        lastName:
          type: string
        firstName:
          type: string
        middleName:
          type: string
        suffix:
          type: string
        birthDate:
          $ref: "#/components/schemas/LocalDate"
        gender:
          type: string
        relationship:
          type: string
        groupNumber:
          type: string
        address:
          $ref: "#/components/schemas/Address"
        coverages:
          type: array
          items:
            $ref: "#/components/schemas/Coverage"
        amountsMet:
          type: array
          items:
            $ref: "#/components/schemas/AmountMet"
        familyAmountsMet:
          type: array
          items:
            $ref: "#/components/schemas/AmountMet"
        premiumPaidThrough:
          $ref: "#/components/schemas/LocalDate"
        attributes:
          type: object
          additionalProperties:
            type: string
        dependents:
          type: array
          items:
            $ref: "#/components/schemas/MemberDetails"
    Network:
      type: string
      enum:
      - in
      - out
      - both
    PageEntry:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
        nextCursor:
          type: string
    PageExchange:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Exchange"
        nextCursor:
          type: string
    PageImportView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ImportView"
        nextCursor:
          type: string
    PageLatency:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Latency"
        nextCursor:
          type: string
    PageListedPayer:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ListedPayer"
        nextCursor:
          type: string
    PageMemberDetails:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/MemberDetails"
        nextCursor:
          type: string
    PagePlan:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Plan"
        nextCursor:
          type: string
    PageProvider:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Provider"
        nextCursor:
          type: string
    PageResponseTimes:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ResponseTimes"
        nextCursor:
          type: string
    Patient:
      type: object
      properties:
        lastName:
          type: string
        firstName:
          type: string
        birthDate:
          $ref: "#/components/schemas/LocalDate"
    PayerDetails:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        shortName:
          type: string
        partner:
          type: string
        transactions:
          type: array
          items:
            type: string
        acknowledgesOnly:
          type: boolean
        realTime:
          $ref: "#/components/schemas/CoreAddress"
    Payment:
      type: object
      properties:
        amount:
          type: number
        date:
          $ref: "#/components/schemas/LocalDate"
        number:
          type: string
    Percentiles:
      type: object
      properties:
        p50:
          type: number
          format: double
        p90:
          type: number
          format: double
        p99:
          type: number
          format: double
        max:
          type: number
          format: double
    Person:
      type: object
      properties:
        memberId:
          type: string
        firstName:
          type: string
        middleName:
          type: string
        lastName:
          type: string
        birthDate:
          $ref: "#/components/schemas/LocalDate"
        gender:
          type: string
        groupNumber:
          type: string
    Plan:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        insuranceType:
          type: string
        benefits:
          type: array
          items:
            $ref: "#/components/schemas/Benefit"
        attributes:
          type: object
          additionalProperties:
            type: string
    PlanStatus:
      type: object
      properties:
        statusCode:
          type: string
        status:
          type: string
        planDetails:
          type: string
        serviceTypeCodes:
          type: array
          items:
            type: string
    PostalAddress:
      type: object
      properties:
        line1:
          type: string
        line2:
          type: string
        city:
          type: string
        state:
          type: string
        postalCode:
          type: string
    Provider:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        active:
          type: boolean
        attributes:
          type: object
          additionalProperties:
            type: string
    ProviderDetails:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        active:
          type: boolean
        attributes:
          type: object
          additionalProperties:
            type: string
    RawX12:
      type: object
      properties:
        x12:
          type: string
        tradingPartnerServiceId:
          type: string
    Reference:
      type: object
      properties:
        kind:
          $ref: "#/components/schemas/WordedCode"
        value:
          type: string
        name:
          type: string
    Rejection:
      type: object
      properties:
        about:
          type: string
        code:
          type: string
        text:
          type: string
        fix:
          type: string
        followUp:
          $ref: "#/components/schemas/WordedCode"
    Remark:
      type: object
      properties:
        description:
          type: string
    ResponseTimes:
      type: object
      properties:
        month:
          type: string
        kind:
          type: string
        exchanges:
          type: integer
          format: int64
        within20Seconds:
          type: integer
          format: int64
        share:
          type: number
        meetsCore:
          type: boolean
        milliseconds:
          $ref: "#/components/schemas/Percentiles"
    RowError:
      type: object
      properties:
        row:
          type: integer
          format: int64
        column:
          type: string
        cause:
          type: string
    Search:
      type: object
      properties:
        lastName:
          type: string
        firstName:
          type: string
        birthDate:
          $ref: "#/components/schemas/LocalDate"
        subscriberId:
          type: string
    ServiceDetail:
      type: object
      properties:
        service:
          $ref: "#/components/schemas/ChangeService"
        status:
          type: array
          items:
            $ref: "#/components/schemas/ChangeStatus"
    State:
      type: string
      enum:
      - received
      - rejected
      - accepted
      - pending
      - paid
      - denied
      - replaced
      - voided
      - excluded
    StatusDetail:
      type: object
      properties:
        category:
          $ref: "#/components/schemas/WordedCode"
        reason:
          $ref: "#/components/schemas/WordedCode"
        entity:
          $ref: "#/components/schemas/WordedCode"
        date:
          $ref: "#/components/schemas/LocalDate"
    StatusUpdate:
      type: object
      properties:
        status:
          $ref: "#/components/schemas/State"
        date:
          $ref: "#/components/schemas/LocalDate"
        codes:
          type: array
          items:
            $ref: "#/components/schemas/Code"
        payerClaimNumber:
          type: string
        paid:
          type: number
        paymentDate:
          $ref: "#/components/schemas/LocalDate"
        paymentNumber:
          type: string
        lines:
          type: array
          items:
            $ref: "#/components/schemas/LineUpdate"
    TraceNumber:
      type: object
      properties:
        traceTypeCode:
          type: string
        referenceIdentification:
          type: string
    UUID:
      type: string
      format: uuid
      pattern: "[a-fA-F0-9]{8}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{12}"
    WordedCode:
      type: object
      properties:
        code:
          type: string
        text:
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
  /apip/auth/v2/token:
    post:
      summary: "Get a token for a client_id and client_secret, sent as JSON or as\
        \ a form"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                client_id:
                  type: string
                client_secret:
                  type: string
                grant_type:
                  type: string
        required: true
      responses:
        "200":
          description: The token
          content:
            application/json:
              schema:
                type: object
                properties:
                  access_token:
                    type: string
                  token_type:
                    type: string
                  expires_in:
                    type: integer
        "400":
          description: Bad Request
      tags:
      - apip
      operationId: postApipAuthV2Token
  /core/real-time:
    get:
      summary: Read the WSDL of CORE real time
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
      operationId: getCoreRealTime
    post:
      summary: "Answer a 270, 276 or 278 in a CORE envelope, SOAP or MIME"
      description: "Roles: submitter, by a bearer token or by the client's id and\
        \ secret in the envelope."
      parameters:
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
      operationId: postCoreRealTime
  /medicalnetwork/claimstatus/v2:
    post:
      summary: "Claim status, in Change Healthcare's shape"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChangeClaimStatusRequest"
        required: true
      responses:
        "200":
          description: The 277
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ChangeClaimStatusResponse"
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
      - medicalnetwork
      security:
      - token:
        - submitter
      operationId: postMedicalnetworkClaimstatusV2
      description: "Roles: submitter."
  /medicalnetwork/claimstatus/v2/healthcheck:
    get:
      summary: Whether the service answers and takes the token
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                additionalProperties:
                  type: string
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
      - medicalnetwork
      security:
      - token:
        - submitter
      operationId: getMedicalnetworkClaimstatusV2Healthcheck
      description: "Roles: submitter."
  /medicalnetwork/claimstatus/v2/raw-x12:
    post:
      summary: "A 276, answered in Change Healthcare's shape"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RawX12"
        required: true
      responses:
        "200":
          description: The 277
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ChangeClaimStatusResponse"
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
      - medicalnetwork
      security:
      - token:
        - submitter
      operationId: postMedicalnetworkClaimstatusV2RawX12
      description: "Roles: submitter."
  /medicalnetwork/eligibility/v3:
    post:
      summary: "Eligibility, in Change Healthcare's shape"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChangeEligibilityRequest"
        required: true
      responses:
        "200":
          description: The 271
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ChangeEligibilityResponse"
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
      - medicalnetwork
      security:
      - token:
        - submitter
      operationId: postMedicalnetworkEligibilityV3
      description: "Roles: submitter."
  /medicalnetwork/eligibility/v3/healthcheck:
    get:
      summary: Whether the service answers and takes the token
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                additionalProperties:
                  type: string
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
      - medicalnetwork
      security:
      - token:
        - submitter
      operationId: getMedicalnetworkEligibilityV3Healthcheck
      description: "Roles: submitter."
  /medicalnetwork/eligibility/v3/raw-x12:
    post:
      summary: "A 270, answered in Change Healthcare's shape"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RawX12"
        required: true
      responses:
        "200":
          description: The 271
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ChangeEligibilityResponse"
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
      - medicalnetwork
      security:
      - token:
        - submitter
      operationId: postMedicalnetworkEligibilityV3RawX12
      description: "Roles: submitter."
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
  /v1/claim-status:
    post:
      parameters:
      - name: pack
        in: query
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ClaimStatusRequest"
          application/edi-x12:
            schema:
              type: string
        required: true
      responses:
        "200":
          description: "The answer in the request's format, or the 999 or TA1 of broken\
            \ X12"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClaimStatusAnswer"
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
      summary: Answer a 276
      tags:
      - claim-status
      security:
      - token:
        - submitter
      operationId: postClaimStatus
      description: "Roles: submitter."
  /v1/claims/{claimNumber}:
    get:
      summary: Read a claim and its status
      parameters:
      - name: claimNumber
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
                $ref: "#/components/schemas/ClaimView"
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
      - claims
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - service
      - token:
        - submitter
      operationId: getClaimsByClaimNumber
      description: "Roles: admin, analyst, service, submitter."
  /v1/claims/{claimNumber}/status:
    post:
      summary: Set the status of a claim or of its lines
      parameters:
      - name: claimNumber
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StatusUpdate"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClaimView"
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
      - claims
      security:
      - token:
        - admin
      - token:
        - service
      operationId: postClaimsByClaimNumberStatus
      description: "Roles: admin, service."
    get:
      summary: "Read a claim and its status, at the address where the status is set"
      parameters:
      - name: claimNumber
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
                $ref: "#/components/schemas/ClaimView"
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
      - claims
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - service
      - token:
        - submitter
      operationId: getClaimsByClaimNumberStatus
      description: "Roles: admin, analyst, service, submitter."
  /v1/eligibility:
    post:
      parameters:
      - name: pack
        in: query
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EligibilityRequest"
          application/edi-x12:
            schema:
              type: string
        required: true
      responses:
        "200":
          description: "The answer in the request's format, or the 999 or TA1 of broken\
            \ X12"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EligibilityAnswer"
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
      summary: Answer a 270
      tags:
      - eligibility
      security:
      - token:
        - submitter
      operationId: postEligibility
      description: "Roles: submitter."
  /v1/exchanges:
    get:
      summary: "List real-time exchanges, newest first"
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
        description: The nextCursor of the page before
      - name: interchange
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
      - name: outcome
        in: query
        schema:
          type: string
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
                $ref: "#/components/schemas/PageExchange"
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
      - exchanges
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getExchanges
      description: "Roles: admin, analyst, submitter."
  /v1/exchanges/latency:
    get:
      summary: "Report the time to answer by period; without dates, each of the last\
        \ 30 days"
      parameters:
      - name: from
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
      - name: period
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
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageLatency"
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
      - exchanges
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getExchangesLatency
      description: "Roles: admin, analyst, submitter."
  /v1/exchanges/response-times:
    get:
      summary: "Report the share of answers within 20 seconds, by month; without a\
        \ month, the last twelve"
      parameters:
      - name: month
        in: query
        schema:
          type: string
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
                $ref: "#/components/schemas/PageResponseTimes"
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
      - exchanges
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getExchangesResponseTimes
      description: "Roles: admin, analyst, submitter."
  /v1/members:
    get:
      summary: "List people, in the order in which they were added"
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
                $ref: "#/components/schemas/PageMemberDetails"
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
      - members
      security:
      - token:
        - admin
      - token:
        - analyst
      operationId: getMembers
      description: "Roles: admin, analyst."
  /v1/members/imports:
    post:
      summary: "Load a CSV or xlsx file, sent as the body or in a multipart form"
      parameters:
      - name: dateOrder
        in: query
        schema:
          type: string
      - name: wait
        in: query
        schema:
          type: integer
        description: Seconds to wait for the work to end
      requestBody:
        content:
          text/csv:
            schema:
              format: binary
              type: string
        required: true
      responses:
        "200":
          description: Loaded
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportView"
        "202":
          description: Still loading
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportView"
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
      security:
      - token:
        - admin
      tags:
      - members
      operationId: postMembersImports
      description: "Roles: admin."
    get:
      summary: "List loads, newest first"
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
                $ref: "#/components/schemas/PageImportView"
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
      security:
      - token:
        - admin
      - token:
        - analyst
      tags:
      - members
      operationId: getMembersImports
      description: "Roles: admin, analyst."
  /v1/members/imports/{id}:
    get:
      summary: "Read a load's progress and errors, waiting up to the given seconds\
        \ for its end"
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
                $ref: "#/components/schemas/ImportView"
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
      security:
      - token:
        - admin
      - token:
        - analyst
      tags:
      - members
      operationId: getMembersImportsById
      description: "Roles: admin, analyst."
  /v1/members/search:
    post:
      summary: "Find people by name, or by their subscriber"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Search"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Found"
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
      - members
      security:
      - token:
        - admin
      - token:
        - analyst
      operationId: postMembersSearch
      description: "Roles: admin, analyst."
  /v1/members/{id}:
    put:
      summary: Add or replace a member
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
              $ref: "#/components/schemas/MemberDetails"
        required: true
      responses:
        "201":
          description: Added
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MemberDetails"
        "200":
          description: Replaced
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MemberDetails"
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
      - members
      security:
      - token:
        - admin
      operationId: putMembersById
      description: "Roles: admin."
    get:
      summary: "Read a member, with the dependents who share the id"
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
                $ref: "#/components/schemas/MemberDetails"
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
      - members
      security:
      - token:
        - admin
      - token:
        - analyst
      operationId: getMembersById
      description: "Roles: admin, analyst."
    delete:
      summary: "Remove a member, with the dependents who share the id"
      parameters:
      - name: id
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
      - members
      security:
      - token:
        - admin
      operationId: deleteMembersById
      description: "Roles: admin."
  /v1/payers:
    get:
      summary: List the payers that transactions are routed to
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
                $ref: "#/components/schemas/PageListedPayer"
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
      - payers
      security:
      - token:
        - admin
      - token:
        - analyst
      - token:
        - submitter
      operationId: getPayers
      description: "Roles: admin, analyst, submitter."
  /v1/payers/{id}:
    put:
      summary: Add or replace a payer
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
              $ref: "#/components/schemas/PayerDetails"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayerDetails"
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
      - payers
      security:
      - token:
        - admin
      operationId: putPayersById
      description: "Roles: admin."
    get:
      summary: Read a payer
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
                $ref: "#/components/schemas/PayerDetails"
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
      - payers
      security:
      - token:
        - admin
      - token:
        - analyst
      operationId: getPayersById
      description: "Roles: admin, analyst."
    delete:
      summary: Remove a payer. What it has been sent can still be answered
      parameters:
      - name: id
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
      - payers
      security:
      - token:
        - admin
      operationId: deletePayersById
      description: "Roles: admin."
  /v1/pharmacy:
    post:
      summary: Answer a pharmacy request
      parameters:
      - name: pack
        in: query
        schema:
          type: string
      - name: usage
        in: query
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
        "200":
          description: "The response in the request's format, which may reject it"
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
      - pharmacy
      security:
      - token:
        - submitter
      operationId: postPharmacy
      description: "Roles: submitter."
  /v1/plans:
    get:
      summary: List plans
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
                $ref: "#/components/schemas/PagePlan"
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
      - plans
      security:
      - token:
        - admin
      - token:
        - analyst
      operationId: getPlans
      description: "Roles: admin, analyst."
  /v1/plans/{id}:
    put:
      summary: Add or replace a plan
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
              $ref: "#/components/schemas/Plan"
        required: true
      responses:
        "201":
          description: Added
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
        "200":
          description: Replaced
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Plan"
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
      - plans
      security:
      - token:
        - admin
      operationId: putPlansById
      description: "Roles: admin."
    get:
      summary: Read a plan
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
                $ref: "#/components/schemas/Plan"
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
      - plans
      security:
      - token:
        - admin
      - token:
        - analyst
      operationId: getPlansById
      description: "Roles: admin, analyst."
    delete:
      summary: Remove a plan. Its members keep their coverage
      parameters:
      - name: id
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
      - plans
      security:
      - token:
        - admin
      operationId: deletePlansById
      description: "Roles: admin."
  /v1/providers:
    get:
      summary: List providers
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
                $ref: "#/components/schemas/PageProvider"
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
      - providers
      security:
      - token:
        - admin
      - token:
        - analyst
      operationId: getProviders
      description: "Roles: admin, analyst."
  /v1/providers/imports:
    post:
      summary: "Load a CSV or xlsx file, sent as the body or in a multipart form"
      parameters:
      - name: dateOrder
        in: query
        schema:
          type: string
      - name: wait
        in: query
        schema:
          type: integer
        description: Seconds to wait for the work to end
      requestBody:
        content:
          text/csv:
            schema:
              format: binary
              type: string
        required: true
      responses:
        "200":
          description: Loaded
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportView"
        "202":
          description: Still loading
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportView"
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
      security:
      - token:
        - admin
      tags:
      - providers
      operationId: postProvidersImports
      description: "Roles: admin."
    get:
      summary: "List loads, newest first"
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
                $ref: "#/components/schemas/PageImportView"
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
      security:
      - token:
        - admin
      - token:
        - analyst
      tags:
      - providers
      operationId: getProvidersImports
      description: "Roles: admin, analyst."
  /v1/providers/imports/{id}:
    get:
      summary: "Read a load's progress and errors, waiting up to the given seconds\
        \ for its end"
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
                $ref: "#/components/schemas/ImportView"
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
      security:
      - token:
        - admin
      - token:
        - analyst
      tags:
      - providers
      operationId: getProvidersImportsById
      description: "Roles: admin, analyst."
  /v1/providers/{id}:
    put:
      summary: Add or replace a provider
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
              $ref: "#/components/schemas/ProviderDetails"
        required: true
      responses:
        "201":
          description: Added
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Provider"
        "200":
          description: Replaced
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Provider"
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
      - providers
      security:
      - token:
        - admin
      operationId: putProvidersById
      description: "Roles: admin."
    get:
      summary: Read a provider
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
                $ref: "#/components/schemas/Provider"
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
      - providers
      security:
      - token:
        - admin
      - token:
        - analyst
      operationId: getProvidersById
      description: "Roles: admin, analyst."
    delete:
      summary: Remove a provider
      parameters:
      - name: id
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
      - providers
      security:
      - token:
        - admin
      operationId: deleteProvidersById
      description: "Roles: admin."
info:
  title: Claimgate eligibility
  version: "1"
servers:
- url: http://127.0.0.1:8080
  description: Auto generated value

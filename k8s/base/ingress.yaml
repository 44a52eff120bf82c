# The paths are those of local-stack/src/main/resources/routes.txt. /internal and /q stay inside the cluster.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: claimgate
spec:
  tls:
    - hosts: [claimgate.invalid]
      secretName: claimgate-tls
  rules:
    - host: claimgate.invalid
      http:
        paths:
          - {path: /v1/submissions, pathType: Prefix, backend: {service: {name: claimgate-intake, port: {name: http}}}}
          - {path: /v1/mailbox, pathType: Prefix, backend: {service: {name: claimgate-intake, port: {name: http}}}}
          - {path: /v1/partners, pathType: Prefix, backend: {service: {name: claimgate-intake, port: {name: http}}}}
          - {path: /core/batch, pathType: Prefix, backend: {service: {name: claimgate-intake, port: {name: http}}}}
          - {path: /v1/validations, pathType: Prefix, backend: {service: {name: claimgate-validation, port: {name: http}}}}
          - {path: /v1/findings, pathType: Prefix, backend: {service: {name: claimgate-validation, port: {name: http}}}}
          - {path: /v1/lines, pathType: Prefix, backend: {service: {name: claimgate-validation, port: {name: http}}}}
          - {path: /v1/records, pathType: Prefix, backend: {service: {name: claimgate-validation, port: {name: http}}}}
          - {path: /v1/accepted-files, pathType: Prefix, backend: {service: {name: claimgate-validation, port: {name: http}}}}
          - {path: /v1/packs, pathType: Prefix, backend: {service: {name: claimgate-validation, port: {name: http}}}}
          - {path: /v1/code-sets, pathType: Prefix, backend: {service: {name: claimgate-validation, port: {name: http}}}}
          - {path: /v1/eligibility, pathType: Prefix, backend: {service: {name: claimgate-eligibility, port: {name: http}}}}
          - {path: /v1/claim-status, pathType: Prefix, backend: {service: {name: claimgate-eligibility, port: {name: http}}}}
          - {path: /v1/pharmacy, pathType: Prefix, backend: {service: {name: claimgate-eligibility, port: {name: http}}}}
          - {path: /v1/members, pathType: Prefix, backend: {service: {name: claimgate-eligibility, port: {name: http}}}}
          - {path: /v1/providers, pathType: Prefix, backend: {service: {name: claimgate-eligibility, port: {name: http}}}}
          - {path: /v1/payers, pathType: Prefix, backend: {service: {name: claimgate-eligibility, port: {name: http}}}}
          - {path: /v1/plans, pathType: Prefix, backend: {service: {name: claimgate-eligibility, port: {name: http}}}}
          - {path: /v1/claims, pathType: Prefix, backend: {service: {name: claimgate-eligibility, port: {name: http}}}}
          - {path: /v1/exchanges, pathType: Prefix, backend: {service: {name: claimgate-eligibility, port: {name: http}}}}
          - {path: /core/real-time, pathType: Prefix, backend: {service: {name: claimgate-eligibility, port: {name: http}}}}
          - {path: /medicalnetwork, pathType: Prefix, backend: {service: {name: claimgate-eligibility, port: {name: http}}}}
          - {path: /apip, pathType: Prefix, backend: {service: {name: claimgate-eligibility, port: {name: http}}}}
          - {path: /v1/reports, pathType: Prefix, backend: {service: {name: claimgate-reporting, port: {name: http}}}}
          - {path: /v1/audit/intake, pathType: Prefix, backend: {service: {name: claimgate-intake, port: {name: http}}}}
          - {path: /v1/audit/validation, pathType: Prefix, backend: {service: {name: claimgate-validation, port: {name: http}}}}
          - {path: /v1/audit/eligibility, pathType: Prefix, backend: {service: {name: claimgate-eligibility, port: {name: http}}}}
          - {path: /v1/audit/reporting, pathType: Prefix, backend: {service: {name: claimgate-reporting, port: {name: http}}}}
          - {path: /v1/routed, pathType: Prefix, backend: {service: {name: claimgate-reporting, port: {name: http}}}}
          - {path: /portal, pathType: Prefix, backend: {service: {name: claimgate-portal, port: {name: http}}}}
          - {path: /, pathType: Exact, backend: {service: {name: claimgate-portal, port: {name: http}}}}

# An installation whose PostgreSQL, Kafka and OIDC provider are elsewhere. Copy it, and change every example.org.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: claimgate
resources: [../../base]
components:
  - ../../states/virginia
  - ../../states/pennsylvania
configMapGenerator:
  - name: claimgate-settings
    behavior: merge
    literals:
      - DATABASE_SERVER=postgres.example.org:5432
      - CLAIMGATE_KAFKA_SERVERS=kafka.example.org:9093
      - CLAIMGATE_OIDC_URL=https://login.example.org/realms/claimgate
      # The portal calls the API as any other client does.
      - CLAIMGATE_API_URL=https://edi.example.org
      - CLAIMGATE_SFTP_PUBLIC_HOST=sftp.example.org
images:
  - {name: claimgate/intake, newName: images.example.org/claimgate/intake, newTag: 1.0.0}
  - {name: claimgate/validation, newName: images.example.org/claimgate/validation, newTag: 1.0.0}
  - {name: claimgate/eligibility, newName: images.example.org/claimgate/eligibility, newTag: 1.0.0}
  - {name: claimgate/reporting, newName: images.example.org/claimgate/reporting, newTag: 1.0.0}
  - {name: claimgate/portal, newName: images.example.org/claimgate/portal, newTag: 1.0.0}
patches:
  - target: {kind: Ingress}
    patch: |
      - {op: replace, path: /spec/rules/0/host, value: edi.example.org}
      - {op: replace, path: /spec/tls/0/hosts/0, value: edi.example.org}

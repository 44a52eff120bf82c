apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - intake
  - validation
  - eligibility
  - reporting
  - portal
  - ingress.yaml
  - sftp.yaml
  - network-policies.yaml
configMapGenerator:
  # For every application. An overlay adds the addresses of PostgreSQL, Kafka and the OIDC provider.
  - name: claimgate-settings
    literals:
      - CLAIMGATE_HTTP_HOST=0.0.0.0
      - CLAIMGATE_HTTP_PORT=8080
  # For the four services. A line in claimgate-settings takes precedence.
  - name: claimgate-backend
    literals:
      - CLAIMGATE_INTAKE_URL=http://claimgate-intake:8080
      - CLAIMGATE_VALIDATION_URL=http://claimgate-validation:8080
      - CLAIMGATE_ELIGIBILITY_URL=http://claimgate-eligibility:8080
      - CLAIMGATE_PACK_DIR=/packs
      - CLAIMGATE_KAFKA_PARTITIONS=12
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/trust/kafka.crt
      - QUARKUS_DATASOURCE_REACTIVE_TRUST_CERTIFICATE_PEM=true
      - QUARKUS_DATASOURCE_REACTIVE_TRUST_CERTIFICATE_PEM_CERTS=/trust/database.crt
      - QUARKUS_DATASOURCE_REACTIVE_HOSTNAME_VERIFICATION_ALGORITHM=HTTPS
      - QUARKUS_DATASOURCE_REACTIVE_POSTGRESQL_SSL_MODE=verify-full
      - QUARKUS_DATASOURCE_JDBC_ADDITIONAL_JDBC_PROPERTIES_SSLMODE=verify-full
      - QUARKUS_DATASOURCE_JDBC_ADDITIONAL_JDBC_PROPERTIES_SSLROOTCERT=/trust/database.crt

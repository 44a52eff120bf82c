apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../workload]
components: [../backend]
nameSuffix: -intake
labels:
  - pairs: {app.kubernetes.io/component: intake}
    includeSelectors: true
patches:
  - patch: |
      apiVersion: apps/v1
      kind: Deployment
      metadata: {name: claimgate}
      spec:
        template:
          spec:
            containers:
              - name: claimgate
                image: claimgate/intake
                ports:
                  - {name: http, containerPort: 8080}
                  - {name: sftp, containerPort: 2222}
                env:
                  - {name: CLAIMGATE_SFTP_HOST, value: 0.0.0.0}
                  - {name: CLAIMGATE_SFTP_PORT, value: "2222"}
                  - {name: CLAIMGATE_SFTP_PUBLIC_PORT, value: "22"}
                  - {name: CLAIMGATE_SFTP_HOST_KEY, valueFrom: {secretKeyRef: {name: claimgate-sftp, key: host-key}}}
                  - {name: CLAIMGATE_DB_URL, value: "postgresql://$(DATABASE_SERVER)/intake"}
                  - {name: CLAIMGATE_DB_USER, valueFrom: {secretKeyRef: {name: claimgate-db-intake, key: username}}}
                  - {name: CLAIMGATE_DB_PASSWORD, valueFrom: {secretKeyRef: {name: claimgate-db-intake, key: password}}}

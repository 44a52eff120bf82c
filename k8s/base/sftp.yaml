# SFTP is not HTTP, so it has an address of its own beside the ingress.
apiVersion: v1
kind: Service
metadata:
  name: claimgate-sftp
spec:
  type: LoadBalancer
  selector: {app.kubernetes.io/name: claimgate, app.kubernetes.io/component: intake}
  ports:
    - {name: sftp, port: 22, targetPort: sftp}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: claimgate-sftp
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: claimgate, app.kubernetes.io/component: intake}
  policyTypes: [Ingress]
  ingress:
    - ports: [{port: 2222}]

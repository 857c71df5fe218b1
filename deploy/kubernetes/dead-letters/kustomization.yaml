# A pod and a Kafka user for reading dead letters and sending them again; see docs/dead-letters.md.
# The user may write submissions and verdicts, so apply this for the job and delete it afterwards.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: discount-desk
resources: [kafka-user.yaml, pod.yaml, network.yaml]
images:
  - {name: discount-desk/dead-letters, newName: registry.example.com/discount-desk/dead-letters, newTag: 1.2.0}
configMapGenerator:
  - name: dead-letters
    files: [client.properties]

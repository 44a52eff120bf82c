package org.claimgate.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.ContainerPort;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.IngressRule;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.claimgate.stack.door.Routes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Each overlay, as kustomize renders it. */
@ParameterizedClass
@MethodSource("org.claimgate.release.Rendered#overlays")
record ManifestsTest(String name) {

    @Test
    void everyFieldIsOneThatKubernetesKnows() {
        assertThat(overlay().resources()).isNotEmpty().allSatisfy(UnknownFields::reject);
    }

    @Test
    void aMisspeltFieldOrKindWouldBeFound() {
        String yaml = Rendered.YAML.asYaml(overlay().all(Deployment.class).get(0));

        assertThatThrownBy(() ->
                        UnknownFields.reject(Rendered.YAML.unmarshal(yaml.replace("readOnlyRoot", "readonlyRoot"))))
                .hasMessageContaining("readonlyRootFilesystem");
        assertThatThrownBy(() -> UnknownFields.reject(Rendered.YAML.unmarshal(yaml.replace("Deployment", "Deploy"))))
                .hasMessageContaining("has no kind Deploy");
    }

    @Test
    void everyApplicationIsDeployedFromAnImageOfTheOverlay() {
        for (String module : Project.applications()) {
            String application = Project.shortName(module);
            assertThat(overlay().selectedBy(Map.of("app.kubernetes.io/component", application)))
                    .as("Add k8s/base/%s like its neighbours, and list it in k8s/base/kustomization.yaml", application)
                    .contains("claimgate-" + application);
            assertThat(Rendered.container(overlay().named(Deployment.class, "claimgate-" + application))
                            .getImage())
                    .as("Add claimgate/%s to the images in k8s/overlays/production/kustomization.yaml", application)
                    .matches(".+/claimgate/" + application + ":.+");
        }
    }

    @Test
    void theIngressHasTheRoutesOfTheLocalFrontDoorAndNoOthers() {
        Ingress ingress = overlay().named(Ingress.class, "claimgate");
        IngressRule rule = ingress.getSpec().getRules().get(0);
        Map<String, String> owners = rule.getHttp().getPaths().stream()
                .filter(path -> path.getPathType().equals(path.getPath().equals("/") ? "Exact" : "Prefix"))
                .collect(Collectors.toMap(
                        path -> path.getPath(),
                        path -> path.getBackend().getService().getName()));
        Map<String, String> wanted = new HashMap<>(Routes.standard().ownerByPrefix());
        wanted.values().removeIf("keycloak"::equals);

        wanted.forEach((prefix, owner) -> assertThat(owners.get(prefix))
                .withFailMessage(
                        "routes.txt gives %s to %s. Add this line to k8s/base/ingress.yaml:%n          - {path: %1$s,"
                                + " pathType: Prefix, backend: {service: {name: claimgate-%2$s, port: {name: http}}}}",
                        prefix, owner)
                .isEqualTo("claimgate-" + owner));
        assertThat(rule.getHttp().getPaths()).allSatisfy(path -> {
            assertThat(wanted.keySet())
                    .withFailMessage("routes.txt has no %s. Remove it from k8s/base/ingress.yaml.", path.getPath())
                    .contains(path.getPath());
            assertThat(overlay()
                            .named(Service.class, owners.get(path.getPath()))
                            .getSpec()
                            .getPorts())
                    .extracting("name")
                    .contains(path.getBackend().getService().getPort().getName());
        });
        assertThat(ingress.getSpec().getTls().get(0).getHosts()).containsExactly(rule.getHost());
    }

    @Test
    void servicesProbesAndPoliciesNameThePortOnWhichEachApplicationListens() {
        JsonNode policy = Rendered.tree(overlay().named(NetworkPolicy.class, "claimgate"));
        assertThat(overlay().all(Deployment.class)).allSatisfy(deployment -> {
            ContainerPort port = Rendered.container(deployment).getPorts().get(0);
            assertThat(overlay().environment(deployment))
                    .containsEntry(
                            "CLAIMGATE_HTTP_PORT", port.getContainerPort().toString())
                    .containsEntry("CLAIMGATE_HTTP_HOST", "0.0.0.0");
            assertThat(Rendered.tree(deployment).findValues("httpGet"))
                    .hasSize(3)
                    .allMatch(probe -> probe.path("port").asText().equals(port.getName()));
            assertThat(List.of("/spec/ingress/0/ports/0/port", "/spec/egress/0/ports/0/port"))
                    .allMatch(allowed -> policy.at(allowed).asInt() == port.getContainerPort());
        });
        assertThat(overlay().all(Service.class)).allSatisfy(service -> {
            String own = service.getMetadata().getName().replace("sftp", "intake");
            assertThat(overlay().selectedBy(service.getSpec().getSelector())).containsExactly(own);
            assertThat(Rendered.container(overlay().named(Deployment.class, own))
                            .getPorts())
                    .extracting(ContainerPort::getName)
                    .contains(
                            service.getSpec().getPorts().get(0).getTargetPort().getStrVal());
        });
    }

    @Test
    void sftpIsLetInOnThePortWhereIntakeListens() {
        Deployment intake = overlay().named(Deployment.class, "claimgate-intake");
        int port = Integer.parseInt(overlay().environment(intake).getOrDefault("CLAIMGATE_SFTP_PORT", "0"));
        NetworkPolicy policy = overlay().named(NetworkPolicy.class, "claimgate-sftp");

        assertThat(Rendered.container(intake).getPorts())
                .anyMatch(own -> own.getName().equals("sftp") && own.getContainerPort() == port);
        assertThat(Rendered.tree(policy).at("/spec/ingress/0/ports/0/port").asInt())
                .isEqualTo(port);
        assertThat(overlay().selectedBy(policy.getSpec().getPodSelector().getMatchLabels()))
                .containsExactly("claimgate-intake");
    }

    @Test
    void eachDeploymentHasItsOwnPodsAutoscalerAndDisruptionBudget() {
        assertThat(overlay().all(Deployment.class)).allSatisfy(deployment -> {
            String own = deployment.getMetadata().getName();
            PodDisruptionBudget budget = overlay().named(PodDisruptionBudget.class, own);
            HorizontalPodAutoscaler scaler = overlay().named(HorizontalPodAutoscaler.class, own);
            assertThat(overlay().selectedBy(deployment.getSpec().getSelector().getMatchLabels()))
                    .containsExactly(own);
            assertThat(overlay().selectedBy(budget.getSpec().getSelector().getMatchLabels()))
                    .containsExactly(own);
            assertThat(scaler.getSpec().getScaleTargetRef().getName()).isEqualTo(own);
        });
    }

    @Test
    void everyPodIsConfinedAndNoSecretIsWrittenDown() {
        NetworkPolicy policy = overlay().named(NetworkPolicy.class, "claimgate");
        assertThat(overlay().selectedBy(policy.getSpec().getPodSelector().getMatchLabels()))
                .hasSameSizeAs(overlay().all(Deployment.class));
        assertThat(overlay().all(Secret.class)).isEmpty();
        assertThat(overlay().all(Deployment.class)).allSatisfy(deployment -> {
            JsonNode pod = Rendered.tree(deployment).at("/spec/template/spec");
            assertThat(pod.at("/securityContext/runAsNonRoot").asBoolean()).isTrue();
            assertThat(pod.at("/containers/0/securityContext/readOnlyRootFilesystem")
                            .asBoolean())
                    .isTrue();
            assertThat(pod.at("/containers/0/resources/limits/memory").asText()).isNotEmpty();
            overlay().environment(deployment).forEach((variable, value) -> {
                if (variable.matches(".*_(PASSWORD|SECRET|KEYS?|JAAS_CONFIG)")) {
                    assertThat(value).as(variable).startsWith("secret ");
                }
            });
        });
    }

    private Rendered overlay() {
        return Rendered.overlay(name);
    }
}

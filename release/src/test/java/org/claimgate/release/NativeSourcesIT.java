package org.claimgate.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.ReferencedClassObject;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What Quarkus hands to GraalVM, after the sources-only native build of .ci/run. */
@EnabledIfSystemProperty(named = "quarkus.native.sources-only", matches = "true")
@ParameterizedClass
@MethodSource("org.claimgate.release.Project#applications")
record NativeSourcesIT(String module) {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(Pattern.compile("<module>(.+)</module>")
                    .matcher(Project.read(Path.of("pom.xml")))
                    .results()
                    .map(found -> Project.ROOT.resolve(found.group(1)).resolve("target/classes"))
                    .filter(Files::exists)
                    .toList());

    @Test
    void everyValueThatJacksonMapsIsRegisteredForReflection() throws IOException {
        Set<String> registered = NativeConfig.read(runner(), "reflect-config.json").stream()
                .flatMap(JsonNode::valueStream)
                .filter(type -> type.path("allDeclaredMethods").asBoolean())
                .map(type -> type.path("name").asText())
                .collect(Collectors.toSet());
        Set<String> mapped = new TreeSet<>();
        CLASSES.stream()
                .filter(type -> registered.contains(type.getName()))
                .forEach(type -> addWithParts(type, mapped));
        CLASSES.stream()
                .filter(this::isOwn)
                .flatMap(type -> type.getCodeUnits().stream())
                .flatMap(NativeSourcesIT::mappedBy)
                .forEach(type -> addWithParts(type, mapped));

        mapped.removeAll(registered);
        assertThat(mapped)
                .withFailMessage("In %s, name these in a @RegisterForReflection: %s", module, mapped)
                .isEmpty();
    }

    @Test
    void everyResourceOfTheApplicationIsIncluded() throws IOException {
        List<String> patterns = NativeConfig.resourcePatterns(runner());
        Path resources = Project.ROOT.resolve(module).resolve("src/main/resources");

        assertThat(Project.files(resources))
                .map(file -> resources.relativize(file).toString())
                // The build reads these itself.
                .filteredOn(name -> !name.matches("application.properties|META-INF/(openapi.yaml|native-image/.*)"))
                .allSatisfy(name -> assertThat(patterns)
                        .withFailMessage("Add %s to quarkus.native.resources.includes in %s.", name, module)
                        .anyMatch(name::matches));
    }

    /** Quarkus runs static initialisers during the build, and GraalVM refuses to keep what these hold. */
    @Test
    void noStaticFieldHoldsWhatMustBeMadeAtRunTime() {
        String late = Stream.of("platform", module)
                .flatMap(owner -> Project.files(Path.of(owner, "src/main/resources")).stream())
                .filter(file -> file.endsWith("native-image.properties"))
                .map(Project::read)
                .collect(Collectors.joining());

        assertThat(CLASSES.stream()
                        .filter(this::isOwn)
                        .filter(type -> !late.contains(type.getName()))
                        .flatMap(type -> type.getFields().stream())
                        .filter(field -> field.getModifiers().contains(JavaModifier.STATIC))
                        .filter(field -> field.getRawType()
                                .getName()
                                .matches("java.*(Random|Thread|ExecutorService|HttpClient)"))
                        .map(field -> field.getFullName()))
                .as("Make these instance fields, or add --initialize-at-run-time=CLASS to native-image.properties")
                .isEmpty();
    }

    @Test
    void everyCharsetAndHttpsAreBuiltIn() {
        assertThat(Project.read(sources().resolve("native-image.args")))
                .contains("-H:+AddAllCharsets", "--enable-url-protocols=http,https");
    }

    /** The records that code names as {@code X.class}, or returns from a route. */
    private static Stream<JavaClass> mappedBy(JavaCodeUnit code) {
        Stream<JavaClass> named = code.getReferencedClassObjects().stream().map(ReferencedClassObject::getValue);
        boolean isRoute = code.getAnnotations().stream()
                .anyMatch(
                        annotation -> annotation.getRawType().getName().matches("jakarta.ws.rs.(GET|POST|PUT|DELETE)"));
        Stream<JavaClass> returned = isRoute ? code.getReturnType().getAllInvolvedRawTypes().stream() : Stream.of();
        return Stream.concat(named, returned).filter(JavaClass::isRecord);
    }

    private static void addWithParts(JavaClass type, Set<String> found) {
        boolean isValue = type.getName().startsWith("org.claimgate.") && (type.isRecord() || type.isEnum());
        if (isValue && found.add(type.getName()) && type.isRecord()) {
            type.getFields().stream()
                    .filter(field -> !field.getModifiers().contains(JavaModifier.STATIC))
                    .flatMap(field -> field.getAllInvolvedRawTypes().stream())
                    .forEach(part -> addWithParts(part, found));
        }
    }

    private boolean isOwn(JavaClass type) {
        String application = "org.claimgate." + Project.shortName(module) + ".";
        return type.getName().startsWith(application)
                || module.endsWith("-service") && type.getName().startsWith("org.claimgate.platform.");
    }

    private Path runner() {
        return Project.files(sources()).stream()
                .filter(file -> file.toString().endsWith("-runner.jar"))
                .findFirst()
                .orElseThrow();
    }

    private Path sources() {
        return Project.ROOT.resolve(module).resolve("target/native-sources");
    }
}

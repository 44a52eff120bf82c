package org.claimgate.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Layer;
import org.claimgate.packs.PackCatalog;
import org.claimgate.stack.LocalStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The shape of the project, checked on the compiled classes of all its modules. */
class ArchitectureTest {
    private static final Path PROJECT = LocalStack.project();
    private static final List<String> MODULES = modules();
    private static final List<String> SERVICES =
            MODULES.stream().filter(module -> module.endsWith("-service")).toList();
    private static final PackCatalog PACKS = PackCatalog.of(null);
    private static final String PACKS_PACKAGE = "org.claimgate.packs";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(MODULES.stream()
                    .map(module -> PROJECT.resolve(module).resolve("target/classes"))
                    .filter(Files::exists)
                    .toList());

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("engine")
                .definedBy(in("engine"))
                .layer("formats")
                .definedBy(in("formats/.*"))
                .layer("packs")
                .definedBy(in("packs"))
                .layer("platform")
                .definedBy(in("platform"))
                .layer("services")
                .definedBy(in(".*-service"))
                .layer("cli")
                .definedBy(in("cli"))
                .layer("portal")
                .definedBy(in("portal"))
                .layer("tools")
                .definedBy(in("servers|local-stack|testkit|benchmarks"))
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("formats")
                .mayOnlyAccessLayers("engine")
                .whereLayer("packs")
                .mayOnlyAccessLayers("engine", "formats")
                .whereLayer("cli")
                .mayOnlyAccessLayers("engine", "formats", "packs")
                .whereLayer("platform")
                .mayOnlyAccessLayers("engine", "formats", "packs")
                .whereLayer("services")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("portal")
                .mayNotAccessAnyLayer()
                .whereLayer("portal")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("tools")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @ParameterizedTest
    @FieldSource("SERVICES")
    void aServiceUsesNoOtherService(String service) {
        noClasses()
                .that(in(service))
                .should()
                .dependOnClassesThat(in(".*-service").and(DescribedPredicate.not(in(service))))
                .check(CLASSES);
    }

    @Test
    void theEngineFormatsAndPacksKnowNothingOfQuarkusSqlOrKafka() {
        noClasses()
                .that(in("engine|formats/.*|packs"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.smallrye..",
                        "io.vertx..",
                        "jakarta..",
                        "org.eclipse.microprofile..",
                        "java.sql..",
                        "javax.sql..",
                        "org.hibernate..",
                        "org.postgresql..",
                        "org.apache.kafka..")
                .check(CLASSES);
    }

    @Test
    void thePortalHasNoDatabaseAndNoBroker() {
        noClasses()
                .that(in("portal"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "javax.sql..", "org.hibernate..", "..sqlclient..", "..kafka..")
                .check(CLASSES);
    }

    /** Without this, a pack's Java under another name would escape the rules below. */
    @Test
    void eachPackageOfThePacksModuleIsNamedForAPackOrAFormat() {
        Stream<String> formats = MODULES.stream()
                .filter(module -> module.startsWith("formats/"))
                .map(module -> module.substring("formats/".length()));
        List<String> names = Stream.concat(
                        Stream.concat(Stream.of("definition", "datacall", "reference", "payrun"), formats),
                        PACKS.ids().stream())
                .toList();

        classes()
                .that(in("packs"))
                .and()
                .resideOutsideOfPackage(PACKS_PACKAGE)
                .should()
                .resideInAnyPackage(packagesOf(names))
                .check(CLASSES);
    }

    @Test
    void aPackUsesOnlyThePacksThatItExtends() {
        for (String pack : PACKS.ids()) {
            List<String> others = new ArrayList<>(PACKS.ids());
            others.removeAll(PACKS.pack(pack).definition().layers().stream()
                    .map(Layer::id)
                    .toList());
            noClasses()
                    .that()
                    .resideInAnyPackage(packagesOf(List.of(pack)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesOf(others))
                    .allowEmptyShould(true)
                    .check(CLASSES);
        }
    }

    @Test
    void noServiceUsesTheClassesOfAPack() {
        noClasses()
                .that(in("platform|.*-service"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packagesOf(PACKS.ids()))
                .check(CLASSES);
    }

    /** Strings are not in ArchUnit's model, so this reads the sources. The default pack is a setting of the platform. */
    @Test
    void noServiceHasTheIdOfAPack() throws IOException {
        Pattern id = Pattern.compile("\\b(" + String.join("|", PACKS.ids()) + ")\\b");
        List<String> folders = Stream.concat(
                        SERVICES.stream().map(service -> service + "/src/main"),
                        Stream.of("platform/src/main/java", "portal/src/main"))
                .toList();
        for (String folder : folders) {
            try (Stream<Path> files = Files.walk(PROJECT.resolve(folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    assertThat(Files.readAllLines(file, StandardCharsets.ISO_8859_1))
                            .as("%s", file)
                            .filteredOn(id.asPredicate())
                            .isEmpty();
                }
            }
        }
    }

    private static String[] packagesOf(List<String> ids) {
        return ids.stream()
                .map(id -> PACKS_PACKAGE + "." + id.replace("-", "") + "..")
                .toArray(String[]::new);
    }

    /** The classes of the modules whose folders match. */
    private static DescribedPredicate<JavaClass> in(String modules) {
        List<Path> folders = MODULES.stream()
                .filter(module -> module.matches(modules))
                .map(PROJECT::resolve)
                .toList();
        return DescribedPredicate.describe(
                "are in " + modules,
                type -> type.getBaseComponentType()
                        .getSource()
                        .filter(source -> source.getUri().getScheme().equals("file"))
                        .filter(source -> folders.stream().anyMatch(Path.of(source.getUri())::startsWith))
                        .isPresent());
    }

    private static List<String> modules() {
        try {
            return Pattern.compile("<module>(.+)</module>")
                    .matcher(Files.readString(PROJECT.resolve("pom.xml")))
                    .results()
                    .map(module -> module.group(1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

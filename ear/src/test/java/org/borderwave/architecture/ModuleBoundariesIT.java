package org.borderwave.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.borderwave.harness.Modules;
import org.borderwave.stack.Distribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModuleBoundariesIT {
    @ParameterizedTest
    @CsvSource({
        "engine, engine",
        "persistence, persistence engine",
        "ejb, ejb persistence engine",
        "web, web ejb persistence engine",
        "launcher, launcher engine"
    })
    void dependenciesPointOneWay(String module, String allowed) {
        List<String> below = List.of(allowed.split(" ", -1));
        assertThat(uses(
                        module,
                        target -> Modules.of(target)
                                .filter(name -> !below.contains(name))
                                .isPresent()))
                .isEmpty();
    }

    @Test
    void classesAreTracedToTheirModules() {
        assertThat(Modules.CLASSES).allMatch(type -> Modules.of(type).isPresent());
        assertThat(uses("launcher", target -> Modules.of(target).isPresent())).isNotEmpty();
        assertThat(uses("web", target -> target.getName().startsWith("jakarta.")))
                .isNotEmpty();
    }

    @Test
    void theEngineIsPlainJava() {
        assertThat(uses("engine", target -> target.getName().matches("(jakarta|org\\.hibernate|org\\.wildfly)\\..*")))
                .isEmpty();
    }

    @Test
    void pagesTouchNeitherEntitiesNorRepositories() {
        assertThat(uses("web", ModuleBoundariesIT::isStorage)).isEmpty();
    }

    @Test
    void noClassNameIsUsedInTwoModules() throws IOException {
        var names = new ArrayList<Path>();
        for (String module : Modules.NAMES) {
            try (Stream<Path> files = Files.walk(Modules.output(module))) {
                files.filter(file -> file.toString().endsWith(".class") && !file.endsWith("package-info.class"))
                        .forEach(file -> names.add(Modules.output(module).relativize(file)));
            }
        }
        assertThat(names).isNotEmpty().doesNotHaveDuplicates();
    }

    @Test
    void theShippedEarHoldsNoTestCode() throws IOException {
        var names = new ArrayList<String>();
        try (var ear = new ZipFile(Distribution.fromSystemProperty().ear().toFile())) {
            for (ZipEntry module : ear.stream().toList()) {
                names.add(module.getName());
                if (module.getName().contains("borderwave-")) {
                    try (var in = new ZipInputStream(ear.getInputStream(module))) {
                        for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                            names.add(entry.getName());
                        }
                    }
                }
            }
        }
        assertThat(names)
                .anyMatch(name -> name.endsWith("HealthServlet.class"))
                .noneMatch(name -> name.matches(".*(/harness/|arquillian|junit|borderwave-launcher).*"));
    }

    /** Enums, plain values and exceptions may reach a page; entities and repositories may not. */
    private static boolean isStorage(JavaClass type) {
        return (type.getPackageName().startsWith("jakarta.persistence")
                        && !type.getName().endsWith("Exception"))
                || type.isAnnotatedWith("jakarta.persistence.Entity")
                || type.isAnnotatedWith("jakarta.persistence.MappedSuperclass")
                || (Modules.of(type).filter("persistence"::equals).isPresent()
                        && type.getAllFields().stream()
                                .anyMatch(field ->
                                        field.getRawType().getName().equals("jakarta.persistence.EntityManager")));
    }

    private static List<String> uses(String module, Predicate<JavaClass> forbidden) {
        return Modules.classesOf(module).stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(dependency -> forbidden.test(dependency.getTargetClass().getBaseComponentType()))
                .map(Dependency::getDescription)
                .toList();
    }
}

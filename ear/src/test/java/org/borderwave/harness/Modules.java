package org.borderwave.harness;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The product's compiled classes. Package names repeat, so a class's module is told by where it was built. */
public final class Modules {
    public static final List<String> NAMES = List.of("engine", "persistence", "ejb", "web", "launcher");

    public static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(NAMES.stream().map(Modules::output).toList());

    private Modules() {}

    public static List<JavaClass> classesOf(String module) {
        return CLASSES.stream()
                .filter(type -> of(type).equals(Optional.of(module)))
                .toList();
    }

    /** Empty for a class of the JDK or a library. */
    public static Optional<String> of(JavaClass type) {
        return type.getBaseComponentType()
                .getSource()
                .filter(source -> source.getUri().getScheme().equals("file"))
                .flatMap(source -> NAMES.stream()
                        .filter(name -> Path.of(source.getUri()).startsWith(output(name)))
                        .findFirst());
    }

    public static Path output(String module) {
        return Path.of("..", module, "target", "classes").toAbsolutePath().normalize();
    }
}

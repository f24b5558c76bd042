package org.borderwave.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.CanBeAnnotated;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Singleton;
import jakarta.ejb.Stateful;
import jakarta.ejb.Stateless;
import java.util.List;
import java.util.stream.Stream;
import org.borderwave.harness.Modules;
import org.borderwave.harness.inside.ForgetfulService;
import org.borderwave.harness.inside.ProbeService;
import org.junit.jupiter.api.Test;

class RoleRulesIT {
    @Test
    void everyBusinessMethodHasARoleRule() {
        assertThat(Modules.CLASSES).anyMatch(RoleRulesIT::isEnterpriseBean);
        assertThat(unguarded(Modules.CLASSES.stream())).isEmpty();
    }

    @Test
    void aMissingRuleIsFound() {
        var classes = new ClassFileImporter().importClasses(ForgetfulService.class, ProbeService.class);
        assertThat(unguarded(classes.stream())).containsExactly(ForgetfulService.class.getName() + ".unguarded()");
    }

    private static List<String> unguarded(Stream<JavaClass> classes) {
        return classes.filter(RoleRulesIT::isEnterpriseBean)
                .flatMap(bean -> bean.getAllMethods().stream())
                .filter(method -> !method.getOwner().isEquivalentTo(Object.class))
                .filter(method -> !method.getOwner().isInterface())
                .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(method -> !hasRule(method) && !hasRule(method.getOwner()))
                .map(JavaMethod::getFullName)
                .toList();
    }

    private static boolean isEnterpriseBean(JavaClass type) {
        return Stream.of(Stateless.class, Stateful.class, Singleton.class).anyMatch(type::isAnnotatedWith);
    }

    private static boolean hasRule(CanBeAnnotated element) {
        return Stream.of(RolesAllowed.class, PermitAll.class, DenyAll.class).anyMatch(element::isAnnotatedWith);
    }
}

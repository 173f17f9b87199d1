package io.github.camelmarc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.camelmarc.record.MarcRecord;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final String ROOT = "io.github.camelmarc.";
    private static final List<String> LAYERS =
            List.of("record", "charset", "format", "marcspec", "validate", "transform", "camel");
    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .importUrl(MarcRecord.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void aPackageUsesOnlyThoseListedBeforeIt() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            String[] later = LAYERS.stream()
                    .skip(layer + 1)
                    .map(name -> ROOT + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(ROOT + LAYERS.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(LIBRARY);
        }
    }

    @Test
    void everyClassBelongsToALayer() {
        noClasses()
                .should()
                .resideOutsideOfPackages(
                        LAYERS.stream().map(name -> ROOT + name + "..").toArray(String[]::new))
                .check(LIBRARY);
    }

    @Test
    void onlyTheCamelPackageImportsCamel() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "camel..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.camel..")
                .check(LIBRARY);
    }

    @Test
    void theLibraryNeedsNoBrokerJmsOrSpring() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.jms..", "org.apache.activemq..", "org.springframework..")
                .check(LIBRARY);
    }

    @Test
    void theSupportedApiShowsNoInternalType() {
        List<String> leaks = LIBRARY.stream()
                .filter(type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
                .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                .map(member -> member.getFullName())
                .toList();
        assertThat(leaks).isEmpty();
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().contains(".internal");
    }
}

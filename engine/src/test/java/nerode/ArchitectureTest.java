package nerode;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "core",
            "regular",
            "contextfree",
            "sets",
            "equivalence",
            "form",
            "construction",
            "analysis",
            "notation",
            "diagram",
            "result",
            "task",
            "statement",
            "feedback",
            "exercise",
            "submission",
            "grading",
            "report",
            "lms");

    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("nerode");

    @Test
    void packagesUseOnlyThoseBeforeThem() {
        for (int i = 0; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage("nerode." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesFrom(i + 1))
                    .allowEmptyShould(true)
                    .check(ENGINE);
        }
    }

    @Test
    void everyPackageHasItsPlace() {
        classes().should().resideInAnyPackage(packagesFrom(0)).check(ENGINE);
    }

    @Test
    void theSupportedApiShowsNoInternalType() {
        Stream<JavaClass> shown = ENGINE.stream()
                .filter(ArchitectureTest::isApi)
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(method -> method.getModifiers().toString().contains("PUBLIC"))
                .flatMap(method -> method.getAllInvolvedRawTypes().stream());
        assertThat(shown)
                .isNotEmpty()
                .allMatch(type -> isApi(type) || !type.getPackageName().startsWith("nerode"));
    }

    private static boolean isApi(JavaClass type) {
        return List.of("nerode", "nerode.result").contains(type.getPackageName());
    }

    private static String[] packagesFrom(int layer) {
        return Stream.concat(Stream.of("nerode"), LAYERS.stream().skip(layer).map(name -> "nerode." + name + ".."))
                .toArray(String[]::new);
    }
}

package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layering of the product. */
class PackagesTest {
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.lsf4j");

  private static Stream<Dependency> dependencies() {
    return PRODUCT.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream());
  }

  private static String module(JavaClass type) {
    return type.getName().startsWith("org.lsf4j.frontend.audio.")
        ? "audio"
        : type.getName().split("\\.", -1)[2];
  }

  @Test
  void noPackagesDependOnEachOtherInACircle() {
    assertThat(PRODUCT.stream().map(PackagesTest::module).distinct())
        .contains(
            "core",
            "audio",
            "frontend",
            "quantizer",
            "training",
            "codec",
            "roots",
            "corpus",
            "eval",
            "cli");
    SlicesRuleDefinition.slices()
        .matching("org.lsf4j.(**)")
        .should()
        .beFreeOfCycles()
        .check(PRODUCT);
  }

  @Test
  void noModuleReachesIntoAnothersInternals() {
    assertThat(
            dependencies()
                .filter(
                    use ->
                        use.getTargetClass().getName().matches("org\\.lsf4j\\..*\\.internal\\..*")))
        .isNotEmpty()
        .allMatch(use -> module(use.getOriginClass()).equals(module(use.getTargetClass())));
  }

  @Test
  void tablesKnowNothingOfTheCommandLine() {
    assertThat(
            dependencies()
                .filter(use -> use.getOriginClass().getPackageName().equals("org.lsf4j.cli.table"))
                .map(use -> use.getTargetClass().getPackageName())
                .distinct())
        .isNotEmpty()
        .noneMatch(name -> name.matches("picocli.*|org\\.lsf4j\\.cli\\.(?!table|io).*"));
  }
}

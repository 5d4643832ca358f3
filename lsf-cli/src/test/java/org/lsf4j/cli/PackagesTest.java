package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.File;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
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
  void noModuleReachesIntoAnothersInternalsUnlessTheyAreExportedToIt() {
    Set<String> allowed =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(
                entry ->
                    entry.contains(File.separator + "target" + File.separator)
                        && !entry.contains("lsf-cli"))
            .flatMap(entry -> ModuleFinder.of(Path.of(entry)).findAll().stream())
            .flatMap(module -> module.descriptor().exports().stream())
            .flatMap(export -> export.targets().stream().map(to -> export.source() + " to " + to))
            .collect(Collectors.toSet());
    assertThat(
            dependencies()
                .filter(
                    use ->
                        use.getTargetClass().getName().matches("org\\.lsf4j\\..*\\.internal\\..*")))
        .isNotEmpty()
        .allMatch(
            use ->
                module(use.getOriginClass()).equals(module(use.getTargetClass()))
                    || allowed.contains(
                        use.getTargetClass().getPackageName()
                            + " to org.lsf4j."
                            + module(use.getOriginClass())));
  }

  @Test
  void theLibrariesKnowNothingOfTheCommandLine() {
    assertThat(
            dependencies()
                .filter(use -> !module(use.getOriginClass()).equals("cli"))
                .map(use -> use.getTargetClass().getPackageName())
                .distinct())
        .isNotEmpty()
        .noneMatch(name -> name.matches("picocli.*|org\\.lsf4j\\.cli.*"));
  }
}

package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;

class PackagesTest {
  @Test
  void noPackagesDependOnEachOtherInACircle() {
    JavaClasses product =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.lsf4j");
    assertThat(product.stream().map(type -> type.getPackageName().split("\\.", -1)[2]).distinct())
        .contains("core", "frontend", "quantizer", "codec", "roots", "eval", "cli");
    SlicesRuleDefinition.slices()
        .matching("org.lsf4j.(**)")
        .should()
        .beFreeOfCycles()
        .check(product);
  }
}

package dev.kickstand.local;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.kickstand.Internal;
import dev.kickstand.json.Json;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.kickstand");

  /** The packages whose types are a promise to other programs. */
  private static final Set<String> API =
      Set.of(
          "dev.kickstand",
          "dev.kickstand.api",
          "dev.kickstand.event",
          "dev.kickstand.handler",
          "dev.kickstand.kick",
          "dev.kickstand.twitch",
          "dev.kickstand.testkit");

  /** By where a class was loaded from, so that a package in the wrong module is caught too. */
  private static DescribedPredicate<JavaClass> in(String module) {
    String folder = Home.path().resolve(module).toUri().getRawPath();
    return DescribedPredicate.describe(
        "in " + module,
        type ->
            type.getSource()
                .filter(source -> source.getUri().toString().contains(folder))
                .isPresent());
  }

  @Test
  void modulesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("local")
        .definedBy(in("local"))
        .layer("functions")
        .definedBy(in("functions"))
        .layer("dashboard")
        .definedBy(in("dashboard"))
        .layer("bot")
        .definedBy(in("bot"))
        .layer("shared")
        .definedBy(in("shared"))
        .whereLayer("local")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("functions")
        .mayOnlyBeAccessedByLayers("local")
        .whereLayer("dashboard")
        .mayOnlyBeAccessedByLayers("functions", "local")
        .whereLayer("bot")
        .mayOnlyBeAccessedByLayers("dashboard", "functions", "local")
        .check(CODE);
  }

  /**
   * Its export files borrow the JSON set-up, so that they hold settings just as they are stored.
   */
  @Test
  void theBotStandsOnThePublicApiAlone() {
    noClasses()
        .that(in("bot"))
        .should()
        .dependOnClassesThat(
            in("shared")
                .and(
                    DescribedPredicate.describe(
                        "outside the API",
                        type ->
                            !API.contains(type.getPackageName())
                                && !type.getPackageName().equals(Json.class.getPackageName()))))
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("software.amazon..", "com.amazonaws..")
        .check(CODE);
  }

  @Test
  void onlyTheAdaptersKnowLambda() {
    noClasses()
        .that(in("shared").or(in("dashboard")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.amazonaws..")
        .check(CODE);
  }

  @Test
  void whatIsWrittenOnceNamesNoPlatform() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.kickstand.dashboard..",
            "dev.kickstand.ingest",
            "dev.kickstand.grant",
            "dev.kickstand.oauth",
            "dev.kickstand.outbox",
            "dev.kickstand.reconcile",
            "dev.kickstand.tick")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.kickstand.kick..", "dev.kickstand.twitch..")
        .check(CODE);
  }

  @Test
  void everyPackageIsApiOrSaysThatItIsNot() {
    assertThat(
            CODE.stream()
                .map(JavaClass::getPackage)
                .distinct()
                .filter(each -> !each.isAnnotatedWith(Internal.class))
                .map(each -> each.getName()))
        .containsExactlyInAnyOrderElementsOf(API);
  }
}

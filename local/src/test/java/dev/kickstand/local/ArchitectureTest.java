package dev.kickstand.local;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import dev.kickstand.Internal;
import java.util.List;
import java.util.Map;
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
    String folder = ProjectFolder.path().resolve(module).toUri().getRawPath();
    return DescribedPredicate.describe(
        "in " + module,
        type ->
            type.getSource()
                .filter(source -> source.getUri().toString().contains(folder))
                .isPresent());
  }

  @Test
  void modulesDependOneWay() {
    List<String> modules =
        List.of(
            "shared/clients",
            "shared/handlers",
            "shared/runtime",
            "shared/testkit",
            "bot",
            "dashboard",
            "functions",
            "emulator",
            "simulator",
            "local");
    LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module : modules) {
      layers = layers.layer(module).definedBy(in(module));
    }
    layers
        .whereLayer("shared/clients")
        .mayNotAccessAnyLayer()
        .whereLayer("shared/handlers")
        .mayOnlyAccessLayers("shared/clients")
        .whereLayer("shared/runtime")
        .mayOnlyAccessLayers("shared/clients", "shared/handlers")
        .whereLayer("shared/testkit")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("bot")
        .mayOnlyAccessLayers("shared/clients", "shared/handlers")
        .whereLayer("simulator")
        .mayOnlyAccessLayers("shared/clients", "shared/handlers")
        .whereLayer("simulator")
        .mayOnlyBeAccessedByLayers("local")
        .whereLayer("emulator")
        .mayOnlyAccessLayers("shared/clients")
        .whereLayer("emulator")
        .mayOnlyBeAccessedByLayers("local")
        .whereLayer("dashboard")
        .mayOnlyBeAccessedByLayers("functions", "local")
        .whereLayer("functions")
        .mayOnlyBeAccessedByLayers("local")
        .whereLayer("local")
        .mayNotBeAccessedByAnyLayer()
        .check(CODE);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CODE);
  }

  /** A root is a function, a class named as wiring, the local stack or a benchmark. */
  @Test
  void onlyCompositionRootsBuildGraphs() {
    noClasses()
        .that(not(in("functions")))
        .and()
        .haveNameNotMatching(".*Wiring(\\$.*)?|.*\\.DevStack")
        .and()
        .resideOutsideOfPackages("dev.kickstand.wiring", "dev.kickstand.local.bench")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.kickstand.wiring")
        .check(CODE);
  }

  @Test
  void theRuntimeAndThePagesTakeTheirCollaboratorsAndNotTheStack() {
    noClasses()
        .that(in("shared").or(in("dashboard")))
        .and()
        .haveSimpleNameNotEndingWith("Wiring")
        .and()
        .resideOutsideOfPackages("dev.kickstand.wiring", "dev.kickstand.stack")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.kickstand.stack")
        .orShould()
        .dependOnClassesThat()
        .haveSimpleNameEndingWith("Wiring")
        .check(CODE);
  }

  @Test
  void noPackageIsInTwoJars() {
    Map<String, Set<String>> rootsByPackage =
        CODE.stream()
            .collect(
                groupingBy(
                    JavaClass::getPackageName,
                    mapping(
                        type ->
                            type.getSource()
                                .orElseThrow()
                                .getUri()
                                .toString()
                                .replaceFirst("/target/.*", ""),
                        toSet())));

    assertThat(rootsByPackage).allSatisfy((name, roots) -> assertThat(roots).as(name).hasSize(1));
  }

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
                                || type.isAnnotatedWith(Internal.class))))
        .orShould()
        .accessTargetWhere(
            DescribedPredicate.describe(
                "the target is internal",
                access -> access.getTarget().isAnnotatedWith(Internal.class)))
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("software.amazon..", "com.amazonaws..")
        .check(CODE);
  }

  @Test
  void whatTheTestKitRunsKnowsNoAws() {
    noClasses()
        .that(
            in("shared/testkit")
                .or(JavaClass.Predicates.resideInAPackage("dev.kickstand.dispatch")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("software.amazon..")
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
        // Channel has a method for each platform's client, which this one refuses.
        .and()
        .doNotHaveSimpleName("DryRunChannel")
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

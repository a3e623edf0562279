package dev.lcpa;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.lcpa.controller.station.OcuduStation;
import dev.lcpa.solver.auto.Optimizer;
import dev.lcpa.solver.fading.Group;
import dev.lcpa.solver.fading.GroupMoves;
import dev.lcpa.solver.fading.Prices;

@AnalyzeClasses(packages = "dev.lcpa", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {

    @ArchTest
    static final ArchRule LAYERS = layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .withOptionalLayers(true)
            .layer("numeric")
            .definedBy("dev.lcpa.numeric..")
            .layer("cell")
            .definedBy("dev.lcpa.cell..")
            .layer("solver")
            .definedBy("dev.lcpa.solver..")
            .layer("learning")
            .definedBy("dev.lcpa.learning..")
            .layer("planning")
            .definedBy("dev.lcpa.planning..")
            .layer("simulation")
            .definedBy("dev.lcpa.simulation..")
            .layer("schedule")
            .definedBy("dev.lcpa.schedule..")
            .layer("pdcch")
            .definedBy("dev.lcpa.pdcch..")
            .layer("quota")
            .definedBy("dev.lcpa.quota..")
            .layer("wire")
            .definedBy("dev.lcpa.wire..")
            .layer("controller")
            .definedBy("dev.lcpa.controller..")
            .layer("ops")
            .definedBy("dev.lcpa.ops..")
            .layer("api")
            .definedBy("dev.lcpa.api..")
            .whereLayer("numeric")
            .mayNotAccessAnyLayer()
            .whereLayer("cell")
            .mayOnlyAccessLayers("numeric")
            .whereLayer("solver")
            .mayOnlyAccessLayers("cell", "numeric")
            .whereLayer("learning")
            .mayOnlyAccessLayers("cell")
            .whereLayer("planning")
            .mayOnlyAccessLayers("schedule", "solver", "cell", "numeric")
            .whereLayer("quota")
            .mayOnlyAccessLayers("solver", "cell", "numeric")
            .whereLayer("schedule")
            .mayOnlyAccessLayers("quota", "solver", "cell", "numeric")
            .whereLayer("simulation")
            .mayOnlyAccessLayers("schedule", "solver", "cell")
            .whereLayer("pdcch")
            .mayOnlyAccessLayers("cell", "numeric")
            .whereLayer("ops")
            .mayOnlyBeAccessedByLayers("api")
            .whereLayer("api")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("wire")
            .mayOnlyBeAccessedByLayers("api", "ops", "controller")
            .whereLayer("controller")
            .mayNotBeAccessedByAnyLayer();

    @ArchTest
    static final ArchRule ONLY_THE_SERVICE_KNOWS_SPRING = noClasses()
            .that()
            .resideInAnyPackage("dev.lcpa.controller..", "dev.lcpa.wire..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("org.springframework..");

    @ArchTest
    static final ArchRule ONLY_THE_COMMAND_KNOWS_THE_STACK = noClasses()
            .that()
            .resideOutsideOfPackage("dev.lcpa.controller.station")
            .and()
            .doNotHaveSimpleName("ControllerMain")
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(OcuduStation.class);

    @ArchTest
    static final ArchRule THE_CORE_KNOWS_NO_FRAMEWORK = noClasses()
            .that()
            .resideOutsideOfPackages(
                    "dev.lcpa", "dev.lcpa.api..", "dev.lcpa.ops..", "dev.lcpa.wire..", "dev.lcpa.controller..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                    "org.springframework..",
                    "tools.jackson..",
                    "com.fasterxml..",
                    "io.micrometer..",
                    "jakarta..",
                    "io.swagger..");

    /** Beside the scaled cell, a schedule may tune the powers of a group, and ask for those of the whole cell. */
    @ArchTest
    static final ArchRule SCHEDULES_LEAVE_THE_DESCENTS_ALONE = noClasses()
            .that()
            .resideInAPackage("dev.lcpa.schedule..")
            .should()
            .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("dev.lcpa.solver.*")
                    .and(DescribedPredicate.not(JavaClass.Predicates.resideInAPackage("..scaled")
                            .or(JavaClass.Predicates.belongToAnyOf(
                                    GroupMoves.class, Group.class, Prices.class, Optimizer.class)))));

    @ArchTest
    static final ArchRule NO_PACKAGE_CYCLES =
            slices().matching("dev.lcpa.(**)").should().beFreeOfCycles();

    /** Each class of the feedback path, with those nested in it, is a slice of its own. */
    @ArchTest
    static final ArchRule NO_CLASS_CYCLES_IN_THE_FEEDBACK_PATH = slices().assignedFrom(new SliceAssignment() {
                @Override
                public SliceIdentifier getIdentifierOf(JavaClass type) {
                    return type.getName().startsWith("dev.lcpa.pdcch.")
                            ? SliceIdentifier.of(type.getName().split("\\$")[0])
                            : SliceIdentifier.ignore();
                }

                @Override
                public String getDescription() {
                    return "the classes of pdcch";
                }
            })
            .should()
            .beFreeOfCycles();
}

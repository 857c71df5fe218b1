package dev.discountdesk.systemtests.api;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.discountdesk.testing.Checkout;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The lines between modules and packages, held against the compiled classes. */
class LayoutIT {
    private static final List<String> SERVICES =
            List.of("client", "billing", "order", "validation", "notification", "console");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(Stream.of(
                            "libs/contracts",
                            "libs/platform/core",
                            "libs/platform/storage",
                            "libs/platform/tables",
                            "client-service",
                            "billing-service",
                            "discount-order-service",
                            "validation-service",
                            "apps/notification-service",
                            "apps/console")
                    .map(module -> Checkout.resolve(module + "/target/classes"))
                    .toList());

    @Test
    void aDomainKnowsOnlyItselfTheContractsAndJpaAnnotations() {
        classes()
                .that()
                .resideInAPackage("..domain..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "..domain..", "dev.discountdesk.contracts..", "java..", "jakarta.persistence", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void theContractsKnowNoFramework() {
        classes()
                .that()
                .resideInAPackage("dev.discountdesk.contracts..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.discountdesk.contracts..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void nothingOutsideAServiceDependsOnIt() {
        for (String service : SERVICES) {
            String inside = "dev.discountdesk." + service + "..";
            classes()
                    .that()
                    .resideInAPackage(inside)
                    .should()
                    .onlyHaveDependentClassesThat()
                    .resideInAPackage(inside)
                    .check(PRODUCT);
        }
    }

    @Test
    void nothingInsideAServiceDependsOnItsResources() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..rest..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.discountdesk..rest..")
                .check(PRODUCT);
    }

    @Test
    void useCasesAndRepositoriesBuildNoHttpProblems() {
        noClasses()
                .that()
                .resideInAnyPackage("..application..", "..persistence..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.discountdesk.platform.problem..")
                .check(PRODUCT);
    }

    @Test
    void resourcesAndConsumersReachTheDatabaseOnlyThroughUseCases() {
        noFields()
                .that()
                .areDeclaredInClassesThat()
                .resideInAnyPackage("..rest..", "..messaging..")
                .should()
                .haveRawType(resideInAnyPackage(
                        "dev.discountdesk..persistence..",
                        "dev.discountdesk.platform.storage..",
                        "dev.discountdesk.platform.outbox.."))
                .check(PRODUCT);
    }

    @Test
    void onlyRepositoriesRunSql() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..persistence..", "dev.discountdesk.platform..")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("dev.discountdesk.platform.storage.Sql")
                .check(PRODUCT);
    }

    @Test
    void repositoriesLeaveTransactionsToUseCases() {
        noClasses()
                .that()
                .resideInAPackage("dev.discountdesk..persistence..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..application..")
                .orShould()
                .dependOnClassesThat()
                .haveFullyQualifiedName("dev.discountdesk.platform.storage.Database")
                .check(PRODUCT);
    }

    /** Hibernate parses these anew on every call. */
    @Test
    void noSqlGoesThroughNativeQueries() {
        noClasses().should().callMethodWhere(target(name("createNativeQuery"))).check(PRODUCT);
    }

    @Test
    void anAggregateChangesOnlyThroughItsVerbs() {
        noFields()
                .that()
                .areNotStatic()
                .and()
                .areDeclaredInClassesThat()
                .areAnnotatedWith("jakarta.persistence.Entity")
                .should()
                .bePublic()
                .check(PRODUCT);
        noMethods()
                .that()
                .areDeclaredInClassesThat()
                .resideInAPackage("..domain..")
                .should()
                .haveNameMatching("set[A-Z].*")
                .check(PRODUCT);
    }
}

package dev.discountdesk.systemtests.api;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.discountdesk.testing.Checkout;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The lines between modules and packages, held against the compiled classes. */
class LayoutIT {
    private static final List<String> SERVICES =
            List.of("client", "billing", "order", "validation", "notification", "console");

    private static final JavaClasses PRODUCT = new ClassFileImporter().importPaths(compiledModules());
    private static final DescribedPredicate<JavaClass> USE_CASES = resideInAnyPackage("..application..");
    private static final DescribedPredicate<JavaClass> RESOURCES = resideInAnyPackage("..rest..");
    private static final DescribedPredicate<JavaClass> HTTP_PROBLEMS =
            resideInAnyPackage("dev.discountdesk.platform.problem..");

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
    void spreadsheetsStandAlone() {
        noClasses()
                .that()
                .resideInAPackage("dev.discountdesk.spreadsheets..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("dev.discountdesk..", "io.quarkus..")
                        .and(resideOutsideOfPackage("dev.discountdesk.spreadsheets..")))
                .check(PRODUCT);
    }

    @Test
    void useCasesAndRepositoriesBuildNoHttpProblems() {
        noClasses()
                .that(USE_CASES.or(resideInAnyPackage("..persistence..")))
                .should()
                .dependOnClassesThat(HTTP_PROBLEMS)
                .check(PRODUCT);
        assertThat(codeOf(USE_CASES.or(resideInAnyPackage("..persistence.."))).flatMap(LayoutIT::callsToAProblem))
                .isEmpty();
    }

    /** A method that returns nothing, handed to a use case, is there to throw inside it. */
    @Test
    void resourcesHandUseCasesNoCheckThatThrowsAnHttpProblem() {
        assertThat(codeOf(RESOURCES)
                        .filter(code -> code.getCallsFromSelf().stream()
                                .anyMatch(call -> USE_CASES.test(call.getTargetOwner())))
                        .flatMap(code -> code.getMethodReferencesFromSelf().stream())
                        .flatMap(reference -> reference.getTarget().resolveMember().stream())
                        .filter(method -> method.getRawReturnType().isEquivalentTo(void.class))
                        .flatMap(LayoutIT::callsToAProblem))
                .isEmpty();
    }

    @Test
    void aProblemIsFoundThoughItIsSeveralCallsAway() {
        assertThat(codeOf(RESOURCES).flatMap(LayoutIT::callsToAProblem)).anyMatch(calls -> calls.size() > 3);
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

    private static Stream<JavaCodeUnit> codeOf(DescribedPredicate<JavaClass> classes) {
        return PRODUCT.that(classes).stream().flatMap(type -> type.getCodeUnits().stream());
    }

    /** The shortest chain of calls that leads from this code to an HTTP problem, if there is one. */
    private static Stream<List<String>> callsToAProblem(JavaCodeUnit start) {
        Map<JavaCodeUnit, List<String>> chains = new HashMap<>(Map.of(start, List.of(start.getFullName())));
        Queue<JavaCodeUnit> unread = new ArrayDeque<>(List.of(start));
        while (!unread.isEmpty()) {
            JavaCodeUnit code = unread.remove();
            List<String> chain = chains.get(code);
            if (HTTP_PROBLEMS.test(code.getOwner())) {
                return Stream.of(chain);
            }
            calledBy(code).filter(called -> !chains.containsKey(called)).forEach(called -> {
                chains.put(
                        called,
                        Stream.concat(chain.stream(), Stream.of(called.getFullName()))
                                .toList());
                unread.add(called);
            });
        }
        return Stream.empty();
    }

    private static Stream<JavaCodeUnit> calledBy(JavaCodeUnit code) {
        return Stream.concat(code.getCallsFromSelf().stream(), code.getCodeUnitReferencesFromSelf().stream())
                .filter(access -> access.getTargetOwner().getName().startsWith("dev.discountdesk."))
                .flatMap(access -> access.getTarget().resolveMember().stream());
    }

    private static List<Path> compiledModules() {
        return Stream.of(
                        "libs/contracts",
                        "libs/spreadsheets",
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
                .toList();
    }
}

package dev.discountdesk.systemtests.upgrade;

import dev.discountdesk.testing.Unchecked;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What a program can call in the {@code contracts} jar of a build, one signature per line. */
final class PublicMembers {
    private PublicMembers() {}

    static List<String> ofContracts(Path build) throws IOException {
        Path libraries = build.resolve("validation-service/target/quarkus-app/lib/main");
        try (var jars = Files.newDirectoryStream(libraries, "dev.discountdesk.contracts-*.jar")) {
            return of(jars.iterator().next());
        }
    }

    private static List<String> of(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile());
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .<Class<?>>map(name -> Unchecked.get(
                            () -> loader.loadClass(name.replace(".class", "").replace('/', '.'))))
                    .filter(type -> Modifier.isPublic(type.getModifiers()))
                    .flatMap(type -> membersOf(type).map(member -> type.getName() + " " + member))
                    .sorted()
                    .toList();
        }
    }

    private static Stream<String> membersOf(Class<?> type) {
        return Stream.of(
                        Stream.of("exists"),
                        Stream.of(type.getConstructors())
                                .map(constructor -> "new" + names(constructor.getParameterTypes())),
                        Stream.of(type.getFields())
                                .map(field ->
                                        field.getName() + ": " + field.getType().getName()),
                        Stream.of(type.getMethods())
                                .filter(method -> method.getDeclaringClass().getClassLoader() != null)
                                .map(method -> method.getName() + names(method.getParameterTypes()) + ": "
                                        + method.getReturnType().getName()))
                .flatMap(members -> members);
    }

    private static String names(Class<?>[] types) {
        return Stream.of(types).map(Class::getTypeName).collect(Collectors.joining(", ", "(", ")"));
    }
}

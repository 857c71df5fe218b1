package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Unchecked;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SettingsIT {
    private static final Pattern IN_CODE = Pattern.compile("(?:\"|\\$\\{)(discount-desk\\.[a-z.-]+)");
    private static final Pattern IN_DOCS = Pattern.compile("(?m)(?:^\\| |`, )`(DISCOUNT_DESK_\\w+)");
    private static final List<String> DERIVED =
            List.of("DISCOUNT_DESK_LOGIN", "DISCOUNT_DESK_LOCAL", "DISCOUNT_DESK_PAGE_POLICY");

    @Test
    void theManualListsEverySettingThatTheCodeReadsAndNoOther() throws IOException {
        Set<String> read = new TreeSet<>();
        for (String application : Production.APPLICATIONS) {
            read.addAll(settingsIn(application));
        }
        for (String library : List.of("core", "storage", "tables")) {
            read.addAll(settingsIn("libs/platform/" + library));
        }
        DERIVED.forEach(read::remove);

        assertThat(IN_DOCS.matcher(Files.readString(Checkout.resolve("docs/operations.md")))
                        .results()
                        .map(found -> found.group(1)))
                .hasSameElementsAs(read);
    }

    private static List<String> settingsIn(String module) throws IOException {
        try (Stream<Path> files = Files.walk(Checkout.module(module).resolve("src/main"))) {
            return files.filter(file -> file.toString().matches(".*\\.(java|properties)"))
                    .flatMap(file -> IN_CODE.matcher(Unchecked.get(() -> Files.readString(file)))
                            .results())
                    .map(found -> found.group(1).toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"))
                    .toList();
        }
    }
}

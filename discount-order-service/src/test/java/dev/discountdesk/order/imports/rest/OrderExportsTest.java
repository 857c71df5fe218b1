package dev.discountdesk.order.imports.rest;

import dev.discountdesk.order.imports.domain.FileNotice;
import dev.discountdesk.order.imports.domain.OrderFile;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.request.RequestChecker;
import dev.discountdesk.platform.upload.RowChecker;
import dev.discountdesk.platform.upload.Upload;
import dev.discountdesk.spreadsheets.read.MalformedFileException;
import dev.discountdesk.spreadsheets.read.ReadOptions;
import dev.discountdesk.testing.ExportCase;
import dev.discountdesk.testing.Importer;
import jakarta.validation.Validation;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Billers' exports as order files. The layouts are written from memory. */
class OrderExportsTest {
    private static final OrderFileReader READER =
            new OrderFileReader(new RowChecker(new RequestChecker(Validation.byDefaultProvider()
                    .configure()
                    .messageInterpolator(new ParameterMessageInterpolator())
                    .buildValidatorFactory()
                    .getValidator())));

    static Stream<ExportCase> exports() {
        return ExportCase.in(OrderExportsTest.class, "/exports/orders.txt");
    }

    @ParameterizedTest
    @MethodSource("exports")
    void anExportIsReadRightlyOrRefusedWithAdviceThatIsSafeToFollow(ExportCase export) {
        export.verify(OrderExportsTest::read);
    }

    private static ExportCase.Outcome read(byte[] bytes, Map<String, String> query) {
        try {

            OrderFile file = READER.read(new Upload(bytes, ReadOptions.from(query), ""));
            List<String> rows = Importer.lines(
                    dev.discountdesk.testing.Json.parse(Json.write(SampleRow.firstOf(file))),
                    "client",
                    "service",
                    "type",
                    "percent",
                    "amount",
                    "currency",
                    "per",
                    "from",
                    "to",
                    "reference");
            Stream<String> notices =
                    file.notices().stream().map(FileNotice::code).filter(code -> !code.equals("IGNORED_COLUMN"));
            return new ExportCase.Outcome(
                    List.of(), Stream.concat(rows.stream(), notices).toList());
        } catch (MalformedFileException refused) {
            return new ExportCase.Outcome(
                    refused.faults().stream()
                            .map(fault -> new ExportCase.Refusal(fault.code(), fault.detail(), fault.parameters()))
                            .toList(),
                    List.of());
        }
    }
}

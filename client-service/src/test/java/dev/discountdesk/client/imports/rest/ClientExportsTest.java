package dev.discountdesk.client.imports.rest;

import dev.discountdesk.client.imports.application.ClientFile;
import dev.discountdesk.platform.request.RequestChecker;
import dev.discountdesk.platform.upload.RowChecker;
import dev.discountdesk.platform.upload.Upload;
import dev.discountdesk.spreadsheets.read.MalformedFileException;
import dev.discountdesk.spreadsheets.read.Notice;
import dev.discountdesk.spreadsheets.read.ReadOptions;
import dev.discountdesk.testing.ExportCase;
import jakarta.validation.Validation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Billers' exports as client files. The layouts are written from memory. */
class ClientExportsTest {
    private static final ClientFileReader READER =
            new ClientFileReader(new RowChecker(new RequestChecker(Validation.byDefaultProvider()
                    .configure()
                    .messageInterpolator(new ParameterMessageInterpolator())
                    .buildValidatorFactory()
                    .getValidator())));

    static Stream<ExportCase> exports() {
        return ExportCase.in(ClientExportsTest.class, "/exports/clients.txt");
    }

    @ParameterizedTest
    @MethodSource("exports")
    void anExportIsReadRightlyOrRefusedWithAdviceThatIsSafeToFollow(ExportCase export) {
        export.verify(ClientExportsTest::read);
    }

    private static ExportCase.Outcome read(byte[] bytes, Map<String, String> query) {
        try {
            ClientFile file = READER.read(new Upload(bytes, ReadOptions.from(query), ""));
            file.faults().refuseIfAny();
            Stream<String> rows = file.sample().stream()
                    .map(ClientFile.Line::row)
                    .map(row -> Stream.of(
                                    row.client(), row.name(), row.currency(), row.email(), row.service(), row.enabled())
                            .filter(Objects::nonNull)
                            .map(Object::toString)
                            .collect(Collectors.joining(" ")));
            Stream<String> notices =
                    file.notices().stream().map(Notice::code).filter(code -> !code.equals("IGNORED_COLUMN"));
            return new ExportCase.Outcome(
                    List.of(), Stream.concat(rows, notices).toList());
        } catch (MalformedFileException refused) {
            return new ExportCase.Outcome(
                    refused.faults().stream()
                            .map(fault -> new ExportCase.Refusal(fault.code(), fault.detail(), fault.parameters()))
                            .toList(),
                    List.of());
        }
    }
}

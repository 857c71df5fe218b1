package dev.discountdesk.billing.charges.rest;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.billing.charges.domain.NewCharge;
import dev.discountdesk.billing.pricing.rest.ChargeFile;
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
import java.util.stream.Stream;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Billers' exports as files to be recorded. The layouts are written from memory. */
class NewChargeExportsTest {
    private static final NewChargeFileReader READER =
            new NewChargeFileReader(new RowChecker(new RequestChecker(Validation.byDefaultProvider()
                    .configure()
                    .messageInterpolator(new ParameterMessageInterpolator())
                    .buildValidatorFactory()
                    .getValidator())));

    static Stream<ExportCase> exports() {
        return ExportCase.in(NewChargeExportsTest.class, "/exports/recording.txt");
    }

    @ParameterizedTest
    @MethodSource("exports")
    void anExportIsReadRightlyOrRefusedWithAdviceThatIsSafeToFollow(ExportCase export) {
        export.verify(NewChargeExportsTest::read);
    }

    private static ExportCase.Outcome read(byte[] bytes, Map<String, String> query) {
        try {

            ChargeFile<NewCharge> file = READER.read(new Upload(bytes, ReadOptions.from(query), ""));
            Stream<String> rows = file.charges().stream()
                    .map(charge -> charge.id() + " " + charge.clientId() + " " + charge.service() + " " + charge.kind()
                            + (charge.isRefund() ? " -" : " ") + charge.size().amount() + " "
                            + requireNonNull(charge.days()).from() + " "
                            + charge.days().to() + (charge.reference() == null ? "" : " " + charge.reference()));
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

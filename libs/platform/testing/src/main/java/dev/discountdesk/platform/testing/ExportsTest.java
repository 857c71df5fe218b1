package dev.discountdesk.platform.testing;

import dev.discountdesk.platform.request.RequestChecker;
import dev.discountdesk.platform.upload.RowChecker;
import dev.discountdesk.platform.upload.Upload;
import dev.discountdesk.spreadsheets.read.MalformedFileException;
import dev.discountdesk.spreadsheets.read.ReadOptions;
import dev.discountdesk.testing.ExportCase;
import jakarta.validation.Validation;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds a file reader to the {@link ExportCase cases} in a resource. Their layouts are written from memory. */
public abstract class ExportsTest {

    protected static final RowChecker ROWS = new RowChecker(new RequestChecker(Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()
            .getValidator()));

    private final String resource;

    protected ExportsTest(String resource) {
        this.resource = resource;
    }

    /** Gives the rows as they are understood, and then the codes of the notices. */
    protected abstract Stream<String> read(Upload upload);

    @TestFactory
    Stream<DynamicTest> anExportIsReadRightlyOrRefusedWithAdviceThatIsSafeToFollow() {
        return DynamicTest.stream(
                ExportCase.in(getClass(), resource), ExportCase::name, export -> export.verify(this::outcomeOf));
    }

    private ExportCase.Outcome outcomeOf(byte[] file, Map<String, String> query) {
        try {
            return new ExportCase.Outcome(
                    List.of(),
                    read(new Upload(file, ReadOptions.from(query), ""))
                            .filter(entry -> !entry.equals("IGNORED_COLUMN"))
                            .toList());
        } catch (MalformedFileException refused) {
            return new ExportCase.Outcome(
                    refused.faults().stream()
                            .map(fault -> new ExportCase.Refusal(fault.code(), fault.detail(), fault.parameters()))
                            .toList(),
                    List.of());
        }
    }
}

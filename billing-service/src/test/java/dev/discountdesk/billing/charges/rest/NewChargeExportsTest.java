package dev.discountdesk.billing.charges.rest;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.billing.charges.domain.NewCharge;
import dev.discountdesk.billing.pricing.rest.ChargeFile;
import dev.discountdesk.platform.testing.ExportsTest;
import dev.discountdesk.platform.upload.Upload;
import dev.discountdesk.spreadsheets.read.Notice;
import java.util.stream.Stream;

/** Billers' exports as files to be recorded. */
class NewChargeExportsTest extends ExportsTest {

    NewChargeExportsTest() {
        super("/exports/recording.txt");
    }

    @Override
    protected Stream<String> read(Upload upload) {

        ChargeFile<NewCharge> file = new NewChargeFileReader(ROWS).read(upload);
        Stream<String> rows = file.charges().stream()
                .map(charge -> charge.id() + " " + charge.clientId() + " " + charge.service() + " " + charge.kind()
                        + (charge.isRefund() ? " -" : " ") + charge.size().amount() + " "
                        + requireNonNull(charge.days()).from() + " "
                        + charge.days().to() + (charge.reference() == null ? "" : " " + charge.reference()));
        return Stream.concat(rows, file.notices().stream().map(Notice::code));
    }
}

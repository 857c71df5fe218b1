package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.billing.pricing.domain.Charge;
import dev.discountdesk.platform.testing.ExportsTest;
import dev.discountdesk.platform.upload.Upload;
import dev.discountdesk.spreadsheets.read.Notice;
import java.util.stream.Stream;

/** Billers' exports as files to be priced. */
class ChargeExportsTest extends ExportsTest {

    ChargeExportsTest() {
        super("/exports/pricing.txt");
    }

    @Override
    protected Stream<String> read(Upload upload) {

        ChargeFile<Charge> file = new ChargeFileReader(ROWS).read(upload);
        Stream<String> rows = file.charges().stream()
                .map(charge ->
                        charge.clientId() + " " + charge.service() + " " + charge.amount() + " " + charge.currency()
                                + (charge.period() == null
                                        ? ""
                                        : " " + charge.period().from() + " "
                                                + charge.period().to()));
        return Stream.concat(rows, file.notices().stream().map(Notice::code));
    }
}

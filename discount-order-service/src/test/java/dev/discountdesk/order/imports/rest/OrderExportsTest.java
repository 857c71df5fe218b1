package dev.discountdesk.order.imports.rest;

import dev.discountdesk.order.imports.domain.FileNotice;
import dev.discountdesk.order.imports.domain.OrderFile;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.testing.ExportsTest;
import dev.discountdesk.platform.upload.Upload;
import dev.discountdesk.testing.Importer;
import java.util.List;
import java.util.stream.Stream;

/** Billers' exports as order files. */
class OrderExportsTest extends ExportsTest {

    OrderExportsTest() {
        super("/exports/orders.txt");
    }

    @Override
    protected Stream<String> read(Upload upload) {

        OrderFile file = new OrderFileReader(ROWS).read(upload);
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
        return Stream.concat(rows.stream(), file.notices().stream().map(FileNotice::code));
    }
}

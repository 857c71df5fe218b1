package dev.discountdesk.client.imports.rest;

import dev.discountdesk.client.imports.application.ClientFile;
import dev.discountdesk.platform.testing.ExportsTest;
import dev.discountdesk.platform.upload.Upload;
import dev.discountdesk.spreadsheets.read.Notice;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Billers' exports as client files. */
class ClientExportsTest extends ExportsTest {

    ClientExportsTest() {
        super("/exports/clients.txt");
    }

    @Override
    protected Stream<String> read(Upload upload) {
        ClientFile file = new ClientFileReader(ROWS).read(upload);
        file.faults().refuseIfAny();
        Stream<String> rows = file.sample().stream()
                .map(ClientFile.Line::row)
                .map(row -> Stream.of(
                                row.client(), row.name(), row.currency(), row.email(), row.service(), row.enabled())
                        .filter(Objects::nonNull)
                        .map(Object::toString)
                        .collect(Collectors.joining(" ")));
        return Stream.concat(rows, file.notices().stream().map(Notice::code));
    }
}

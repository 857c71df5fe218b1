package dev.discountdesk.systemtests.console;

import static dev.discountdesk.systemtests.console.OrderFormPage.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@Tag("full")
class ImportsPageIT {

    @RegisterExtension
    static Browser browser = new Browser();

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();

    @TempDir
    Path folder;

    @Test
    void aFileOfClientsIsRefusedByRowCorrectedOnDiskAndImported() throws IOException {
        String client = Api.uniqueId();
        String rows = "client;name;currency;service\n" + client + ";Müller & Söhne;%s;TV\n";
        Path file = Files.writeString(folder.resolve("clients.csv"), rows.formatted("EURO"));
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().minusSeconds(60)));
        browser.open(stack.url() + "/imports");
        browser.chooseFile("#clients-file", file);
        browser.click("#preview-clients");
        browser.awaitTexts("#clients-outcome td:not(:last-child)", "2", "currency");

        Files.writeString(file, rows.formatted("EUR"));
        browser.click("#preview-clients");
        browser.awaitText("#notice", "The file has changed since you chose it");

        browser.chooseFile("#clients-file", file);
        browser.click("#preview-clients");
        browser.awaitText("#clients-outcome", "1 client would be created", "Müller & Söhne");
        api.get(Api.CLIENTS + "/" + client).expect(404);
        browser.click("#import-clients");
        browser.awaitText("#clients-outcome", "1 client created, 0 updated");
        assertThat(api.get(Api.CLIENTS + "/" + client).at("/name")).isEqualTo("Müller & Söhne");
    }

    @Test
    void aFileOfOrdersIsReadAsItsAuthorSaysPreviewedImportedAndItsResultDownloaded() throws IOException {
        String client = new Fixtures(api).client("Imported Ltd");
        browser.open(stack.url() + "/imports");
        browser.chooseFile("#orders-file", Files.writeString(folder.resolve("orders.csv"), """
                client,service,type,from,to,percent,Ticket
                %1$s,TV,LOYALTY,03/04/2040,,10,T-1
                %1$s,FAX,LOYALTY,03/04/2040,05/06/2040,10,T-2
                """.formatted(client)));
        browser.click("#preview-orders");
        browser.select("[name=dateOrder]", "3");
        assertThat(browser.find("#orders-outcome").getText())
                .contains("Nothing was stored")
                .doesNotContain("dateOrder");

        browser.click(".read-again");
        browser.awaitText(
                "#orders-outcome",
                "1 would be validated and 1 refused",
                "1 discount would never end",
                "from 3 Apr 2040, no end");
        browser.awaitText("[data-code=IGNORED_COLUMN]", "Ticket");
        browser.awaitText(".violations", "Row 3", "has no service FAX");

        browser.select("[name='columns.0.column']", "reference");
        assertThat(browser.texts("#import-orders"))
                .as("the button of a preview that is out of date")
                .isEmpty();
        browser.click(".read-again");
        browser.awaitText(".sample", "T-1");
        assertThat(api.all(Api.ORDERS + "?clientId=" + client)).isEmpty();

        browser.click("#import-orders");
        browser.awaitText("#decided", "2 of 2 orders decided");
        assertThat(api.get(browser.property("#result", "href")).expect(200).text())
                .contains("VALIDATED", "SERVICE_NOT_FOUND", "T-1");
        assertThat(api.discountsOf(client))
                .extracting(discount -> discount.get("from").asText())
                .containsExactly("2040-04-03");
        browser.click("#invalid");
        browser.awaitTexts(".orders .state", "Refused");
    }

    @Test
    void theUserNamesAFilesEncodingAndDecimalMark() throws IOException {
        String client = api.createClient(Api.uniqueId(), "KWD", "TV");
        String rows = "client;service;type;from;amount;currency;reason\n" + client
                + ";TV;LOYALTY;2040-04-03;1,250;KWD;Łódź\n";
        browser.open(stack.url() + "/imports");
        browser.chooseFile(
                "#orders-file", Files.writeString(folder.resolve("orders.csv"), rows, Charset.forName("windows-1250")));

        browser.click("#preview-orders");
        browser.select("[name=encoding]", "Central");
        browser.click(".read-again");
        browser.select("[name=decimalMark]", "A comma");
        browser.click(".read-again");
        browser.awaitText(".sample", "1.250");
        browser.click("#import-orders");

        browser.awaitText("#decided", "1 of 1");
        assertThat(api.discountsOf(client).get(0).get("amount").asText()).isEqualTo("1.250");
        assertThat(api.get(Api.ORDERS + "?clientId=" + client).at("/items/0/reason"))
                .isEqualTo("Łódź");
    }

    @Test
    void theUserNamesAWorkbooksSheetAndLeavesItsHiddenRowsOut() throws IOException {
        String client = api.createClient(Api.uniqueId(), "EUR", "TV");
        Path file = folder.resolve("orders.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "Tests", "1.0")) {
            for (String name : List.of("Spring", "Summer")) {
                Worksheet sheet = workbook.newWorksheet(name);
                fill(sheet, 0, "client", "service", "type", "from", "percent");
                fill(sheet, 1, client, "TV", name, "2040-04-03", "10");
                fill(sheet, 2, client, "TV", "HIDDEN", "2040-04-03", "10");
                sheet.hideRow(2);
            }
        }
        browser.open(stack.url() + "/imports");
        browser.chooseFile("#orders-file", file);

        browser.click("#preview-orders");
        browser.type("[name=sheet]", "Summer");
        browser.click(".read-again");
        browser.select("[name=hiddenRows]", "Left out");
        browser.click(".read-again");
        browser.awaitText("#orders-outcome", "1 would be validated");
        browser.click("#import-orders");

        browser.awaitText("#decided", "1 of 1");
        assertThat(api.discountsOf(client))
                .extracting(discount -> discount.get("type").asText())
                .containsExactly("SUMMER");
    }

    @Test
    void aBillersExportIsReadWithEveryParameterThatItsRefusalsName() throws IOException {
        String client = api.createClient(Api.uniqueId(), "EUR", "TV", "RADIO");
        browser.open(stack.url() + "/imports");
        browser.chooseFile("#orders-file", Files.writeString(folder.resolve("export.csv"), """
                client,service,amount_off,currency,from,to
                %s,TV,500,EUR,2040-06-01 09:30:00,2040-06-16 00:00:00
                ,RADIO,250,EUR,2040-06-01 09:30:00,2040-06-16 00:00:00
                """.formatted(client)));
        Map<String, Runnable> answers = new HashMap<>(Map.of(
                "set.0.value", () -> browser.type("[name='set.0.value']", "LOYALTY"),
                "amountUnit", () -> browser.select("[name=amountUnit]", "5.00"),
                "times", () -> browser.select("[name=times]", "Left"),
                "ends", () -> browser.select("[name=ends]", "The 15"),
                "fillDown.0.value", () -> browser.click("[name='fillDown.0.value']")));

        browser.click("#preview-orders");
        while (!answers.isEmpty()) {
            browser.awaitRest();
            List<String> asked = answers.keySet().stream()
                    .filter(name -> !browser.texts("[name='" + name + "']").isEmpty())
                    .toList();
            assertThat(asked)
                    .as("which of %s the page asks for", answers.keySet())
                    .isNotEmpty();
            asked.forEach(name -> answers.remove(name).run());
            browser.click(".read-again");
        }

        browser.awaitText(
                ".sample",
                "5.00 EUR per cycle LOYALTY on TV",
                "2.50 EUR per cycle LOYALTY on RADIO",
                "1 Jun 2040 – 15 Jun 2040");
        Screen.checkWideAndNarrow(browser, "imports-reading");
    }

    private static void fill(Worksheet sheet, int row, String... cells) {
        IntStream.range(0, cells.length).forEach(column -> sheet.value(row, column, cells[column]));
    }

    @Test
    void theSelectedClientsAndPastedOnesGetOneOffer() {
        Fixtures group = new Fixtures(api);
        String selected = group.client("Selected Ltd");
        String pasted = group.client("Pasted Ltd");
        browser.open(stack.url() + "/search?billGroup=" + group.group());
        browser.click("[aria-label='Select Selected Ltd']");
        browser.click("#offer");
        browser.awaitValue("[name=clients]", selected);
        browser.find("[name=clients]").sendKeys("\n" + pasted + ", NOBODY");
        new OrderFormPage(browser).fill(0, "TV", "SPRING", "12,5", "2040-03-01", "");
        browser.type(field(0, "months"), "3");
        browser.type("[name=reason]", "Say \"spring\", twice");
        browser.reload();

        browser.click("#preview-offer");
        browser.awaitText(
                "#offer-outcome",
                "For each of 3 clients, this takes 12.5% off TV from 1 Mar 2040 until 31 May 2040",
                "2 would be validated");
        browser.awaitTexts(".violations .fit", "NOBODY");
        browser.click("#import-orders");

        browser.awaitText("#decided", "3 of 3 orders decided");
        for (String client : List.of(selected, pasted)) {
            assertThat(api.discountsOf(client))
                    .extracting(d -> d.get("percent").asText(), d -> d.get("to").asText())
                    .containsExactly(tuple("12.5", "2040-05-31"));
        }
        assertThat(api.get(Api.ORDERS + "?clientId=" + pasted).at("/items/0/reason"))
                .isEqualTo("Say \"spring\", twice");
    }
}

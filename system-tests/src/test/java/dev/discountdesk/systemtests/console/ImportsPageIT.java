package dev.discountdesk.systemtests.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Api;
import dev.discountdesk.systemtests.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ImportsPageIT {

    @RegisterExtension
    static Browser browser = new Browser();

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();

    @TempDir
    Path folder;

    @Test
    void aFileOfClientsIsRefusedByRowAndImportedOnceCorrected() throws IOException {
        String client = Api.uniqueId();
        String file = "client;name;currency;service\n" + client + ";Müller & Söhne;%s;TV\n";
        browser.open(stack.url() + "/imports");

        browser.chooseFile("#clients-file", Files.writeString(folder.resolve("first.csv"), file.formatted("EURO")));
        browser.click("#import-clients");
        browser.awaitTexts("#clients-outcome td:not(:last-child)", "2", "currency");

        browser.chooseFile("#clients-file", Files.writeString(folder.resolve("second.csv"), file.formatted("EUR")));
        browser.click("#import-clients");
        browser.awaitText("#clients-outcome", "1 client created, 0 updated");
        assertThat(api.get(Api.CLIENTS + "/" + client).at("/name")).isEqualTo("Müller & Söhne");
    }

    @Test
    void aFileOfOrdersIsPreviewedImportedAndItsResultDownloaded() throws IOException {
        String client = api.newClient();
        int year = stack.claimYear();
        browser.open(stack.url() + "/imports");
        browser.chooseFile(
                "#orders-file", Files.writeString(folder.resolve("orders.csv"), """
                client,service,type,from,percent
                %1$s,TV,LOYALTY,03/04/%2$d,10
                %1$s,FAX,LOYALTY,03/04/%2$d,10
                """.formatted(client, year)));
        browser.select("[name=dateOrder]", "3");

        browser.click("#preview-orders");
        browser.awaitText("#orders-outcome", "1 would be validated and 1 refused", "SERVICE_NOT_FOUND");
        assertThat(browser.texts("#orders-outcome td.row")).containsExactly("3");
        assertThat(api.all(Api.ORDERS + "?clientId=" + client)).isEmpty();

        browser.click("#import-orders");
        browser.awaitText("#decided", "2 of 2 orders decided");
        assertThat(browser.property("progress", "position")).isEqualTo("1");
        assertThat(api.get(browser.property("#result", "href")).expect(200).text())
                .contains("VALIDATED", "SERVICE_NOT_FOUND");
        assertThat(api.discountsOf(client))
                .extracting(discount -> discount.get("from").asText())
                .containsExactly(year + "-04-03");
        browser.click("#invalid");
        browser.awaitTexts(".orders .state", "Invalid");
    }
}

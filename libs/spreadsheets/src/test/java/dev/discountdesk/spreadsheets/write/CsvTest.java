package dev.discountdesk.spreadsheets.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CsvTest {
    @Test
    void textThatASpreadsheetWouldRunStaysText() {
        StringBuilder file = new StringBuilder();

        Csv.appendRow(file, Arrays.asList("=1+1", "+49", "-TV", "@SUM(A1)", "'=own", "a,\"b\"", null, 28));

        assertThat(file).hasToString("'=1+1,'+49,'-TV,'@SUM(A1),''=own,\"a,\"\"b\"\"\",,28\r\n");
    }
}

package dev.discountdesk.spreadsheets.read;

import static dev.discountdesk.spreadsheets.read.Tables.refusal;
import static dev.discountdesk.spreadsheets.read.Tables.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Größe „Ä“",
                "Müller & Söhne",
                "Société Générale",
                "L’Œuvre de Noël",
                "François Lefèvre",
                "Île-de-France",
                "Août 2027",
                "São João Comunicações",
                "Peña Muñoz",
                "¿Qué tal?",
                "Città di Forlì",
                "Ærø Købmand",
                "Jomfruøerne",
                "Åkesson Växjö",
                "Jyväskylän Sähkö",
                "Þórður Guðmundsson",
                "Škoda",
                "België",
                "5 € – 10 £",
                "20 m²",
                "Acme®",
                "Nº 5, 2ª",
                "N° 7",
                "« Café »",
                "SOCIÉTÉ CRÉÉE",
                "Brontë’s",
                "à la carte",
                "Citroën",
                "McDonald’s™"
            })
    void westernWordsAreReadWithANotice(String name) {
        byte[] file = file(name, "windows-1252");

        assertThat(rows(file)).containsExactly("2: A|2027-03-01|" + name);
        assertThat(Tables.notices(file)).containsExactly("ENCODING_ASSUMED@2");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250,Łódź",
        "windows-1250,Michał",
        "windows-1250,Poznań",
        "windows-1250,Częstochowa",
        "windows-1250,Dąbrowski",
        "windows-1250,Dvořák",
        "windows-1250,Jiří",
        "windows-1250,Němec",
        "windows-1250,Černý",
        "windows-1250,Petrović",
        "windows-1250,Kovač",
        "windows-1250,Győr",
        "windows-1250,Szűcs",
        "windows-1250,Bucureşti",
        "windows-1250,Română",
        "ISO-8859-2,Śląsk",
        "windows-1251,ООО Луч",
        "windows-1251,Ян",
        "KOI8-R,Газпром",
        "IBM866,Москва",
        "windows-1253,Αθήνα",
        "windows-1254,Yılmaz",
        "windows-1254,Şahin Doğan",
        "windows-1254,İstanbul",
        "windows-1257,Rīga",
        "windows-1257,Bērziņš",
        "windows-1257,Šiaulių",
        "windows-1255,שלום",
        "windows-1256,شركة",
        "windows-874,บริษัท",
        "Shift_JIS,東京電力",
        "Shift_JIS,ソニー",
        "GBK,中国移动",
        "Big5,中華電信",
        "EUC-KR,삼성전자",
        "MacRoman,Café",
        "MacRoman,Müller",
        "MacRoman,Köln",
        "IBM850,Café",
        "IBM850,Möller",
        "IBM850,Müller"
    })
    void otherCodePagesAreRefusedWithTheirNameAndReadOnceItIsGiven(String encoding, String name) {
        byte[] file = file(name, encoding);

        RowFault fault = refusal(file);

        assertThat(fault.code()).isEqualTo("INVALID_ENCODING");
        assertThat(fault.detail()).contains(encoding, "(" + name + ")");
        assertThat(rows(file, ReadOptions.NONE.orCharset(encoding))).containsExactly("2: A|2027-03-01|" + name);
    }

    @Test
    void oneOddWordDoesNotRefuseALongWesternList() {
        String names = IntStream.range(0, 100)
                .mapToObj(n -> "Müll" + (char) ('a' + n / 26) + (char) ('a' + n % 26))
                .collect(Collectors.joining(" "));

        assertThat(rows(file(names + " Fran¢ois", "windows-1252"))).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,ISO-8859-1",
        "UTF-8,binary",
        "UTF-16,UTF-8",
        "UTF-16LE,UTF-16",
        "UTF-32LE,UTF-32LE",
        "windows-1252,ISO-8859-1"
    })
    void aCarelessCharsetGarblesNothing(String actual, String declared) {
        assertThat(rows(file("Café €", actual), ReadOptions.NONE.orCharset(declared)))
                .containsExactly("2: A|2027-03-01|Café €");
    }

    @Test
    void bytesThatTheDeclaredEncodingLacksAreRefused() {
        assertThatThrownBy(() -> rows(file("Café", "windows-1252"), ReadOptions.NONE.orCharset("utf-8")))
                .hasMessageContaining("windows-1252");
    }

    private static byte[] file(String reason, String encoding) {
        return ("client;from;reason\nA;2027-03-01;" + reason + "\n").getBytes(Charset.forName(encoding));
    }
}

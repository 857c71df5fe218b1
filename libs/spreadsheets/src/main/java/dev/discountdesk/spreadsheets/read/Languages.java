package dev.discountdesk.spreadsheets.read;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The languages whose month names and currency signs are read. Each costs memory once the JDK has loaded its data. */
final class Languages {
    static final List<Locale> COMMON = Stream.of(
                    "ar", "bg", "ca", "cs", "da", "de", "de-AT", "el", "en", "es", "et", "fi", "fr", "he", "hi", "hr",
                    "hu", "id", "is", "it", "ja", "ko", "lt", "lv", "ms", "nb", "nl", "pl", "pt", "ro", "ru", "sk",
                    "sl", "sr", "sr-Latn", "sv", "tr", "uk", "vi", "zh")
            .map(Locale::forLanguageTag)
            .toList();

    private Languages() {}
}

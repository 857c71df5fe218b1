package dev.discountdesk.spreadsheets.read;

import java.text.Normalizer;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which currencies a code, sign or name can stand for, by the JDK's locale data: PLN for zł, and many for $. */
final class CurrencySigns {
    private static final Pattern UNIMPORTANT = Pattern.compile("[.\\s\\p{Cf}]");
    private static final Pattern CODE = Pattern.compile("[A-Za-z]{3}");
    private static final Pattern SYMBOL = Pattern.compile("\\p{Sc}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s/()]+");
    private static final int MAX_LENGTH = 20;

    /** The codes, and the signs that mean one currency all over the world: € and £, but US$ and JP¥. */
    private static final Map<String, Currency> WORLDWIDE = worldwide();

    /** The signs and names that countries use at home. Loaded when the first cell needs them. */
    private static final class Local {
        static final Map<String, Set<Currency>> SIGNS = local();
    }

    private CurrencySigns() {}

    static boolean isKnown(String sign) {
        String key = key(sign);
        return !key.isEmpty() && (WORLDWIDE.containsKey(key) || Local.SIGNS.containsKey(key));
    }

    static boolean canMean(String sign, Currency currency) {
        String key = key(sign);
        return currency.equals(WORLDWIDE.get(key))
                || Local.SIGNS.getOrDefault(key, Set.of()).contains(currency);
    }

    /** The currency that a code or sign means with no help from its row. One letter alone means none. */
    static Optional<Currency> soleMeaning(String sign) {
        String key = key(sign);
        if (WORLDWIDE.containsKey(key)) {
            return Optional.of(WORLDWIDE.get(key));
        }
        Set<Currency> meanings = key.matches("[a-z]?") ? Set.of() : Local.SIGNS.getOrDefault(key, Set.of());
        return meanings.size() == 1 ? meanings.stream().findAny() : Optional.empty();
    }

    /** The signs in a label such as "€/month" or "net". */
    static List<String> within(String label) {
        return label.isEmpty()
                ? List.of()
                : BETWEEN_WORDS
                        .splitAsStream(label)
                        .filter(CurrencySigns::isKnown)
                        .toList();
    }

    private static Map<String, Currency> worldwide() {
        Map<String, Currency> signs = new HashMap<>();
        for (Currency currency : Currency.getAvailableCurrencies()) {
            signs.put(key(currency.getCurrencyCode()), currency);
            signs.putIfAbsent(key(currency.getSymbol(Locale.forLanguageTag("en-001"))), currency);
        }
        return signs;
    }

    private static Map<String, Set<Currency>> local() {
        Set<String> languages =
                Languages.COMMON.stream().map(Locale::getLanguage).collect(Collectors.toSet());
        Set<String> countries = Set.of(Locale.getISOCountries());
        Map<String, Set<Currency>> signs = new HashMap<>();
        for (Locale locale : Locale.getAvailableLocales()) {
            Currency currency = countries.contains(locale.getCountry()) ? Currency.getInstance(locale) : null;
            if (currency != null && languages.contains(locale.getLanguage())) {
                spellings(currency, locale)
                        .map(CurrencySigns::key)
                        .filter(key -> !key.isEmpty())
                        .forEach(key -> signs.computeIfAbsent(key, any -> new HashSet<>())
                                .add(currency));
            }
        }
        return signs;
    }

    /** At home, HK$ is also just $, the Swiss franc is "francs" or "Fr.", and 日本円 is 円. */
    private static Stream<String> spellings(Currency currency, Locale locale) {
        String symbol = currency.getSymbol(locale);
        String english = lastWord(currency.getDisplayName(Locale.ENGLISH));
        String own = currency.getDisplayName(locale);
        return Stream.concat(
                SYMBOL.matcher(symbol).results().map(found -> found.group()),
                Stream.of(
                        symbol,
                        english,
                        english + "s",
                        english.equals("Franc") ? "Fr" : "",
                        Character.isIdeographic(own.charAt(0)) ? own.substring(own.length() - 1) : ""));
    }

    private static String lastWord(String name) {
        return name.substring(name.lastIndexOf(' ') + 1);
    }

    private static String key(String sign) {
        if (CODE.matcher(sign).matches()) {
            return sign.toLowerCase(Locale.ROOT);
        }
        return sign.length() > MAX_LENGTH
                ? ""
                : UNIMPORTANT
                        .matcher(Texts.fold(Normalizer.normalize(sign, Normalizer.Form.NFKC)))
                        .replaceAll("");
    }
}

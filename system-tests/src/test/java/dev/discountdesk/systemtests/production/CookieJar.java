package dev.discountdesk.systemtests.production;

import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import java.net.HttpCookie;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** As much of a browser as a session needs. Like a browser, it sends its cookies to every port. */
final class CookieJar {
    private final Map<String, String> cookies = new HashMap<>();

    CookieJar copy() {
        CookieJar copy = new CookieJar();
        copy.cookies.putAll(cookies);
        return copy;
    }

    /** Follows redirects. */
    Response open(URI page) {
        Response answer = get(page);
        return answer.status() / 100 == 3 ? open(page.resolve(answer.header("Location"))) : answer;
    }

    Response get(URI page) {
        return send(new Api(page).request("GET", page.toString()));
    }

    Response send(Request request) {
        Response answer = request.header(
                        "Cookie",
                        cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")))
                .send();
        for (String header : answer.headers("Set-Cookie")) {
            HttpCookie cookie = HttpCookie.parse(header).get(0);
            cookies.compute(cookie.getName(), (name, old) -> cookie.hasExpired() ? null : cookie.getValue());
        }
        return answer;
    }

    String value(String name) {
        return cookies.get(name);
    }
}

package dev.discountdesk.platform.request;

import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.problem.Problem;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;

/** Takes in request bodies, each within limits of size and time, and all together within a {@link BodyBudget}. */
public final class Body {
    public static final Body JSON = new Body("A JSON body", 1, 16);
    public static final Body LARGE_JSON = new Body("A JSON body", 4, 16);
    public static final Body FILE = new Body("An imported file", 20, 42);

    private static final int MIB = 1 << 20;
    private static final int TIMEOUT_SECONDS = 120;
    private static final int MIN_BYTES_PER_SECOND = 1024;
    private static final int RATE_WINDOW_SECONDS = 10;

    private final int maxBytes;
    private final BodyBudget budget;
    private final Problem tooLarge;

    private Body(String what, int limitMib, int budgetMib) {
        maxBytes = limitMib * MIB;
        budget = new BodyBudget(budgetMib * MIB);
        tooLarge = Problem.of(
                413,
                "BODY_TOO_LARGE",
                "The body is too large",
                what + " may have at most " + limitMib + " MiB (" + maxBytes + " bytes).");
    }

    /** The bytes count against the budget until the request is answered, since the parsed body is in memory until then. */
    public Uni<byte[]> read(RoutingContext http) {
        HttpServerRequest request = http.request();
        String declared = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        long length = declared == null ? 0 : Long.parseLong(declared);
        if (length > maxBytes) {
            return Uni.createFrom().failure(tooLarge.exception());
        }
        if (request.isEnded()) {
            return Uni.createFrom().item(new byte[0]);
        }
        return Uni.createFrom().emitter(reader -> new Intake(reader, budget.open(Caller.of(http), length)).start(http));
    }

    /** Runs on the request's event loop alone. */
    private final class Intake {
        private final UniEmitter<? super byte[]> reader;
        private final BodyBudget.Claim claim;
        private @Nullable Buffer received = Buffer.buffer();
        private int seconds;
        private int bytesAtLastCheck;

        Intake(UniEmitter<? super byte[]> reader, BodyBudget.Claim claim) {
            this.reader = reader;
            this.claim = claim;
        }

        void start(RoutingContext http) {
            long timer = http.vertx().setPeriodic(1_000, unused -> checkProgress());
            http.addEndHandler(unused -> {
                http.vertx().cancelTimer(timer);
                received = null;
                claim.release();
            });
            HttpServerRequest request = http.request();
            request.handler(this::take)
                    .exceptionHandler(broken -> refuse(
                            Problem.of(400, "MALFORMED_REQUEST", "The request is malformed", "The body broke off.")))
                    .endHandler(unused -> finish())
                    .resume();
            if ("100-continue".equalsIgnoreCase(request.getHeader(HttpHeaders.EXPECT))) {
                http.response().writeContinue();
            }
        }

        private void take(Buffer chunk) {
            if (received == null) {
                return;
            }
            if (received.length() + chunk.length() > maxBytes) {
                refuse(tooLarge);
            } else if (claim.tryAdd(chunk.length())) {
                received.appendBuffer(chunk);
            } else {
                refuse(Problem.overloaded());
            }
        }

        private void checkProgress() {
            if (received == null) {
                return;
            }
            int bytes = received.length();
            if (++seconds >= TIMEOUT_SECONDS) {
                refuse(timedOut("The body did not arrive within " + TIMEOUT_SECONDS + " s."));
            } else if (!claim.tryMarkSlow()) {
                refuse(Problem.overloaded());
            } else if (seconds % RATE_WINDOW_SECONDS == 0) {
                if (bytes - bytesAtLastCheck < MIN_BYTES_PER_SECOND * RATE_WINDOW_SECONDS) {
                    refuse(timedOut("The body came at less than " + MIN_BYTES_PER_SECOND + " bytes a second for "
                            + RATE_WINDOW_SECONDS + " s."));
                }
                bytesAtLastCheck = bytes;
            }
        }

        private void finish() {
            if (received != null) {
                byte[] whole = received.getBytes();
                received = null;
                reader.complete(whole);
            }
        }

        private void refuse(Problem problem) {
            if (received != null) {
                received = null;
                reader.fail(problem.exception());
            }
        }
    }

    private static Problem timedOut(String detail) {
        return Problem.of(408, "REQUEST_TIMEOUT", "The request took too long", detail);
    }
}

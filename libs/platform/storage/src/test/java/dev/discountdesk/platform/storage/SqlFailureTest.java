package dev.discountdesk.platform.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.discountdesk.platform.json.Json;
import io.smallrye.mutiny.TimeoutException;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import io.vertx.pgclient.PgException;
import io.vertx.sqlclient.ClosedConnectionException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.nio.channels.ClosedChannelException;
import java.nio.charset.MalformedInputException;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;

class SqlFailureTest {
    @Test
    void aLostOrSilentDatabaseIsAnOutageHoweverItIsWrapped() {
        assertThat(List.of(
                        new ConnectException("Connection refused"),
                        new IOException("Broken pipe"),
                        new UnknownHostException("postgres"),
                        new ClosedChannelException(),
                        ClosedConnectionException.INSTANCE,
                        // The pool reports its timeout this way, with a class that is internal to Vert.x.
                        Future.failedFuture("Timeout").cause(),
                        new TimeoutException(),
                        state("57P01"),
                        state("53100")))
                .allMatch(failure -> SqlFailure.isOutage(new CompletionException(failure)));
    }

    @Test
    void dataThatCannotBeParsedIsNoOutage() {
        assertThat(List.of(
                        catchThrowable(() -> Json.read("{", String.class)),
                        catchThrowable(() -> Json.read("[]", Integer.class)),
                        catchThrowable(() -> new JsonObject("{")),
                        new MalformedInputException(1),
                        state("22P02")))
                .noneMatch(failure -> SqlFailure.isOutage(new CompletionException(failure)));
    }

    @Test
    void aLockTimeoutIsNoOutage() {
        assertThat(state("55P03")).matches(SqlFailure::isLockTimeout).matches(failure -> !SqlFailure.isOutage(failure));
    }

    private static Throwable state(String code) {
        return new PgException("Refused", "ERROR", code, null);
    }
}

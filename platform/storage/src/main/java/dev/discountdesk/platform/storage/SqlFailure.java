package dev.discountdesk.platform.storage;

import io.smallrye.mutiny.TimeoutException;
import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.sqlclient.DatabaseException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells why a statement failed, whatever Hibernate has wrapped the cause in. */
public final class SqlFailure {
    private static final String BAD_DATA = "22";
    private static final String BROKEN_CONSTRAINT = "23";
    /** Lost connections, idle transactions, deadlocks, lack of resources, shutdowns, and a standby's refusal to write. */
    private static final List<String> PASSING = List.of("08", "25P03", "25006", "40", "53", "55P03", "57", "58");

    private SqlFailure() {}

    public static boolean violates(Throwable failure, String constraint) {
        return hasState(failure, BROKEN_CONSTRAINT)
                && causes(failure)
                        .anyMatch(cause -> String.valueOf(cause.getMessage()).contains(constraint));
    }

    /** Whether the database will never take these values: a broken constraint, or data that it cannot hold. */
    public static boolean isRefusal(Throwable failure) {
        return hasState(failure, BAD_DATA) || hasState(failure, BROKEN_CONSTRAINT);
    }

    static boolean isOutage(Throwable failure) {
        return PASSING.stream().anyMatch(state -> hasState(failure, state))
                || causes(failure)
                        .anyMatch(cause -> cause instanceof IOException
                                || cause instanceof TimeoutException
                                || cause instanceof VertxException
                                || cause instanceof NoStackTraceThrowable);
    }

    private static boolean hasState(Throwable failure, String prefix) {
        return causes(failure).map(SqlFailure::state).anyMatch(state -> state != null && state.startsWith(prefix));
    }

    private static @Nullable String state(Throwable failure) {
        if (failure instanceof DatabaseException refused) {
            return refused.getSqlState();
        }
        return failure instanceof SQLException wrapped ? wrapped.getSQLState() : null;
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }
}

package dev.discountdesk.platform.storage;

import io.smallrye.mutiny.TimeoutException;
import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.sqlclient.DatabaseException;
import java.io.IOException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.channels.ClosedChannelException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Tells why a statement failed, whatever Hibernate has wrapped the cause in. */
public final class SqlFailure {
    private static final String BAD_DATA = "22";
    private static final String BROKEN_CONSTRAINT = "23";
    private static final String LOCK_NOT_AVAILABLE = "55P03";
    private static final String READ_ONLY = "25006";
    /** Lost connections, idle transactions, deadlocks, lack of resources, shutdowns, and a standby's refusal to write. */
    private static final List<String> TRANSIENT = List.of("08", "25P03", READ_ONLY, "40", "53", "57", "58");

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

    /** Whether a wait for a lock timed out, or {@code nowait} found the lock taken. */
    public static boolean isLockTimeout(Throwable failure) {
        return hasState(failure, LOCK_NOT_AVAILABLE);
    }

    static boolean isReadOnly(Throwable failure) {
        return hasState(failure, READ_ONLY);
    }

    static boolean isOutage(Throwable failure) {
        return TRANSIENT.stream().anyMatch(state -> hasState(failure, state))
                || causes(failure)
                        .anyMatch(cause ->
                                isNetworkFailure(cause) || cause instanceof TimeoutException || isDriverFailure(cause));
    }

    /** A closed connection, or a timeout in the driver. What the server itself refused is judged by its state alone. */
    private static boolean isDriverFailure(Throwable cause) {
        return (cause instanceof VertxException && !(cause instanceof DatabaseException))
                || cause instanceof NoStackTraceThrowable
                || cause instanceof java.util.concurrent.TimeoutException;
    }

    /** Not every {@link IOException}: parsers throw their own subclasses, and data that cannot be read is no outage. */
    private static boolean isNetworkFailure(Throwable cause) {
        // A broken pipe has no class of its own.
        return cause.getClass() == IOException.class
                || cause instanceof SocketException
                || cause instanceof ClosedChannelException
                || cause instanceof UnknownHostException
                || cause instanceof SSLException;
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

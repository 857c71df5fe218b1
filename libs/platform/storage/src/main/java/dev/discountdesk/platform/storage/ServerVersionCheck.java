package dev.discountdesk.platform.storage;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.sql.SQLException;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;

/** Stops the start before any migration runs on a PostgreSQL that is too old for it. */
public class ServerVersionCheck extends BaseCallback {
    private static final int OLDEST = 14;

    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.BEFORE_MIGRATE;
    }

    @Override
    public void handle(Event event, Context context) {
        try {
            require(context.getConnection().getMetaData().getDatabaseMajorVersion());
        } catch (SQLException e) {
            throw new FlywayException(e);
        }
    }

    static void require(int version) {
        if (version < OLDEST) {
            throw new ConfigurationException(
                    "The database is PostgreSQL " + version + ". It must be " + OLDEST + " or later.");
        }
    }
}

package dev.discountdesk.systemtests.support;

import dev.discountdesk.testing.Api;
import java.sql.Connection;

/** A running copy of the product, as far as a test under load needs to know it. */
public interface Deployment {
    Api api();

    Topics topics();

    /** Connects to {@code clients}, {@code billing} or {@code orders} as its owner, or to {@code postgres} as superuser. */
    Connection database(String name);

    /** Waits until every process runs and is ready. */
    void awaitReady();

    /** Ends every fault that a test has left in place. */
    void repair();
}

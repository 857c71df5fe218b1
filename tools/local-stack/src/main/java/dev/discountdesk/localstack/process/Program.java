package dev.discountdesk.localstack.process;

import java.io.IOException;

/** Something that the launcher keeps running as a process of its own. One thread prepares and probes it. */
public interface Program {
    enum Health {
        READY,
        NOT_READY,
        /** The process itself says that only a restart can mend it. */
        BROKEN
    }

    /** Its name in {@code stack.json}. */
    String name();

    default int replica() {
        return 1;
    }

    /** Tells replicas apart, in messages and in the names of logs. */
    default String label() {
        return replica() == 1 ? name() : name() + "-" + replica();
    }

    String url();

    /** Called before every start. The command must become the process, not its parent. */
    ProcessBuilder prepare() throws IOException, InterruptedException;

    Health probe(long pid) throws InterruptedException;

    /** The signal that asks for an orderly stop. */
    default String stopSignal() {
        return "TERM";
    }

    /** The signal that ends it at once and leaves nothing behind. */
    default String killSignal() {
        return "KILL";
    }
}

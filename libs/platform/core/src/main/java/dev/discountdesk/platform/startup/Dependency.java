package dev.discountdesk.platform.startup;

import io.smallrye.mutiny.Uni;
import java.util.function.Supplier;

/**
 * Something that a replica must reach once before it takes traffic. Produce one as a bean to add it to the check.
 *
 * @param attempt fails if it cannot be reached. It is started on a worker thread, so it may block.
 */
public record Dependency(String name, Supplier<Uni<?>> attempt) {}

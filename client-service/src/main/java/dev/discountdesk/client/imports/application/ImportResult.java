package dev.discountdesk.client.imports.application;

import dev.discountdesk.spreadsheets.read.Notice;
import java.util.List;

/**
 * What a client file did, or would do.
 *
 * @param updated the clients that were there before, whether or not the file changes them
 * @param changed those of them that it changes
 * @param changes the first thousand
 * @param notices those that only the stored clients reveal
 */
public record ImportResult(int created, int updated, int changed, List<ClientChange> changes, List<Notice> notices) {}

package dev.discountdesk.localstack.postgres;

import dev.discountdesk.localstack.StartFailure;
import dev.discountdesk.localstack.process.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Who runs PostgreSQL, which refuses to run as root. */
enum Account {
    /** The user who ran the launcher. */
    SAME_USER(""),
    /** Root in a user namespace of its own: it has another uid and no privileges there, and still owns its files. */
    ROOT_IN_NAMESPACE("unshare --user"),
    /** For root where namespaces are forbidden, as in most containers. */
    NOBODY("setpriv --reuid=65534 --regid=65534 --clear-groups");

    private final String prefix;

    Account(String prefix) {
        this.prefix = prefix;
    }

    /** Chooses the account, and makes it the owner of the folder. */
    static Account owning(Path folder) throws IOException, InterruptedException {
        if (!Processes.succeeds(List.of("sh", "-c", "test \"$(id -u)\" = 0"))) {
            return SAME_USER;
        }
        for (Account account : List.of(ROOT_IN_NAMESPACE, NOBODY)) {
            if (Processes.succeeds(account.run("true"))) {
                account.own(folder);
                if (Processes.succeeds(account.run("test", "-w", folder.toString()))) {
                    return account;
                }
            }
        }
        throw new StartFailure("PostgreSQL does not run as root, and no other account can reach " + folder
                + ". Start as another user, or choose a --data folder that every user may enter");
    }

    List<String> run(String... command) {
        return Stream.concat(prefix.isEmpty() ? Stream.empty() : Stream.of(prefix.split(" ", -1)), Stream.of(command))
                .toList();
    }

    void own(Path top) throws IOException {
        if (this == SAME_USER) {
            return;
        }
        int uid = this == NOBODY ? 65534 : 0;
        try (Stream<Path> paths = Files.walk(top)) {
            for (Path path : paths.toList()) {
                if (!Files.getAttribute(path, "unix:uid", LinkOption.NOFOLLOW_LINKS)
                        .equals(uid)) {
                    Files.setAttribute(path, "unix:uid", uid, LinkOption.NOFOLLOW_LINKS);
                }
            }
        }
    }
}

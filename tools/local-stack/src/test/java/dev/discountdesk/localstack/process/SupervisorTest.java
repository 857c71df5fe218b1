package dev.discountdesk.localstack.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.localstack.DataFolder;
import dev.discountdesk.localstack.StartFailure;
import dev.discountdesk.localstack.process.Program.Health;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {
    private static final Duration OFTEN = Duration.ofMillis(20);

    private DataFolder folder;
    private Supervisor supervisor;

    private record Script(String name, String text, AtomicReference<Health> health) implements Program {
        @Override
        public String url() {
            return "nowhere";
        }

        @Override
        public ProcessBuilder prepare() {
            return new ProcessBuilder("sh", "-c", text);
        }

        @Override
        public Health probe(long pid) {
            return health.getAndUpdate(last -> last == Health.BROKEN ? Health.READY : last);
        }
    }

    private final AtomicReference<Health> health = new AtomicReference<>(Health.READY);

    @BeforeEach
    void lockFolder(@TempDir Path root) {
        folder = DataFolder.lock(root);
        supervisor = new Supervisor(folder, () -> {});
    }

    @AfterEach
    void stopEverything() throws Exception {
        supervisor.stopInTurns(List.of(supervisor.all()));
        folder.close();
    }

    @Test
    void restartsAProcessThatCallsItselfBroken() throws Exception {
        Supervised worker = startWorker();
        ProcessHandle first = worker.handle().orElseThrow();

        health.set(Health.BROKEN);

        await().until(() -> worker.isReady() && worker.status().pid() != first.pid());
        assertThat(first.isAlive()).isFalse();
    }

    @Test
    void leavesAnUnresponsiveProcessAlone() throws Exception {
        Supervised worker = startWorker();
        var unready = new Supervised.Status(worker.status().pid(), Supervised.State.UNREADY);

        health.set(Health.NOT_READY);

        await().during(Duration.ofSeconds(1)).until(worker::status, unready::equals);
    }

    @Test
    void keepsAHeldProcessDownUntilItsHoldFileIsGone() throws Exception {
        Supervised worker = startWorker();
        Path hold = Files.createFile(folder.resolve("hold/worker"));

        worker.handle().orElseThrow().destroyForcibly();

        await().during(Duration.ofSeconds(1)).until(() -> worker.status().state() == Supervised.State.DOWN);
        Files.delete(hold);
        await().until(worker::isReady);
    }

    @Test
    void showsTheLogOfAProgramThatNeverComesUp() {
        health.set(Health.NOT_READY);
        supervisor.start(List.of(supervisor.add(new Script("worker", "echo no such table; exit 3", health), OFTEN)));

        assertThatThrownBy(() -> supervisor.awaitReady(supervisor.all()))
                .isInstanceOf(StartFailure.class)
                .hasMessageContainingAll("worker ended with status 3", "no such table");
    }

    @Test
    void endsAnOrphanButNotAStrangerThatHasInheritedARecordedPid() throws Exception {
        Process orphan = new ProcessBuilder("sleep", "60").start();
        Process stranger = new ProcessBuilder("sleep", "60").start();
        try {
            new ProcessRegister(folder).add(new Script("orphan", "", health), orphan.toHandle());
            long anHourAgo = Instant.now().minus(Duration.ofHours(1)).toEpochMilli();
            Files.writeString(
                    folder.resolve("processes"),
                    stranger.pid() + " " + anHourAgo + " KILL\n",
                    StandardOpenOption.APPEND);

            supervisor.endOrphans();

            await().until(() -> !orphan.isAlive());
            assertThat(stranger.isAlive()).isTrue();
        } finally {
            orphan.destroyForcibly();
            stranger.destroyForcibly();
        }
    }

    private Supervised startWorker() throws InterruptedException {
        Supervised worker = supervisor.add(new Script("worker", "exec sleep 60", health), OFTEN);
        supervisor.start(List.of(worker));
        supervisor.awaitReady(List.of(worker));
        return worker;
    }
}

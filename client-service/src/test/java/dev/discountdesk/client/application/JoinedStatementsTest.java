package dev.discountdesk.client.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.SqlFailure;
import dev.discountdesk.platform.storage.Writes;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Writes} and {@link Query}, which need a service and its database to run in. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class JoinedStatementsTest {
    private static final String LOCK = "words";
    private static final Query<List<Integer>> COUNT = Query.of("select count(*) from word", Row::integer);

    @Inject
    Database database;

    @BeforeEach
    void createTable() {
        done(database.transaction(() -> Sql.update("create table word (word text primary key)")));
    }

    @AfterEach
    void dropTable() {
        done(database.transaction(() -> Sql.update("drop table word")));
    }

    @Test
    void eachWriteGetsItsOwnValuesAndTheyStayText() {
        List<String> words =
                IntStream.rangeClosed(1, 12).mapToObj(n -> "it's $" + n).toList();

        done(database.write(words.stream().map(JoinedStatementsTest::insert).reduce(Writes.NONE, Writes::and)));

        assertThat(storedWords()).containsExactlyInAnyOrderElementsOf(words);
    }

    @Test
    void aWriteThatIsRefusedTakesTheOthersWithIt() {
        done(database.write(insert("taken")));

        assertThatThrownBy(() ->
                        done(database.write(insert("a").and(insert("taken")).and(insert("b")))))
                .matches(SqlFailure::isRefusal);
        assertThat(storedWords()).containsExactly("taken");
    }

    @Test
    void aPipelinedWriteThatFailsRollsBackThoseBeforeAndAfterIt() {
        Supplier<Writes> unbuildable = () -> {
            throw new IllegalStateException("Cannot be built");
        };

        assertThatThrownBy(() -> pipeline(() -> insert("a"))).matches(SqlFailure::isRefusal);
        assertThatThrownBy(() -> pipeline(unbuildable)).hasMessage("Cannot be built");
        assertThat(storedWords()).isEmpty();

        pipeline(() -> insert("b"));
        assertThat(storedWords()).containsExactlyInAnyOrder("a", "b", "c");
    }

    @Test
    void eachSelectGetsItsOwnRowsThoughSomeAreEmptyOrAllNull() {
        Query<List<Integer>> none = Query.of("select 1 where $1::boolean", Row::integer, false);
        Query<List<Integer>> numbers = Query.of("select generate_series($1::int, $2::int)", Row::integer, 0, 2);
        Query<List<List<String>>> nulls = Query.of(
                "select null::text as a, $1::text as b",
                row -> Arrays.asList(row.textOrNull(), row.textOrNull()),
                (Object) null);

        List<Object> found = done(database.snapshot(none.and(numbers, (first, second) -> List.of(first, second))
                .and(
                        nulls,
                        (both, third) -> List.<Object>of(
                                both.get(0), both.get(1).stream().sorted().toList(), third))));

        assertThat(found).containsExactly(List.of(), List.of(0, 1, 2), List.of(Arrays.asList(null, null)));
    }

    @Test
    void aSnapshotDoesNotSeeWhatIsCommittedBetweenItsSelects() {
        Query<List<Integer>> acrossAWait = COUNT.and(COUNT.afterSharedLock(LOCK), JoinedStatementsTest::both);

        assertThat(whileAWordIsAddedUnderTheLock(database.snapshot(acrossAWait)))
                .containsExactly(0, 0);
    }

    @Test
    void selectsAfterALockSeeWhatItsLastHolderCommitted() {
        Query<List<Integer>> acrossAWait = COUNT.and(COUNT.afterSharedLock(LOCK), JoinedStatementsTest::both);

        assertThat(whileAWordIsAddedUnderTheLock(database.transaction(acrossAWait::run)))
                .containsExactly(0, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"select 1 / (count(*) * $1::int) from word", "select no such $1", "select $1::uuid"})
    void aSnapshotThatFailsLeavesNoTransactionOpen(String failing) {
        Query<List<Integer>> query = COUNT.and(Query.of(failing, Row::integer, 1), JoinedStatementsTest::both);

        assertThatThrownBy(() -> done(database.snapshot(query))).isInstanceOf(RuntimeException.class);

        String open = "select count(*) from pg_stat_activity where state like 'idle in transaction%'"
                + " and datname = current_database() and query ~ 'word|begin isolation'";
        assertThat(done(database.read(() -> Sql.one(open, Row::integer)))).isZero();
        done(database.write(insert("still writable")));
    }

    /** Starts the reading once the lock is held, and commits once the reading waits for it. */
    private <T> T whileAWordIsAddedUnderTheLock(Uni<T> reading) {
        String waiting = "select exists (select from pg_locks where locktype = 'advisory' and not granted)";
        AtomicReference<CompletableFuture<T>> read = new AtomicReference<>();
        done(database.transaction(() -> Sql.lock(LOCK)
                .invoke(() -> read.set(reading.subscribeAsCompletionStage()))
                .chain(() -> Multi.createBy()
                        .repeating()
                        .uni(() -> Sql.one(waiting, Row::flag))
                        .until(isWaiting -> isWaiting)
                        .onItem()
                        .ignoreAsUni())
                .chain(insert("new")::run)));
        return done(Uni.createFrom().completionStage(read.get()));
    }

    private void pipeline(Supplier<Writes> middle) {
        done(database.transaction(() -> Writes.pipelined(List.of(() -> insert("a"), middle, () -> insert("c")))));
    }

    private static List<Integer> both(List<Integer> first, List<Integer> second) {
        return List.of(first.get(0), second.get(0));
    }

    private static Writes insert(String word) {
        return Writes.of(List.of(word), "insert into word values ($1)", word);
    }

    private List<String> storedWords() {
        return done(database.read(() -> Sql.list("select word from word", Row::text)));
    }

    private static <T> T done(Uni<T> work) {
        return work.await().atMost(Duration.ofSeconds(20));
    }
}

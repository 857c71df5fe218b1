package dev.discountdesk.platform.async;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.helpers.test.UniAssertSubscriber;
import io.smallrye.mutiny.subscription.UniEmitter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GroupCommitTest {
    private final List<List<String>> groups = new ArrayList<>();
    private final List<UniEmitter<? super String>> commits = new ArrayList<>();
    private final GroupCommit<String, String> groupCommit = new GroupCommit<>(String::length, 4, entries -> {
        groups.add(entries);
        return Uni.createFrom().emitter(commits::add);
    });

    @Test
    void aLoneCallerCommitsAtOnceAndThoseWhoComeMeanwhileShareTheNextCommit() {
        UniAssertSubscriber<String> lone = join("a");
        List<UniAssertSubscriber<String>> later = List.of(join("b"), join("c"));
        assertThat(groups).containsExactly(List.of("a"));

        commits.get(0).complete("first");
        lone.assertItem("first");
        later.forEach(UniAssertSubscriber::assertNotTerminated);

        commits.get(1).complete("second");
        later.forEach(caller -> caller.assertItem("second"));
        assertThat(groups).containsExactly(List.of("a"), List.of("b", "c"));
    }

    @Test
    void aGroupEndsAtItsWeightAndTheRestFollowsUnasked() {
        Stream.of("a", "bb", "cc", "too heavy", "d").forEach(this::join);

        IntStream.range(0, 3).forEach(index -> commits.get(index).complete("done"));

        assertThat(groups).containsExactly(List.of("a"), List.of("bb", "cc"), List.of("too heavy"), List.of("d"));
    }

    @Test
    void anOutageFailsTheQueuedCallersTooAndTheNextCallerStartsAfresh() {
        List<UniAssertSubscriber<String>> callers = List.of(join("a"), join("b"));

        commits.get(0).fail(new UnavailableException("No database"));

        callers.forEach(caller -> caller.assertFailedWith(UnavailableException.class));
        join("c");
        assertThat(groups).containsExactly(List.of("a"), List.of("c"));
    }

    @Test
    void aCallerWhoHangsUpTakesNothingFromTheOthers() {
        join("a");
        join("b").cancel();
        UniAssertSubscriber<String> staying = join("c");

        commits.get(0).complete("first");
        commits.get(1).complete("second");

        staying.assertItem("second");
    }

    private UniAssertSubscriber<String> join(String entry) {
        return groupCommit.join(entry).subscribe().withSubscriber(UniAssertSubscriber.create());
    }
}

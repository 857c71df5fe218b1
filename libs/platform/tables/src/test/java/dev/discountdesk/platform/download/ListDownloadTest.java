package dev.discountdesk.platform.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.problem.ProblemException;
import io.smallrye.mutiny.Uni;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListDownloadTest {
    @Test
    void aListThatFillsASheetFitsAndOneMoreRowIsRefused() {
        assertThatCode(() -> ofRows(1_048_575).requireFitsASheet().await().indefinitely())
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> ofRows(1_048_576).requireFitsASheet().await().indefinitely())
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        refusal -> assertThat(refusal.problem().detail()).contains("text/csv"));
    }

    private static ListDownload<String> ofRows(int count) {
        Page<String> first = new Page<>(Collections.nCopies(1_000_000, "x"), "more");
        Page<String> last = new Page<>(Collections.nCopies(count - 1_000_000, "x"), null);
        return new ListDownload<>(
                "x.csv", List.of("x"), after -> Uni.createFrom().item(after == null ? first : last), List::of);
    }
}

package dev.discountdesk.contracts.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds a client's history to a plain array of each day's group. */
class BillGroupHistoryPropertiesTest {
    private static final int DAYS = 20;
    private static final LocalDate ORIGIN = LocalDate.of(2027, 1, 1);

    @Property(seed = "12", tries = 300)
    void aMoveChangesTheDaysFromItsFirstAndNamesEachChangedDayInBothGroups(@ForAll long seed) {
        Random random = new Random(seed);
        BillGroup[] model = new BillGroup[DAYS];
        int start = random.nextInt(DAYS);
        Arrays.fill(model, start, DAYS, BillGroup.DEFAULT);
        BillGroupHistory history = BillGroupHistory.of(BillGroup.DEFAULT, ORIGIN.plusDays(start));

        for (int moves = 0; moves < 6; moves++) {
            BillGroup group = new BillGroup("G" + random.nextInt(3));
            int from = random.nextInt(DAYS);
            List<GroupDays> changed = history.daysChangedByMove(group, ORIGIN.plusDays(from));
            history = history.movedTo(group, ORIGIN.plusDays(from));
            for (int day = 0; day < DAYS; day++) {
                BillGroup before = model[day];
                model[day] = day >= from ? group : before;
                assertThat(groupsOn(history.memberships(), day)).isEqualTo(present(model[day]));
                assertThat(groupsOn(changed, day))
                        .isEqualTo(Objects.equals(before, model[day]) ? Set.of() : present(before, group));
            }
            for (int index = 1; index < history.memberships().size(); index++) {
                assertThat(history.memberships().get(index).group())
                        .isNotEqualTo(history.memberships().get(index - 1).group());
            }
        }
    }

    private static Set<BillGroup> groupsOn(List<GroupDays> all, int day) {
        return all.stream()
                .filter(days -> days.period().contains(ORIGIN.plusDays(day)))
                .map(GroupDays::group)
                .collect(Collectors.toSet());
    }

    private static Set<BillGroup> present(BillGroup... groups) {
        return Stream.of(groups).filter(Objects::nonNull).collect(Collectors.toSet());
    }
}

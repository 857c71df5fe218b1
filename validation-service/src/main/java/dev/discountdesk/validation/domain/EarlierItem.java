package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.value.Dated;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Track;

/** An ADD item of the same order, whether or not it passed. */
public record EarlierItem(int index, Track track, Period period) implements Dated {}

package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.value.Dated;
import dev.discountdesk.contracts.value.Period;

/** An ADD item of the same order, service and type, whether or not it passed. */
public record EarlierItem(int index, Period period) implements Dated {}

package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.billing.pricing.domain.Charge;
import dev.discountdesk.spreadsheets.read.Notice;
import java.util.List;

/** The charges of a file, and for each the line on which a person sees it. */
record ChargeFile(List<Charge> charges, List<Integer> rows, List<String> ignoredColumns, List<Notice> notices) {}

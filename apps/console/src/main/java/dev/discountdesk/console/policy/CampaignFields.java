package dev.discountdesk.console.policy;

import static dev.discountdesk.console.web.Fields.blankIfAbsent;

import dev.discountdesk.console.api.Campaign;
import dev.discountdesk.console.web.Fields;

/** A type's campaign, as it was typed. */
public record CampaignFields(
        String soldFrom, String soldUntil, String maxClients, boolean oncePerClient, String excludes) {

    static CampaignFields of(Campaign campaign) {
        return new CampaignFields(
                blankIfAbsent(campaign.soldFrom()),
                blankIfAbsent(campaign.soldUntil()),
                blankIfAbsent(campaign.maxClients()),
                Boolean.TRUE.equals(campaign.oncePerClient()),
                String.join("\n", campaign.excludes()));
    }

    static CampaignFields read(Fields form) {
        return new CampaignFields(
                form.text("soldFrom"),
                form.text("soldUntil"),
                form.text("maxClients"),
                !form.text("oncePerClient").isEmpty(),
                PolicyFields.lines(form.text("excludes")));
    }

    Campaign parse() {
        return new Campaign(
                PolicyFields.day(soldFrom, "The first day on sale"),
                PolicyFields.day(soldUntil, "The last day on sale"),
                PolicyFields.count(maxClients, "The number of places"),
                oncePerClient ? true : null,
                excludes.lines().toList());
    }
}

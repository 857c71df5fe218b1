package dev.discountdesk.systemtests.upgrade;

import org.junit.jupiter.api.Tag;

@Tag("full")
class UpgradeFromFirstReleaseIT extends UpgradeCases {
    UpgradeFromFirstReleaseIT() {
        super(Release.V1_0_0);
    }
}

package dev.discountdesk.systemtests.notifications;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestClassOrder;
import org.junit.jupiter.api.io.TempDir;

/** Runs the cases of this package on one stack, those with faults last. */
@Tag("full")
@TestClassOrder(ClassOrderer.OrderAnnotation.class)
class NotificationsIT {
    private static Partner partner;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        partner = new Partner(folder);
    }

    @AfterAll
    static void stop() throws IOException {
        if (partner != null) {
            partner.close();
        }
    }

    @Nested
    @Order(1)
    class Webhooks extends WebhookCases {
        Webhooks() {
            super(partner);
        }
    }

    @Nested
    @Order(2)
    class Mail extends MailCases {
        Mail() {
            super(partner);
        }
    }

    @Nested
    @Order(3)
    class Faults extends FaultCases {
        Faults() {
            super(partner);
        }
    }

    @Nested
    @Order(4)
    class Erasure extends ErasureCases {
        Erasure() {
            super(partner);
        }
    }
}

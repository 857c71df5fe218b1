package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.cluster.Cluster;
import dev.discountdesk.systemtests.cluster.Databases;
import dev.discountdesk.systemtests.cluster.Link;
import dev.discountdesk.systemtests.cluster.Node;
import dev.discountdesk.systemtests.support.Queries;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Unchecked;
import java.time.Duration;
import java.util.List;
import java.util.Random;

/** What can happen to a {@link Cluster} under load. Each fault ends with verdicts flowing again. */
enum Fault {
    SLOW_LINKS {
        @Override
        void cause(Cluster cluster, Scenario scenario, Random random) {
            cluster.linksInUse().forEach(link -> link.delay(Duration.ofMillis(50)));
            scenario.awaitVerdictsFlowing(RECOVERY);
            cluster.linksInUse().forEach(Link::repair);
        }
    },
    LOST_REPLIES_ON_EACH_LINK {
        @Override
        void cause(Cluster cluster, Scenario scenario, Random random) {
            List<Link> links = cluster.linksInUse();
            assertThat(links)
                    .as("three to PostgreSQL, four to Kafka, four between services")
                    .hasSizeGreaterThanOrEqualTo(11);
            for (Link link : links) {
                long droppedBefore = link.droppedBytes();
                link.dropReplies();
                await("traffic on the link " + link)
                        .atMost(RECOVERY)
                        .pollDelay(Duration.ofMillis(700))
                        .until(() -> link.droppedBytes() > droppedBefore);
                link.repair();
            }
            scenario.awaitVerdictsFlowing(RECOVERY);
        }
    },
    SILENT_CONNECTIONS_ON_ALL_LINKS {
        @Override
        void cause(Cluster cluster, Scenario scenario, Random random) {
            cluster.linksInUse().forEach(Link::silenceOpenConnections);
            scenario.awaitVerdictsFlowing(RECOVERY.multipliedBy(2));
        }
    },
    POSTGRES_FAILOVER {
        @Override
        void cause(Cluster cluster, Scenario scenario, Random random) {
            cluster.databases().addStandby();
            scenario.load().awaitOrders(20);
            // A lost machine closes no connection.
            cluster.linksToPostgres().forEach(Link::silenceOpenConnections);
            scenario.time("promoted after", cluster.databases()::failOver);
            scenario.awaitVerdictsFlowing(RECOVERY);
        }
    },
    KAFKA_LEADER_LOSS {
        @Override
        void cause(Cluster cluster, Scenario scenario, Random random) {
            cluster.brokers().awaitBalance();
            Node leader = cluster.brokers().leader();
            assertThat(cluster.brokers().partitionsLedBy(leader, Topics.SUBMITTED))
                    .isPositive();
            leader.kill();
            scenario.awaitVerdictsFlowing(RECOVERY);
            leader.start();
            cluster.brokers().awaitInSync();
        }
    },
    FULL_DISK_UNDER_EACH_DATABASE {
        @Override
        void cause(Cluster cluster, Scenario scenario, Random random) {
            Databases databases = cluster.databases();
            for (String name : Databases.NAMES) {
                databases.fillDisk(name);
                await("refused writes to " + name)
                        .atMost(RECOVERY)
                        .until(() -> Queries.number(cluster, name, Databases.REFUSED_WRITES) >= 5);
                databases.freeDisk(name);
            }
            scenario.awaitVerdictsFlowing(RECOVERY);
        }
    },
    CRASHES_IN_MID_IMPORT {
        @Override
        void cause(Cluster cluster, Scenario scenario, Random random) {
            new InterruptedImport(cluster, scenario.load()).run();
            scenario.awaitVerdictsFlowing(RECOVERY);
        }
    },
    ONE_LINK_DOWN {
        @Override
        void cause(Cluster cluster, Scenario scenario, Random random) {
            Link link = anyOf(cluster.linksInUse(), random);
            link.drop();
            letSomeSecondsPass(random);
            link.repair();
            scenario.awaitVerdictsFlowing(RECOVERY);
        }
    },
    ONE_REPLICA_KILLED {
        @Override
        void cause(Cluster cluster, Scenario scenario, Random random) {
            String service = anyOf(Cluster.SERVICES, random);
            anyOf(cluster.replicas(service), random).kill();
            cluster.start(List.of(service));
            scenario.awaitVerdictsFlowing(RECOVERY);
        }
    },
    ONE_REPLICA_FROZEN {
        @Override
        void cause(Cluster cluster, Scenario scenario, Random random) {
            StackProcess replica = anyOf(cluster.replicas(anyOf(Cluster.SERVICES, random)), random)
                    .process();
            replica.freeze();
            letSomeSecondsPass(random);
            replica.thaw();
            scenario.awaitVerdictsFlowing(RECOVERY);
        }
    };

    private static final Duration RECOVERY = Duration.ofSeconds(60);

    abstract void cause(Cluster cluster, Scenario scenario, Random random);

    static <T> T anyOf(List<T> choices, Random random) {
        return choices.get((int) (random.nextDouble() * choices.size()));
    }

    /** The length of the fault, on either side of the services' timeouts. */
    private static void letSomeSecondsPass(Random random) {
        Unchecked.run(() -> Thread.sleep(random.nextInt(1_000, 20_000)));
    }
}

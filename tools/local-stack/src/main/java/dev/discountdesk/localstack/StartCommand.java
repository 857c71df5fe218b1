package dev.discountdesk.localstack;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The command line of {@code ./start}. */
@Command(
        name = "start",
        description = "Runs Discount Desk on this machine, on loopback only, until Ctrl-C or SIGTERM.",
        sortOptions = false,
        sortSynopsis = false,
        usageHelpWidth = 110,
        footerHeading = "%nEnvironment:%n",
        footer = {
            "  DISCOUNT_DESK_OIDC_SECRET      The services' client secret at the issuer; --oidc needs it.",
            "  <CLIENT>_OIDC_SECRET           One client's own secret, as in BILLING_SERVICE_OIDC_SECRET.",
            "  DISCOUNT_DESK_OIDC_*           AUDIENCE, ROLES_CLAIM, CLIENTS and SCOPE are passed on; see docs/login.md.",
            "  DISCOUNT_DESK_WEBHOOK_SECRET   Signs the webhooks: whsec_ and base64; --webhook needs it.",
            "  DISCOUNT_DESK_JAVA_OPTS        Replaces the JVM flags that favour a quick start, and is added last."
        })
public final class StartCommand {
    private static final int MAX_REPLICAS = 6;
    private static final int FAILED = 1;

    @Option(names = "--port", paramLabel = "N", description = "The front door: API and console (default: 8080).")
    private int port = 8080;

    @Option(names = "--kafka-port", paramLabel = "N", description = "The broker, for topic consumers (default: 9092).")
    private int kafkaPort = 9092;

    @Option(names = "--data", paramLabel = "DIR", description = "Everything stored, and the logs (default: ./data).")
    private Path data = Path.of("data");

    @Option(names = "--demo", description = "Load sample clients, cycles and orders, once.")
    private boolean demo;

    @Option(names = "--replicas", paramLabel = "N", description = "Copies of each service, 1 to 6 (default: 1).")
    private int replicas = 1;

    @Option(names = "--oidc", paramLabel = "URL", description = "Turn login on against this issuer.")
    private @Nullable URI issuer;

    @Option(names = "--webhook", paramLabel = "URL", description = "POST each public event there, signed.")
    private @Nullable String webhook;

    @Option(names = "--smtp", paramLabel = "HOST:PORT", description = "Mail confirmations through this server.")
    private @Nullable String smtp;

    /** The script acts on it; it is declared here for the help text. */
    @Option(names = "--no-build", description = "Run the jars as they are, even if sources are newer.")
    boolean noBuild;

    /** Lets the script refuse a bad command line before a long build. */
    @Option(names = "--check-flags", hidden = true)
    private boolean checkFlagsOnly;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    public static void main(String[] args) throws InterruptedException {
        try {
            Optional<Settings> settings = parse(System.getenv(), args);
            if (settings.isPresent()) {
                LocalStack.runUntilStopped(settings.get());
            }
        } catch (ParameterException e) {
            System.err.println("start: " + e.getMessage() + "\nSee start --help.");
            System.exit(CommandLine.ExitCode.USAGE);
        } catch (StartFailure e) {
            System.err.println("start: " + e.getMessage());
            System.exit(FAILED);
        } catch (IOException | RuntimeException e) {
            System.err.println("start: " + e);
            System.exit(FAILED);
        }
    }

    /** Empty if the command line asks for no stack. */
    static Optional<Settings> parse(Map<String, String> environment, String... args) {
        StartCommand command = new StartCommand();
        CommandLine line = new CommandLine(command).setExpandAtFiles(false);
        line.parseArgs(args);
        if (command.help) {
            line.usage(System.out);
            return Optional.empty();
        }
        command.fault(environment).ifPresent(fault -> {
            throw new ParameterException(line, fault);
        });
        try {
            Settings settings = command.settings(Notifications.of(command.webhook, command.smtp, environment));
            return command.checkFlagsOnly ? Optional.empty() : Optional.of(settings);
        } catch (IllegalArgumentException fault) {
            throw new ParameterException(line, fault.getMessage(), fault);
        }
    }

    private Settings settings(Notifications notifications) {
        return new Settings(port, kafkaPort, data.toAbsolutePath().normalize(), demo, replicas, issuer, notifications);
    }

    private Optional<String> fault(Map<String, String> environment) {
        return outside("--port", port, 65_535)
                .or(() -> outside("--kafka-port", kafkaPort, 65_535))
                .or(() -> outside("--replicas", replicas, MAX_REPLICAS))
                .or(() -> faultIf(port == kafkaPort, "--port and --kafka-port must differ."))
                .or(() -> faultIf(data.toString().isBlank(), "--data needs a folder."))
                .or(() -> issuer == null ? Optional.empty() : loginFault(issuer, environment));
    }

    private Optional<String> loginFault(URI url, Map<String, String> environment) {
        boolean web = url.getHost() != null && ("http".equals(url.getScheme()) || "https".equals(url.getScheme()));
        return faultIf(!web, "--oidc needs the issuer's http or https URL, not '" + url + "'.")
                .or(() -> faultIf(
                        environment
                                .getOrDefault("DISCOUNT_DESK_OIDC_SECRET", "")
                                .isBlank(),
                        "--oidc needs the services' client secret in DISCOUNT_DESK_OIDC_SECRET."))
                .or(() -> faultIf(demo, "--demo cannot sign in. Run it once without --oidc; the data stays."));
    }

    private static Optional<String> outside(String flag, int value, int max) {
        return faultIf(value < 1 || value > max, flag + " must be from 1 to " + max + ", not " + value + ".");
    }

    private static Optional<String> faultIf(boolean faulty, String fault) {
        return faulty ? Optional.of(fault) : Optional.empty();
    }
}

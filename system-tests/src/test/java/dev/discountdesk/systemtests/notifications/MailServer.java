package dev.discountdesk.systemtests.notifications;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.testing.Unchecked;
import jakarta.mail.BodyPart;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/**
 * GreenMail, which checks the login, behind a relay that adds what it lacks: it insists on STARTTLS, refuses addresses
 * that start with {@code gone}, and defers those that start with {@code grey} once.
 */
final class MailServer implements AutoCloseable {
    private static final String USER = "desk";

    final String password = UUID.randomUUID().toString();
    /** Every command of the kinds {@code AUTH} and {@code RCPT}. */
    final List<String> commands = new CopyOnWriteArrayList<>();

    private final GreenMail greenMail = new GreenMail(new ServerSetup(StackOptions.freePort(), "127.0.0.1", "smtp"));
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final SSLContext tls = SSLContext.getInstance("TLS");
    private final Path keyStore;

    MailServer(Path folder) throws Exception {
        keyStore = folder.resolve("mail.p12");
        ProcessBuilder keytool = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        keytool.command()
                .addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=mail", "-ext", "san=ip:127.0.0.1"));
        keytool.command().addAll(List.of("-keystore", keyStore.toString(), "-storepass", "changeit"));
        assertThat(keytool.start().waitFor()).isZero();
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(KeyStore.getInstance(keyStore.toFile(), "changeit".toCharArray()), "changeit".toCharArray());
        tls.init(keys.getKeyManagers(), null, null);
        greenMail.start();
        greenMail.setUser("desk@desk.example", USER, password);
        threads.submit(this::accept);
    }

    StackOptions configure(StackOptions options) {
        return options.flag("--smtp", "127.0.0.1:" + listener.getLocalPort())
                .env("QUARKUS_MAILER_FROM", "Discount Desk <desk@desk.example>")
                .env("QUARKUS_MAILER_USERNAME", USER)
                .env("QUARKUS_MAILER_PASSWORD", password)
                .env("QUARKUS_MAILER_START_TLS", "REQUIRED")
                .env("QUARKUS_MAILER_TRUSTSTORE_PATHS", keyStore.toString())
                .env("QUARKUS_MAILER_TRUSTSTORE_PASSWORD", "changeit");
    }

    List<MimeMessage> mailsTo(String address) {
        return Stream.of(greenMail.getReceivedMessages())
                .filter(mail ->
                        Unchecked.get(() -> mail.getHeader("To", ",")).strip().equalsIgnoreCase(address))
                .toList();
    }

    List<MimeMessage> awaitMailsTo(String address, int count) {
        return await(count + " mails to " + address)
                .atMost(Partner.DEADLINE)
                .until(() -> mailsTo(address), found -> found.size() >= count);
    }

    static String text(MimeMessage mail) {
        return part(mail, 0, "text/plain");
    }

    static String html(MimeMessage mail) {
        return part(mail, 1, "text/html");
    }

    private static String part(MimeMessage mail, int index, String type) {
        return Unchecked.get(() -> {
            BodyPart part = ((Multipart) mail.getContent()).getBodyPart(index);
            assertThat(part.getContentType()).startsWith(type);
            return (String) part.getContent();
        });
    }

    private Void accept() throws IOException {
        while (true) {
            Socket client = listener.accept();
            threads.submit(() -> serve(client));
        }
    }

    private Void serve(Socket plain) throws IOException {
        try (plain) {
            BufferedReader fromClient = reader(plain);
            say(plain, "220 relay ESMTP");
            fromClient.readLine();
            say(plain, "250-relay\r\n250 STARTTLS");
            if (fromClient.readLine().equals("STARTTLS")) {
                say(plain, "220 Go ahead");
                relay(tls.getSocketFactory().createSocket(plain, null, true));
            }
            return null;
        }
    }

    private void relay(Socket client) throws IOException {
        try (Socket server =
                new Socket(InetAddress.getLoopbackAddress(), greenMail.getSmtp().getPort())) {
            reader(server).readLine();
            threads.submit(() -> server.getInputStream().transferTo(client.getOutputStream()));
            BufferedReader fromClient = reader(client);
            for (String line = fromClient.readLine(); line != null; line = fromClient.readLine()) {
                boolean isNew = !commands.contains(line);
                if (line.startsWith("RCPT") || line.startsWith("AUTH")) {
                    commands.add(line);
                }
                if (line.startsWith("RCPT TO:<gone")) {
                    say(client, "550 5.1.1 No such user " + line.substring("RCPT TO:".length()));
                } else if (line.startsWith("RCPT TO:<grey") && isNew) {
                    say(client, "450 4.2.0 Try again later");
                } else {
                    say(server, line);
                }
            }
        }
    }

    private static BufferedReader reader(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
    }

    private static void say(Socket socket, String line) throws IOException {
        socket.getOutputStream().write((line + "\r\n").getBytes(ISO_8859_1));
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
        greenMail.stop();
    }
}

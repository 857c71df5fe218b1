package dev.discountdesk.benchmark.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Locale;

/**
 * One kept-alive HTTP connection to a port on loopback. The driver shares its cores with what it measures, and this
 * takes far less of them than a general HTTP client would.
 */
public final class Line implements AutoCloseable {
    private static final int TIMEOUT_MILLIS = 180_000;

    private final Socket socket;
    private final InputStream in;

    public Line(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(TIMEOUT_MILLIS);
        in = new BufferedInputStream(socket.getInputStream());
    }

    public record Answer(int status, String body) {
        public String bodyIf(int expected) throws IOException {
            if (status != expected) {
                throw new IOException("The answer should be " + expected + ", and is " + status + ": " + body);
            }
            return body;
        }
    }

    /** The body must be ASCII, and each header must end in CRLF. */
    public Answer send(String methodAndPath, String headers, String body) throws IOException {
        String request = methodAndPath + " HTTP/1.1\r\nHost: 127.0.0.1\r\n" + headers + "Content-Length: "
                + body.length() + "\r\n\r\n" + body;
        socket.getOutputStream().write(request.getBytes(UTF_8));
        return read(in);
    }

    static Answer read(InputStream in) throws IOException {
        int status = Integer.parseInt(line(in).split(" ", 3)[1]);
        int length = 0;
        boolean isChunked = false;
        for (String header = line(in); !header.isEmpty(); header = line(in)) {
            String[] parts = header.toLowerCase(Locale.ROOT).split(":", 2);
            length = parts[0].equals("content-length") ? Integer.parseInt(parts[1].strip()) : length;
            isChunked |= parts[0].equals("transfer-encoding");
        }
        return new Answer(status, new String(isChunked ? chunks(in) : in.readNBytes(length), UTF_8));
    }

    private static byte[] chunks(InputStream in) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        int size;
        do {
            size = Integer.parseInt(line(in), 16);
            body.write(in.readNBytes(size));
            line(in);
        } while (size > 0);
        return body.toByteArray();
    }

    private static String line(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder(80);
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("The server hung up.");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}

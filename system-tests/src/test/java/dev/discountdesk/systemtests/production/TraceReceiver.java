package dev.discountdesk.systemtests.production;

import com.google.protobuf.ByteString;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.opentelemetry.proto.collector.trace.v1.ExportTraceServiceRequest;
import io.opentelemetry.proto.trace.v1.ResourceSpans;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** Takes OTLP over HTTP on loopback, and keeps the spans. */
final class TraceReceiver {
    private final List<ReceivedSpan> spans = new CopyOnWriteArrayList<>();
    private final HttpServer server;

    record ReceivedSpan(String service, String name, String traceId, List<String> linkedTraceIds, String everything) {
        boolean follows(String trace) {
            return traceId.equals(trace) || linkedTraceIds.contains(trace);
        }

        String step() {
            return service + ": " + name;
        }
    }

    TraceReceiver() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/v1/traces", this::receive);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    List<ReceivedSpan> following(String traceId) {
        return spans.stream().filter(span -> span.follows(traceId)).toList();
    }

    void stop() {
        server.stop(0);
    }

    private void receive(HttpExchange call) throws IOException {
        try (call) {
            for (ResourceSpans source :
                    ExportTraceServiceRequest.parseFrom(call.getRequestBody()).getResourceSpansList()) {
                String service = source.getResource().getAttributesList().stream()
                        .filter(attribute -> attribute.getKey().equals("service.name"))
                        .map(attribute -> attribute.getValue().getStringValue())
                        .collect(Collectors.joining());
                source.getScopeSpansList().stream()
                        .flatMap(scope -> scope.getSpansList().stream())
                        .forEach(span -> spans.add(new ReceivedSpan(
                                service,
                                span.getName(),
                                hex(span.getTraceId()),
                                span.getLinksList().stream()
                                        .map(link -> hex(link.getTraceId()))
                                        .toList(),
                                span.toString())));
            }
            call.sendResponseHeaders(200, -1);
        }
    }

    private static String hex(ByteString id) {
        return HexFormat.of().formatHex(id.toByteArray());
    }
}

package dev.discountdesk.localstack.frontdoor;

import dev.discountdesk.localstack.Ports;
import dev.discountdesk.localstack.StartFailure;
import io.netty.handler.codec.http.TooLongHttpHeaderException;
import io.netty.handler.codec.http.TooLongHttpLineException;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;

/** The launcher's HTTP listeners. They share one event loop, so a request never changes threads. */
public final class Proxies implements AutoCloseable {
    private static final int LINE_BYTES = 4096;
    private static final int HEADER_BYTES = 32 * 1024;
    private static final int CHUNK_BYTES = 64 * 1024;
    private static final int CLOSE_TIMEOUT_SECONDS = 2;

    /** A caller that waits for its verdict holds a connection. Past this many to one replica, the answer is 503. */
    private static final int CONNECTIONS_PER_REPLICA = 10_000;

    private final Vertx vertx = Vertx.vertx(new VertxOptions()
            .setEventLoopPoolSize(1)
            .setUseDaemonThread(true)
            .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false)));
    private final Context loop = vertx.getOrCreateContext();
    private final HttpClient client = vertx.createHttpClient(
            new HttpClientOptions()
                    .setConnectTimeout(5000)
                    .setMaxHeaderSize(HEADER_BYTES)
                    .setMaxChunkSize(CHUNK_BYTES),
            new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_REPLICA).setMaxWaitQueueSize(0));

    /** Spreads all requests to this port over the replicas of one service, as a cluster's Service would. */
    public void balance(int port, Upstream upstream) throws InterruptedException {
        listen(port, (request, via) -> Exchange.forward(request, via, upstream));
    }

    /** Returns the port, which matters if it was given as 0. */
    public int listen(int port, Destination destination) throws InterruptedException {
        Promise<HttpServer> listening = Promise.promise();
        loop.runOnContext(ignored -> vertx.createHttpServer(serverOptions())
                .invalidRequestHandler(Proxies::refuseUnreadable)
                .exceptionHandler(callerLeft -> {})
                .requestHandler(request -> {
                    if (Loopback.admits(request)) {
                        destination.accept(request, client);
                    }
                })
                .listen(port, Ports.HOST)
                .onComplete(listening));
        try {
            return listening
                    .future()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .get()
                    .actualPort();
        } catch (ExecutionException e) {
            throw new StartFailure("Port " + port + " is taken or not allowed (" + e.getMessage() + ").", e);
        }
    }

    private static HttpServerOptions serverOptions() {
        return new HttpServerOptions()
                .setHttp2ClearTextEnabled(false)
                .setHandle100ContinueAutomatically(true)
                .setMaxInitialLineLength(LINE_BYTES)
                .setMaxHeaderSize(HEADER_BYTES)
                .setMaxChunkSize(CHUNK_BYTES)
                .setAcceptBacklog(4096);
    }

    private static void refuseUnreadable(HttpServerRequest request) {
        Throwable cause = request.decoderResult().cause();
        Future<Void> answered;
        if (cause instanceof TooLongHttpLineException) {
            answered = Problem.URI_TOO_LONG.answer(request, "The request line may have " + LINE_BYTES + " bytes.");
        } else if (cause instanceof TooLongHttpHeaderException) {
            answered = Problem.HEADERS_TOO_LARGE.answer(request, "The headers may have " + HEADER_BYTES + " bytes.");
        } else {
            answered = Problem.MALFORMED_REQUEST.answer(request, "The request line or a header is not valid HTTP.");
        }
        answered.onComplete(sent -> request.connection().close());
    }

    /** Vert.x first sends what each connection has queued, which never ends if its peer has stopped reading. */
    @Override
    public void close() {
        vertx.close()
                .toCompletionStage()
                .toCompletableFuture()
                .completeOnTimeout(null, CLOSE_TIMEOUT_SECONDS, TimeUnit.SECONDS)
                .join();
    }
}

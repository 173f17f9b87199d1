package io.github.camelmarc.gateway.harvest;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Writes a response's body to a file, and gives up at a limit. */
final class Download implements HttpResponse.BodySubscriber<Long> {

    private final FileChannel file;
    private final int megabytes;
    private final CompletableFuture<Long> length = new CompletableFuture<>();
    private Flow.@Nullable Subscription subscription;
    private long received;

    Download(FileChannel file, int megabytes) {
        this.file = file;
        this.megabytes = megabytes;
    }

    static void requireWithinLimit(long bytes, int megabytes) throws IOException {
        if (bytes > (long) megabytes << 20) {
            throw new IOException("a page is larger than " + megabytes + " MB. Raise 'maxPageMegabytes'.");
        }
    }

    @Override
    public CompletionStage<Long> getBody() {
        return length;
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription = given;
        given.request(1);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        try {
            for (ByteBuffer buffer : buffers) {
                received += buffer.remaining();
                requireWithinLimit(received, megabytes);
                while (buffer.hasRemaining()) {
                    file.write(buffer);
                }
            }
            Objects.requireNonNull(subscription).request(1);
        } catch (IOException e) {
            length.completeExceptionally(e);
            Objects.requireNonNull(subscription).cancel();
        }
    }

    @Override
    public void onError(Throwable failure) {
        length.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
        length.complete(received);
    }
}

package org.vigil.model.fitting;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A fit's threads, and the CPU time they have spent. */
final class Workers implements AutoCloseable {

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final ExecutorService pool;
    private final LongAdder cpuNanos = new LongAdder();

    Workers(int threads) {
        pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "vigil-sampler");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Runs the tasks side by side and returns their results in order. */
    <T> List<T> map(int count, IntFunction<T> task) {
        List<Future<T>> futures = IntStream.range(0, count)
                .mapToObj(i -> pool.submit(() -> timed(() -> task.apply(i))))
                .toList();
        List<T> results = new ArrayList<>();
        try {
            for (Future<T> future : futures) {
                results.add(future.get());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The fit was interrupted.");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
        return results;
    }

    /** Runs a task on the calling thread and counts its time. */
    <T> T timed(Supplier<T> task) {
        long before = THREADS.getCurrentThreadCpuTime();
        T result = task.get();
        cpuNanos.add(THREADS.getCurrentThreadCpuTime() - before);
        return result;
    }

    double cpuSeconds() {
        return cpuNanos.sum() / 1e9;
    }

    /** Lets a long task end soon after its fit was abandoned. */
    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The fit was interrupted.");
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}

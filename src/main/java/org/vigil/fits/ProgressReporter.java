package org.vigil.fits;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.vigil.fits.FitView.Progress;
import org.vigil.fits.FitView.Stage;

/** Writes a running fit's progress to its row, from a thread of its own so that the sampler never waits. */
final class ProgressReporter implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(ProgressReporter.class);
    private static final long INTERVAL_MILLIS = 400;

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("vigil-progress-"));
    private final FitRepository repository;
    private final long fitId;
    private volatile Progress progress = new Progress(Stage.READING, 0);
    private volatile boolean givenUp;

    @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own failures, and close() ends it.
    ProgressReporter(FitRepository repository, long fitId) {
        this.repository = repository;
        this.fitId = fitId;
        timer.scheduleWithFixedDelay(this::write, INTERVAL_MILLIS, INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Throws once the fit's row says that it is no longer running, since its result would be thrown away. */
    void reach(Stage stage, double fraction) {
        if (givenUp) {
            throw new CancellationException("The fit was given up.");
        }
        progress = new Progress(stage, fraction);
    }

    private void write() {
        Progress now = progress;
        try {
            givenUp = repository.reportProgress(fitId, LowerCase.of(now.stage()), now.fraction()) == 0;
        } catch (RuntimeException databaseAway) {
            LOG.debug("The progress of fit {} could not be written; it goes on.", fitId);
        }
    }

    @Override
    public void close() {
        timer.shutdown();
    }
}

package org.vigil.study;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.concurrent.Callable;
import org.vigil.model.simulation.CohortSimulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        description =
                "Writes a simulated cohort as the three CSV tables that Vigil imports, and each man's true state.",
        showDefaultValues = true,
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
public final class SimulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FOLDER", description = "Where the files go. None is overwritten.")
    private Path folder;

    @Option(names = "--patients", description = "The number of men.")
    private int patients = 1000;

    @Option(names = "--seed", description = "The same seed and last day give the same cohort.")
    private long seed = 1;

    @Option(names = "--last-day", description = "No date lies after it.")
    private LocalDate lastDay = LocalDate.now(ZoneId.systemDefault());

    @Option(
            names = "--paper-timing",
            description = "Puts biopsies and surgery on anniversaries, and ends all follow-up.")
    private boolean paperTiming;

    @Option(names = "--cores", description = "Records positive cores and their largest percentage of cancer.")
    private boolean cores;

    @Override
    public Integer call() throws IOException {
        Options.requireAtLeast(spec, "--patients", patients, 1);
        CohortSimulator timed =
                paperTiming ? CohortSimulator.paperTiming(lastDay) : CohortSimulator.realisticTiming(lastDay);
        CohortTables.write(folder, (cores ? timed.withCoreExtent() : timed).stream(patients, seed));
        spec.commandLine().getOut().printf("Wrote %d simulated patients to %s%n", patients, folder);
        return 0;
    }
}

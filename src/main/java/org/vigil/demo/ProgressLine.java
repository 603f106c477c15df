package org.vigil.demo;

import java.io.PrintWriter;

/** One step of the start, as a line that grows by tenths, and so reads well in a terminal and in a file. */
final class ProgressLine implements AutoCloseable {
    private final PrintWriter out;
    private int tenthsShown;

    ProgressLine(PrintWriter out, String step) {
        this.out = out;
        out.print(step + " ...");
        out.flush();
    }

    synchronized void reach(double fraction) {
        int tenths = (int) (fraction * 10);
        if (tenths > tenthsShown) {
            tenthsShown = tenths;
            out.print(" " + 10 * tenths + "%");
            out.flush();
        }
    }

    @Override
    public void close() {
        out.println();
        out.flush();
    }
}

package org.vigil.study;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.vigil.cli.VigilCommand;

/** One run of the command line. */
record Run(int status, String out, String err) {
    static Run of(String... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = VigilCommand.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
        return new Run(status, out.toString(), err.toString());
    }
}

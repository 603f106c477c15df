package org.vigil.study;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Checks on the commands' options. */
final class Options {
    private Options() {}

    static void requireAtLeast(CommandSpec command, String option, int value, int least) {
        if (value < least) {
            throw new ParameterException(command.commandLine(), option + " must be at least " + least + ".");
        }
    }
}

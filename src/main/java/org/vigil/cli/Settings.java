package org.vigil.cli;

import java.util.List;
import java.util.regex.Pattern;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.core.env.Environment;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.core.env.StandardEnvironment;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The arguments of the form {@code --name.of.setting=value}. Anything else is a mistake, such as a misspelt command. */
final class Settings {

    private static final Pattern SETTING = Pattern.compile("--[\\w-]+\\.[^=]+=.*|--debug", Pattern.DOTALL);

    private Settings() {}

    static void check(ParseResult parsed) {
        for (String argument : parsed.unmatched()) {
            // What follows the equals sign may be a secret.
            String name = argument.replaceFirst("(?s)=.*", "");
            if (!SETTING.matcher(argument).matches()) {
                throw new ParameterException(parsed.commandSpec().commandLine(), "Unknown command or option: " + name);
            }
            if (parsed.hasSubcommand()) {
                throw new ParameterException(parsed.commandSpec().commandLine(), "Put " + name + " after the command.");
            }
        }
        if (parsed.hasSubcommand()) {
            check(parsed.subcommand());
        }
    }

    /** The settings that the service would see, for a command that does not start it. The libraries' logs are silenced. */
    static Environment withoutService(List<String> arguments) {
        LoggingSystem.get(Settings.class.getClassLoader()).setLogLevel(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.ERROR);
        StandardEnvironment environment = new StandardEnvironment();
        environment
                .getPropertySources()
                .addFirst(new SimpleCommandLinePropertySource(arguments.toArray(String[]::new)));
        ConfigurationPropertySources.attach(environment);
        ConfigDataEnvironmentPostProcessor.applyTo(environment);
        return environment;
    }
}

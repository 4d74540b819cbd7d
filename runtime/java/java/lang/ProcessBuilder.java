package java.lang;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Describes a process. Starting it fails as for a missing program, which callers are prepared for. */
public final class ProcessBuilder {
    /** Where one of a process's streams leads. */
    public abstract static class Redirect {
        /** The kinds of destination. */
        public enum Type { PIPE, INHERIT, READ, WRITE, APPEND }

        public static final Redirect PIPE = of(Type.PIPE, null);
        public static final Redirect INHERIT = of(Type.INHERIT, null);
        public static final Redirect DISCARD = to(new File("/dev/null"));

        private final File file;

        private Redirect(File file) {
            this.file = file;
        }

        private static Redirect of(Type type, File file) {
            return new Redirect(file) {
                @Override
                public Type type() {
                    return type;
                }
            };
        }

        public static Redirect from(File file) {
            return of(Type.READ, Objects.requireNonNull(file));
        }

        public static Redirect to(File file) {
            return of(Type.WRITE, Objects.requireNonNull(file));
        }

        public static Redirect appendTo(File file) {
            return of(Type.APPEND, Objects.requireNonNull(file));
        }

        public abstract Type type();

        public File file() {
            return file;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Redirect that && type() == that.type() && Objects.equals(file, that.file);
        }

        @Override
        public int hashCode() {
            return Objects.hashCode(file);
        }
    }

    private final Map<String, String> environment = new HashMap<>();
    private List<String> command;
    private File folder;
    private Redirect input = Redirect.PIPE;
    private Redirect output = Redirect.PIPE;
    private Redirect error = Redirect.PIPE;
    private boolean mergesErrors;

    public ProcessBuilder(List<String> command) {
        command(command);
    }

    public ProcessBuilder(String... command) {
        command(command);
    }

    public List<String> command() {
        return command;
    }

    public ProcessBuilder command(List<String> command) {
        this.command = command;
        return this;
    }

    public ProcessBuilder command(String... words) {
        return command(new ArrayList<>(Arrays.asList(words)));
    }

    public Map<String, String> environment() {
        return environment;
    }

    public File directory() {
        return folder;
    }

    public ProcessBuilder directory(File folder) {
        this.folder = folder;
        return this;
    }

    public Redirect redirectInput() {
        return input;
    }

    public ProcessBuilder redirectInput(Redirect input) {
        this.input = input;
        return this;
    }

    public ProcessBuilder redirectInput(File file) {
        return redirectInput(Redirect.from(file));
    }

    public Redirect redirectOutput() {
        return output;
    }

    public ProcessBuilder redirectOutput(Redirect output) {
        this.output = output;
        return this;
    }

    public ProcessBuilder redirectOutput(File file) {
        return redirectOutput(Redirect.to(file));
    }

    public Redirect redirectError() {
        return error;
    }

    public ProcessBuilder redirectError(Redirect error) {
        this.error = error;
        return this;
    }

    public ProcessBuilder redirectError(File file) {
        return redirectError(Redirect.to(file));
    }

    public boolean redirectErrorStream() {
        return mergesErrors;
    }

    public ProcessBuilder redirectErrorStream(boolean mergesErrors) {
        this.mergesErrors = mergesErrors;
        return this;
    }

    public ProcessBuilder inheritIO() {
        input = Redirect.INHERIT;
        output = Redirect.INHERIT;
        error = Redirect.INHERIT;
        return this;
    }

    public Process start() throws IOException {
        return Runtime.getRuntime().exec(command.toArray(new String[0]));
    }
}

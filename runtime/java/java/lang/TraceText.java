package java.lang;

/** The text that printStackTrace prints: an exception with its frames, suppressed exceptions and causes. */
final class TraceText {
    private final StringBuilder text = new StringBuilder();
    private Throwable[] seen = new Throwable[0];

    private TraceText() {}

    static String of(Throwable thrown) {
        TraceText trace = new TraceText();
        trace.add(thrown, "", "", new StackTraceElement[0]);
        return trace.text.toString();
    }

    private void add(Throwable thrown, String indent, String caption, StackTraceElement[] outer) {
        text.append(indent).append(caption);
        for (Throwable earlier : seen) {
            if (earlier == thrown) {
                text.append("[CIRCULAR REFERENCE: ").append(thrown).append("]\n");
                return;
            }
        }
        seen = Throwable.appended(seen, thrown);
        text.append(thrown).append('\n');
        StackTraceElement[] frames = thrown.frames();
        int shared = 0;
        while (shared < frames.length && shared < outer.length
            && frames[frames.length - 1 - shared].equals(outer[outer.length - 1 - shared])) {
            shared++;
        }
        for (int i = 0; i < frames.length - shared; i++) {
            text.append(indent).append("\tat ").append(frames[i]).append('\n');
        }
        if (shared > 0) {
            text.append(indent).append("\t... ").append(shared).append(" more\n");
        }
        for (Throwable suppressed : thrown.getSuppressed()) {
            add(suppressed, indent + "\t", "Suppressed: ", frames);
        }
        Throwable cause = thrown.getCause();
        if (cause != null) {
            add(cause, indent, "Caused by: ", frames);
        }
    }
}

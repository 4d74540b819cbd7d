package java.io;

/** Counts lines as they are read. A last line without an end counts once the end of the input is met. */
public class LineNumberReader extends BufferedReader {
    private int line;
    private boolean afterReturn;
    private boolean inLine;

    private int markedLine;
    private boolean markedAfterReturn;

    public LineNumberReader(Reader source) {
        super(source);
    }

    public LineNumberReader(Reader source, int size) {
        super(source, size);
    }

    public int getLineNumber() {
        return line;
    }

    public void setLineNumber(int line) {
        this.line = line;
    }

    private void count(int c) {
        boolean ends = c == '\r' || c == '\n' && !afterReturn || c < 0 && inLine;
        line += ends ? 1 : 0;
        afterReturn = c == '\r';
        inLine = c >= 0 && c != '\r' && c != '\n';
    }

    @Override
    public int read() throws IOException {
        int c = super.read();
        if (c == '\n' && afterReturn) {
            afterReturn = false;
            c = super.read();
        }
        count(c);
        return c == '\r' ? '\n' : c;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        int count = super.read(chars, offset, length);
        if (count < 0) {
            count(-1);
        }
        for (int i = 0; i < count; i++) {
            count(chars[offset + i]);
        }
        return count;
    }

    @Override
    public String readLine() throws IOException {
        if (afterReturn) {
            ignoreLineFeed();
        }
        String text = super.readLine();
        afterReturn = false;
        count(text == null ? -1 : '\n');
        return text;
    }

    @Override
    public void mark(int readLimit) throws IOException {
        super.mark(afterReturn ? readLimit + 1 : readLimit);
        markedLine = line;
        markedAfterReturn = afterReturn;
    }

    @Override
    public void reset() throws IOException {
        super.reset();
        line = markedLine;
        afterReturn = markedAfterReturn;
    }
}

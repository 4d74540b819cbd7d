package java.util.zip;

import java.util.Arrays;
import java.util.Objects;

/** Expands deflated data, bare (RFC 1951) or in zlib's wrapper (RFC 1950), a step at a time. */
public class Inflater {
    private enum Step { HEADER, DICTIONARY, BLOCK, STORED, LENGTH_CODE, LENGTHS, SYMBOLS, TRAILER, DONE }

    private final boolean bare;
    private final Adler32 checksum = new Adler32();
    private byte[] window = new byte[Alphabets.WINDOW];
    private BitReader in;
    private Step step;
    private int dictionaryId;
    private boolean lastBlock;

    /** Counts of bytes: put in the window, and handed out. The difference waits in the window. */
    private long produced;
    private long delivered;
    private int dictionaryLength;

    /** What is left of a stored block, or how far the reading of a header's code lengths has come. */
    private int progress;
    private int[] lengths;
    private int literalCount;
    private int distanceCount;
    private int lengthCodeCount;
    private char[] literals;
    private char[] distances;

    public Inflater() {
        this(false);
    }

    public Inflater(boolean bare) {
        this.bare = bare;
        reset();
    }

    public void reset() {
        checkOpen();
        in = new BitReader();
        step = bare ? Step.BLOCK : Step.HEADER;
        checksum.reset();
        lastBlock = false;
        produced = 0;
        delivered = 0;
        dictionaryLength = 0;
    }

    public void end() {
        window = null;
    }

    private void checkOpen() {
        Objects.requireNonNull(window, "Inflater has been closed");
    }

    public void setInput(byte[] bytes) {
        setInput(bytes, 0, bytes.length);
    }

    public void setInput(byte[] bytes, int offset, int length) {
        Crc.checkRange(bytes, offset, length);
        in.input = bytes;
        in.next = offset;
        in.end = offset + length;
    }

    public void setDictionary(byte[] bytes) {
        setDictionary(bytes, 0, bytes.length);
    }

    public void setDictionary(byte[] bytes, int offset, int length) {
        Adler32 id = new Adler32();
        id.update(bytes, offset, length);
        if (!bare && (!needsDictionary() || (int) id.getValue() != dictionaryId)) {
            throw new IllegalArgumentException();
        }
        for (int i = 0; i < length; i++) {
            window[(int) produced - length + i & Alphabets.WINDOW - 1] = bytes[offset + i];
        }
        dictionaryLength = length;
        step = Step.BLOCK;
    }

    public int getRemaining() {
        return in.end - in.next;
    }

    public boolean needsInput() {
        return getRemaining() == 0;
    }

    public boolean needsDictionary() {
        return step == Step.DICTIONARY;
    }

    public boolean finished() {
        return step == Step.DONE;
    }

    public int getAdler() {
        return needsDictionary() ? dictionaryId : (int) checksum.getValue();
    }

    public long getBytesRead() {
        return in.total;
    }

    public long getBytesWritten() {
        return delivered;
    }

    public int getTotalIn() {
        return (int) getBytesRead();
    }

    public int getTotalOut() {
        return (int) getBytesWritten();
    }

    public int inflate(byte[] target) throws DataFormatException {
        return inflate(target, 0, target.length);
    }

    public int inflate(byte[] target, int offset, int length) throws DataFormatException {
        Crc.checkRange(target, offset, length);
        checkOpen();
        int done = 0;
        do {
            for (; delivered < produced && done < length; done++) {
                target[offset + done] = window[(int) delivered++ & Alphabets.WINDOW - 1];
                if (!bare) {
                    checksum.update(target[offset + done]);
                }
            }
        } while (delivered == produced && advance());
        return done;
    }

    /** Takes one step, unless it needs what only the caller can give. */
    private boolean advance() throws DataFormatException {
        return switch (step) {
            case SYMBOLS -> readSymbol();
            case STORED -> readStoredByte();
            case HEADER -> readHeader();
            case BLOCK -> readBlockHeader();
            case LENGTH_CODE -> readLengthCode();
            case LENGTHS -> readLengths();
            case TRAILER -> readTrailer();
            case DICTIONARY, DONE -> false;
        };
    }

    private static void require(boolean condition, String otherwise) throws DataFormatException {
        if (!condition) {
            throw new DataFormatException(otherwise);
        }
    }

    private boolean readHeader() throws DataFormatException {
        int header = in.bits(8) << 8 | in.bits(8);
        boolean sound = header % 31 == 0;
        boolean preset = sound && (header & 0x20) != 0;
        dictionaryId = preset ? Integer.reverseBytes(in.bits(32)) : 0;
        if (!in.commit()) {
            return false;
        }
        require(sound, "incorrect header check");
        require((header >> 8 & 15) == Deflater.DEFLATED, "unknown compression method");
        step = preset ? Step.DICTIONARY : Step.BLOCK;
        return true;
    }

    private boolean readTrailer() throws DataFormatException {
        in.alignToByte();
        int expected = bare ? 0 : Integer.reverseBytes(in.bits(32));
        if (!in.commit()) {
            return false;
        }
        require(bare || expected == getAdler(), "incorrect data check");
        step = Step.DONE;
        return true;
    }

    private boolean readBlockHeader() throws DataFormatException {
        lastBlock = in.bits(1) != 0;
        int type = in.bits(2);
        if (type == Alphabets.STORED) {
            in.alignToByte();
        }
        int sizes = in.bits(type == Alphabets.STORED ? 32 : type == Alphabets.DYNAMIC ? 14 : 0);
        if (!in.commit()) {
            return false;
        }
        if (type == Alphabets.STORED) {
            progress = sizes & 0xffff;
            require(progress == ~sizes >>> 16, "invalid stored block lengths");
            step = Step.STORED;
        } else if (type == Alphabets.FIXED) {
            beginSymbols(Alphabets.fixedLiteralLengths(), Alphabets.fixedDistanceLengths());
        } else {
            require(type == Alphabets.DYNAMIC, "invalid block type");
            literalCount = (sizes & 31) + Alphabets.FIRST_LENGTH;
            distanceCount = (sizes >> 5 & 31) + 1;
            lengthCodeCount = (sizes >> 10) + 4;
            require(literalCount <= Alphabets.LITERALS && distanceCount <= Alphabets.DISTANCES,
                "too many length or distance symbols");
            beginLengths(Step.LENGTH_CODE, Alphabets.LENGTH_ORDER.length());
        }
        return true;
    }

    private void beginLengths(Step next, int count) {
        lengths = new int[count];
        progress = 0;
        step = next;
    }

    private void beginSymbols(int[] literalLengths, int[] distanceLengths) throws DataFormatException {
        literals = BitReader.table(literalLengths, "literal/lengths");
        distances = BitReader.table(distanceLengths, "distances");
        step = Step.SYMBOLS;
    }

    private boolean endBlock() {
        step = lastBlock ? Step.TRAILER : Step.BLOCK;
        return true;
    }

    private boolean readLengthCode() throws DataFormatException {
        lengths[Alphabets.LENGTH_ORDER.charAt(progress)] = in.bits(3);
        if (!in.commit()) {
            return false;
        }
        if (++progress == lengthCodeCount) {
            literals = BitReader.table(lengths, "code lengths");
            beginLengths(Step.LENGTHS, literalCount + distanceCount);
        }
        return true;
    }

    private boolean readLengths() throws DataFormatException {
        int symbol = in.symbol(literals);
        int run = symbol < Alphabets.REPEAT
            ? 1 : Alphabets.shortestRun(symbol) + in.bits(Alphabets.runBits(symbol));
        if (!in.commit()) {
            return false;
        }
        require(symbol >= 0, "invalid code lengths set");
        require(progress + run <= lengths.length
            && (progress > 0 || symbol != Alphabets.REPEAT), "invalid bit length repeat");
        int length =
            symbol < Alphabets.REPEAT ? symbol : symbol == Alphabets.REPEAT ? lengths[progress - 1] : 0;
        Arrays.fill(lengths, progress, progress + run, length);
        progress += run;
        if (progress == lengths.length) {
            beginSymbols(
                Arrays.copyOf(lengths, literalCount), Arrays.copyOfRange(lengths, literalCount, progress));
        }
        return true;
    }

    private boolean readStoredByte() {
        if (progress == 0) {
            return endBlock();
        }
        int b = in.bits(8);
        if (!in.commit()) {
            return false;
        }
        progress--;
        produce(b);
        return true;
    }

    private boolean readSymbol() throws DataFormatException {
        int symbol = in.symbol(literals);
        int length = 0;
        int distanceSymbol = 0;
        int distance = 0;
        if (symbol >= Alphabets.FIRST_LENGTH && symbol < Alphabets.LITERALS) {
            boolean longest = symbol == Alphabets.LITERALS - 1;
            length = longest
                ? Alphabets.MAX_MATCH : Alphabets.MIN_MATCH + value(symbol - Alphabets.FIRST_LENGTH, 2);
            distanceSymbol = in.symbol(distances);
            distance = 1 + value(distanceSymbol, 1);
        }
        if (!in.commit()) {
            return false;
        }
        require(symbol >= 0 && symbol < Alphabets.LITERALS, "invalid literal/length code");
        require(distanceSymbol >= 0 && distanceSymbol < Alphabets.DISTANCES, "invalid distance code");
        require(distance <= produced + dictionaryLength, "invalid distance too far back");
        if (symbol < Alphabets.END_OF_BLOCK) {
            produce(symbol);
        }
        for (; length > 0; length--) {
            produce(window[(int) produced - distance & Alphabets.WINDOW - 1]);
        }
        return symbol != Alphabets.END_OF_BLOCK || endBlock();
    }

    private int value(int symbol, int mantissaBits) {
        return Alphabets.base(symbol, mantissaBits) + in.bits(Alphabets.extraBits(symbol, mantissaBits));
    }

    private void produce(int b) {
        window[(int) produced++ & Alphabets.WINDOW - 1] = (byte) b;
    }
}

package tagfree.vm;

import tagfree.abi.LineTable;

/** Stack traces: taken as bare addresses, and turned into methods and lines only when someone looks. */
public final class Traces {
    private static final int MAX_FRAMES = 1024;

    private final StackTraceElement[] elements = new StackTraceElement[MAX_FRAMES];
    private int count;

    /** The class whose constructors are left off the top of the trace, or null. */
    private final Class<?> constructed;

    private int position;

    private Traces(Class<?> constructed) {
        this.constructed = constructed;
    }

    /** Gives an address within each active function of this thread, innermost first, then perhaps zeros. */
    public static native int[] capture();

    /** Describes captured addresses, without the frames that were making an exception of the given class. */
    public static StackTraceElement[] describe(int[] addresses, Class<?> constructed) {
        Traces trace = new Traces(constructed);
        for (int address : addresses) {
            trace.addFunction(address);
        }
        StackTraceElement[] elements = new StackTraceElement[trace.count];
        Vm.arraycopy(trace.elements, 0, elements, 0, elements.length);
        return elements;
    }

    private void addFunction(int address) {
        int[] functions = Tables.functions();
        int low = 0;
        int high = functions.length / 2 - 1;
        if (address < functions[0] || address >= functions[2 * high]) {
            return;
        }
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (address < functions[2 * middle]) {
                high = middle;
            } else {
                low = middle;
            }
        }
        position = functions[2 * low + 1];
        int[] sites = new int[4 * number()];
        for (int i = 0; i < sites.length; i++) {
            sites[i] = number();
        }
        int site = 0;
        for (int end = functions[2 * low]; end <= address; site = number()) {
            end += 4 * number();
        }
        for (; site >= 0; site = sites[4 * site + 3] - 1) {
            addFrame(sites[4 * site], sites[4 * site + 1], sites[4 * site + 2]);
        }
    }

    private int number() {
        int number = 0;
        for (int shift = 0; ; shift += LineTable.DIGIT_BITS) {
            int digit = Tables.lines()[position++] - LineTable.FIRST_CHARACTER;
            number |= (digit & LineTable.MORE - 1) << shift;
            if (digit < LineTable.MORE) {
                return number;
            }
        }
    }

    private void addFrame(int classId, int nameIndex, int line) {
        if (classId == 0 || count == MAX_FRAMES) {
            return;
        }
        Class<?> type = Tables.classes()[classId];
        String name = Tables.methodNames()[nameIndex];
        if (count == 0 && constructed != null && type.isAssignableFrom(constructed)
            && (name.equals("<init>") || name.equals("fillInStackTrace"))) {
            return;
        }
        String module = type.isInLibrary() ? "java.base" : null;
        elements[count++] = new StackTraceElement(
            null, module, null, type.getName(), name, type.sourceFile(), line == 0 ? -1 : line);
    }
}

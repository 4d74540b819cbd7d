package java.lang;

import tagfree.vm.Cold;
import tagfree.vm.Copying;
import tagfree.vm.Machine;
import tagfree.vm.Vm;

/** Range checks and searches on the character arrays behind strings and builders. */
final class Chars {
    private Chars() {}

    static void checkIndex(int index, int length) {
        if (index < 0 || index >= length) {
            throw badPlace("index ", index, length);
        }
    }

    static void checkOffset(int offset, int length) {
        if (offset < 0 || offset > length) {
            throw badPlace("offset ", offset, length);
        }
    }

    static void checkSpan(int begin, int end, int length) {
        if (begin < 0 || begin > end || end > length) {
            throw badRange("begin ", begin, ", end ", end, length);
        }
    }

    static void checkCount(int offset, int count, int length) {
        if ((offset | count) < 0 || offset > length - count) {
            throw badRange("offset ", offset, ", count ", count, length);
        }
    }

    @Cold
    private static StringIndexOutOfBoundsException badPlace(String name, int place, int length) {
        return new StringIndexOutOfBoundsException(name + place + ", length " + length);
    }

    @Cold
    static StringIndexOutOfBoundsException badRange(String first, int a, String second, int b, int length) {
        return new StringIndexOutOfBoundsException(first + a + second + b + ", length " + length);
    }

    /** The caller has checked the range. */
    static char[] copy(char[] chars, int offset, int count) {
        char[] copy = new char[count];
        Copying.copyChars(chars, offset, copy, 0, count);
        return copy;
    }

    /** Whether all of {@code part} stands at {@code at}, where the caller knows that there is room. */
    static boolean matchAt(char[] chars, int at, char[] part) {
        // Four characters at a time, and then the rest.
        int whole = part.length & ~3;
        for (int offset = Vm.ELEMENTS, end = offset + 2 * whole; offset < end; offset += Long.BYTES) {
            if (Machine.ldIndexed(chars, offset + 2 * at) != Machine.ldIndexed(part, offset)) {
                return false;
            }
        }
        for (int i = whole; i < part.length; i++) {
            if (chars[at + i] != part[i]) {
                return false;
            }
        }
        return true;
    }

    static int indexOf(char[] chars, int length, char[] part, int from) {
        from = Math.min(Math.max(from, 0), length);
        if (part.length == 0) {
            return from;
        }
        char first = part[0];
        for (int i = from, last = length - part.length; i <= last; i++) {
            if (chars[i] == first && matchAt(chars, i, part)) {
                return i;
            }
        }
        return -1;
    }

    static int lastIndexOf(char[] chars, int length, char[] part, int from) {
        for (int i = Math.min(from, length - part.length); i >= 0; i--) {
            if (matchAt(chars, i, part)) {
                return i;
            }
        }
        return -1;
    }

    static int compare(char[] a, int aLength, char[] b, int bLength) {
        for (int i = 0, shared = Math.min(aLength, bLength); i < shared; i++) {
            if (a[i] != b[i]) {
                return a[i] - b[i];
            }
        }
        return aLength - bLength;
    }
}

package tagfree.vm;

/**
 * The files of the class path that were linked into the program, under names such as {@code "pkg/texts.properties"}.
 * Several entries of the path may have a file of one name. Those copies are numbered from 0, in the path's order.
 */
public final class Resources {
    private Resources() {}

    public static boolean exists(String name, int copy) {
        return indexOf(name, copy) >= 0;
    }

    /** Gives a new array with the content of a file, or null if there is none. */
    public static byte[] read(String name, int copy) {
        int index = indexOf(name, copy);
        if (index < 0) {
            return null;
        }
        byte[] content = Tables.resourceContents()[index];
        if (content == null) {
            throw new InternalError("the resource " + name
                + " was not linked, because it could not be read or the class path's resources pass 24 MB");
        }
        return content.clone();
    }

    private static int indexOf(String name, int copy) {
        String[] names = Tables.resourceNames();
        int low = 0;
        int high = names.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (names[middle].compareTo(name) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return copy >= 0 && copy < names.length - low && names[low + copy].equals(name) ? low + copy : -1;
    }
}

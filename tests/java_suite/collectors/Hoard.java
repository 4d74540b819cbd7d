/** Runs out of memory with objects of a size, recovers twice if it can, and then lets the error through. */
public class Hoard {
    record Link(byte[] bytes, Link next) {}

    static void fill(int bytes) {
        for (Link list = null; ; ) {
            list = new Link(new byte[bytes], list);
        }
    }

    public static void main(String[] args) {
        for (int i = 1; i < args.length; i++) {
            try {
                fill(Integer.parseInt(args[i]));
            } catch (OutOfMemoryError error) {
                System.out.println(error.getMessage());
            }
        }
        fill(Integer.parseInt(args[0]));
    }
}

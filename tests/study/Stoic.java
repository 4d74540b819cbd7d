/** Needs 100,000 bytes, and exits with 0 even if it cannot have them. */
public class Stoic {
    public static void main(String[] arguments) {
        try {
            System.out.println(new byte[100_000 + arguments.length].hashCode() != 0);
        } catch (OutOfMemoryError error) {
            System.out.println("no room");
        }
    }
}

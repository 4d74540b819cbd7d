/**
 * The compiler emits no checks of its own here: the machine's faults become Java's exceptions.
 *
 * <p>tagfree compile samples/java/Checks.java -S -o checks.s
 */
public class Checks {
    static int element(int[] array, int index) {
        return array[index];
    }

    public static void main(String[] args) {
        int[][] arrays = {{10, 20, 30}, {10}, null};
        for (int[] array : arrays) {
            try {
                System.out.println(element(array, 2));
            } catch (ArrayIndexOutOfBoundsException e) {
                System.out.println("stopped: " + e.getMessage());
            } catch (NullPointerException e) {
                System.out.println("stopped: there is no array");
            }
        }
    }
}

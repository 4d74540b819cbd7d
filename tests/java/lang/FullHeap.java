/** An uncaught OutOfMemoryError is reported even when not one byte is left to report it with. */
public class FullHeap {
    static Object[] chain;
    static Object last;

    public static void main(String[] args) {
        System.out.println("filling");
        try {
            while (true) {
                chain = new Object[] {chain};
            }
        } catch (OutOfMemoryError full) {
            last = new Object();
            throw full;
        }
    }
}

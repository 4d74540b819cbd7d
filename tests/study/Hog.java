/** Fills the heap, and deals with the error in the way that its argument names. */
public class Hog {
    static Object[] kept;

    static void fill() {
        while (true) {
            kept = new Object[] {kept};
        }
    }

    static void askForTooMuch() {
        kept = new Object[1 << 24];
    }

    public static void main(String[] arguments) throws InterruptedException {
        switch (arguments[0]) {
            case "fills" -> fill();
            case "dies" -> askForTooMuch();
            case "thread" -> {
                Thread thread = new Thread(Hog::askForTooMuch);
                thread.start();
                thread.join();
            }
            default -> {
                try {
                    askForTooMuch();
                } catch (OutOfMemoryError error) {
                    if (arguments[0].equals("wraps")) {
                        throw new IllegalStateException(error);
                    }
                    System.err.println("Exception in thread \"main\" " + error);
                    System.err.println("error: " + error);
                    System.exit(Integer.parseInt(arguments[0]));
                }
            }
        }
    }
}

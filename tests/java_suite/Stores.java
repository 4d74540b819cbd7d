/** Stores a reference and a null, as many times each as its argument says. */
public final class Stores {
    private final Object[] slots = new Object[64];
    private Object last;

    private Stores() {}

    public static void main(String[] arguments) {
        Stores stores = new Stores();
        for (int i = Integer.parseInt(arguments[0]); i > 0; i--) {
            stores.last = new long[100];
            stores.slots[i % stores.slots.length] = null;
        }
        System.out.println(stores.last != null);
    }
}

import java.net.Socket;
import java.util.List;
import javax.swing.JButton;

/** Naming a platform class that the library lacks is harmless, and so is probing for a member. */
public class Mentions {
    static final Socket[] NONE = new Socket[0];
    static final List<Class<?>> TYPES = List.of(Socket.class, JButton[].class);

    public static void main(String[] args) {
        Object grid = new Socket[2][3];
        System.out.println(TYPES + " " + NONE.clone().length + " " + ((Socket[][]) grid)[1].length);
        System.out.println((grid instanceof Socket[][]) + " " + (grid instanceof JButton[][]));
        System.out.println(Socket.class.isInstance("") + " " + (NONE.getClass() == Socket[].class));
        try {
            ((Object[]) NONE)[0] = null;
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(e.getMessage());
        }
        try {
            String.class.getMethod("fromTheFuture");
        } catch (NoSuchMethodException e) {
            System.out.println("no method");
        }
        try {
            String.class.getDeclaredField("fromTheFuture");
        } catch (NoSuchFieldException e) {
            System.out.println("no field");
        }
    }
}

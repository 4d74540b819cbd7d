/** tagfree run samples/java/Hello.java */
public class Hello {
    public static void main(String[] args) {
        System.out.println("Hello from a machine without forged pointers");
    }
}

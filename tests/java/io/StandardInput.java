import java.io.*;

/** A program that asks whether input is ready gets all of it, however slowly it comes. */
public class StandardInput {
    public static void main(String[] args) throws IOException {
        System.out.println((char) System.in.read());
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        while (in.ready()) {
            System.out.println(in.readLine().length());
        }
        System.out.println(in.readLine());
    }
}

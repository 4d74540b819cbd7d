/** JFlex on a scanner for Java. */
public class RunJFlex {
    public static void main(String[] args) throws Exception {
        Repeat.run(args, "Scanner.java", () -> jflex.Main.generate(new String[] {"-q", "java.flex"}));
    }
}

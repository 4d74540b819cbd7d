/** CUP on the grammar of Java 1.2. */
public class RunCup {
    public static void main(String[] args) throws Exception {
        Repeat.run(args, "parser.java", () -> java_cup.Main.main(new String[] {"java12.cup"}));
    }
}

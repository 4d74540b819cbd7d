/** JLex on its sample. */
public class RunJLex {
    public static void main(String[] args) throws Exception {
        Repeat.run(args, "sample.lex.java", () -> JLex.Main.main(new String[] {"sample.lex"}));
    }
}

//! What of the compiler a program in one source file cannot show.

mod class_writer;
mod growth;
mod linkage;
mod opcodes;

use class_writer::Piece::{Bytes, Jump, Label};
use class_writer::{Method, class};
use growth::*;
use linkage::*;
use opcodes::*;

use super::{Ending, Scratch, assert_same_text};

trials!(
    subroutines_and_irreducible_loops_run_as_in_java,
    bad_bytecode_is_refused,
    damaged_classes_never_panic,
    each_optimisation_shows_in_the_assembly,
    output_is_the_same_every_time,
    packages_resources_and_stale_classes_behave_as_in_java,
    huge_methods_classes_and_frames_work,
    many_live_variables_cost_in_step_with_their_number,
    changed_classes_throw_what_java_throws,
    a_main_class_that_cannot_be_loaded_is_refused,
    numbers_are_narrowed_as_in_java,
    constants_recipes_and_names_are_taken_as_in_java,
    javac_s_own_classes_pay_for_no_precaution,
);

fn javac(scratch: &Scratch, files: &str) {
    let options = ["--release", "17", "-g", "-cp", "classes", "-d", "classes"];
    Ending::of(scratch.jdk("javac").args(options).args(files.split(' '))).success();
}

/// Runs class `Main` in the folder `classes` with `java`, and with tagfree both ways. Gives the output.
fn same_as_java(scratch: &Scratch) -> String {
    let expected = Ending::of(scratch.jdk("java").args(["-cp", "classes", "Main"])).success();
    for line in ["run classes --main Main", "run classes --main Main -O0"] {
        assert_same_text(line, &scratch.run(line).success(), &expected);
    }
    expected
}

/// What compilers made of `finally` before Java 6, and some control flow and shuffles that no javac makes.
fn old_methods() -> Vec<Method> {
    let start = || Bytes(&[ICONST_1, ISTORE_1]);
    let result = || Bytes(&[ILOAD_1, IRETURN]);
    #[rustfmt::skip]
    let methods = vec![
        // The outer subroutine calls an inner one, and swallows the exception by returning if x is 0.
        Method { name: "nested", handlers: &[["try", "end", "any"]], code: vec![
            start(),
            Label("try"), Bytes(&[BIPUSH, 60, ILOAD_0, IDIV, ISTORE_1]), Label("end"),
            Jump(JSR, "outer"), Jump(JSR, "outer"), result(),
            Label("any"), Bytes(&[ASTORE, 2]), Jump(JSR, "outer"), Bytes(&[ALOAD, 2, ATHROW]),
            Label("outer"), Bytes(&[ASTORE, 3]), Jump(JSR, "inner"), Bytes(&[ILOAD_0]), Jump(IFEQ, "swallow"),
            Bytes(&[IINC, 1, 5, RET, 3]),
            Label("swallow"), result(),
            Label("inner"), Bytes(&[ASTORE, 4, ILOAD_1, ICONST_2, IMUL, ISTORE_1, RET, 4]),
        ] },
        // The subroutine goes back to the loop by a jump when x is odd, as `continue` in `finally` does.
        Method { name: "leaving", handlers: &[], code: vec![
            start(),
            Label("loop"), Bytes(&[ILOAD_0]), Jump(IFEQ, "done"), Bytes(&[IINC, 0, 255]),
            Jump(JSR, "finally"), Bytes(&[IINC, 1, 100]), Jump(GOTO, "loop"),
            Label("finally"), Bytes(&[ASTORE, 2, IINC, 1, 1, ILOAD_0, ICONST_1, IAND]), Jump(IFGT, "loop"),
            Bytes(&[RET, 2]),
            Label("done"), result(),
        ] },
        Method { name: "irreducible", handlers: &[], code: vec![
            start(), Bytes(&[ILOAD_0, ICONST_1, IAND]), Jump(IFEQ, "second"),
            Label("first"), Bytes(&[ILOAD_1, ICONST_2, IMUL, ISTORE_1]),
            Label("second"), Bytes(&[IINC, 1, 3, IINC, 0, 255, ILOAD_0]), Jump(IFGT, "first"), result(),
        ] },
        Method { name: "shuffled", handlers: &[], code: vec![
            Bytes(&[BIPUSH, 50, ILOAD_0, ICONST_2, DUP_X2, SWAP, ISUB, IMUL, IADD, ICONST_1, POP, IRETURN]),
        ] },
    ];
    methods
}

fn with_old_class() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("classes/Old.class", class("Old", &old_methods()));
    let calls = r#"Old.nested(x) + " " + Old.leaving(x) + " " + Old.irreducible(x) + " " + Old.shuffled(x)"#;
    scratch
        .write("Main.java", main_class(&format!("for (int x = 0; x < 6; x++) System.out.println({calls});")));
    javac(&scratch, "Main.java");
    scratch
}

fn main_class(body: &str) -> String {
    format!("public class Main {{ public static void main(String[] args) throws Exception {{ {body} }} }}")
}

fn subroutines_and_irreducible_loops_run_as_in_java() {
    assert!(same_as_java(&with_old_class()).starts_with("2 1 4 102\n255 102 5 52\n"));
}

fn bad_bytecode_is_refused() {
    let scratch = with_old_class();
    let faults = [
        (vec![Bytes(&[IADD, IRETURN])], "no operand"),
        (vec![Bytes(&[ILOAD_0, ARRAYLENGTH, IRETURN])], "no operand"),
        (vec![Bytes(&[ILOAD_0, POP])], "control leaves its code"),
        (vec![Bytes(&[GOTO, 0, 1])], "enters an instruction"),
        (vec![Bytes(&[ALOAD, 200, ATHROW])], "more local variables"),
        (vec![Bytes(&[RET, 1])], "outside any subroutine"),
        (vec![Label("grow"), Bytes(&[ILOAD_0]), Jump(GOTO, "grow")], "two paths meet"),
        (vec![Bytes(&[254])], "unknown opcode"),
    ];
    for (code, phrase) in faults {
        let mut methods = old_methods();
        methods[0] = Method { name: "nested", code, handlers: &[] };
        scratch.write("classes/Old.class", class("Old", &methods));
        scratch.run("compile classes -S -o out.s").failure(1, &["cannot compile Old.nested(int)", phrase]);
    }
}

fn damaged_classes_never_panic() {
    const MUTANTS: usize = 60;
    let scratch = Scratch::new();
    let body = r#"record R(int a, long[] b) {}
        try { Runnable r = () -> System.out.println(new R(1, new long[args.length]) + "x"); r.run(); }
        finally { switch (args.length) { case 1, 2, 3, 5 -> throw new Error(); default -> {} } }"#;
    scratch.write("Main.java", main_class(body));
    javac(&scratch, "Main.java");
    let original = scratch.read("classes/Main.class");
    let compiles = |number: usize| {
        // The constant pool comes first, and the code is in the second half.
        let (mut bytes, spread) = (original.clone(), number.wrapping_mul(2_654_435_761));
        bytes[original.len() - 1 - spread % (original.len() >> (number % 2))] ^= 1 << (number % 8);
        scratch.write("classes/Main.class", bytes);
        let ending = scratch.run("compile classes -S -o out.s");
        assert!(matches!(ending.status, Some(0 | 1)), "mutant {number}: {}", ending.stderr);
        ending.status == Some(0)
    };
    let compiled = (0..MUTANTS).filter(|&number| compiles(number)).count();
    assert!((1..MUTANTS).contains(&compiled), "{compiled} of the mutants compiled");
}

fn assembly(scratch: &Scratch, options: &str) -> String {
    scratch.run(&format!("compile classes -S -o out.s {options}")).success();
    String::from_utf8(scratch.read("out.s")).unwrap()
}

fn with_optimised_class() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("Optimised.java", include_str!("Optimised.java"));
    javac(&scratch, "Optimised.java");
    scratch
}

fn each_optimisation_shows_in_the_assembly() {
    let scratch = with_optimised_class();
    let (optimised, plain) = (assembly(&scratch, ""), assembly(&scratch, "-O0"));
    let function = |assembly: &str, class: &str| {
        let (_, rest) = assembly.split_once(&format!(".func Optimised${class}.applyAsInt\n")).unwrap();
        rest.split_once(".endfunc").unwrap().0.to_owned()
    };
    // How often something stands in a function: optimised, and not.
    for (class, text, counts) in [
        ("Devirtualised", "call d15", [0, 1]),
        ("Unlocked", "Monitor.enter", [0, 1]),
        ("Unlocked", "_throw", [0, 1]),
        ("Folded", "    movi d3, 2121\n", [1, 0]),
        ("Folded", "Optimised.triple", [0, 2]),
        ("Numbered", "    mul ", [1, 2]),
        ("Numbered", "*4 + 8]", [1, 2]),
        ("Dead", "    mul ", [0, 1]),
        ("Dead", "    alloc ", [0, 1]),
        ("CastOnce", "Faults.badCast", [1, 2]),
        ("CastAfterTest", "Faults.badCast", [0, 1]),
        ("InitialisedOnce", "<ensure>", [1, 2]),
        ("InitialisedEarly", "<ensure>", [0, 2]),
        ("InitialisedEarly", ", 1234\n", [1, 0]),
    ] {
        let found = [&optimised, &plain].map(|assembly| function(assembly, class).matches(text).count());
        assert_eq!(found, counts, "`{text}` in {class}:\n{}", function(&optimised, class));
    }

    // What follows the load of the element is in the loop.
    let in_loop = |assembly: &str| function(assembly, "Hoisted").split_once("*4 + 8]").unwrap().1.to_owned();
    assert!(!in_loop(&optimised).contains("mul ") && in_loop(&plain).contains("mul "));
    assert!(function(&optimised, "Hoisted").contains("mul "));
    assert!(function(&optimised, "Devirtualised").contains("; Optimised.java:13 area\n"));
    assert!(!plain.contains("Unmade.area"));
}

fn output_is_the_same_every_time() {
    let scratch = with_optimised_class();
    assert_same_text("the assembly", &assembly(&scratch, ""), &assembly(&scratch, ""));
}

fn packages_resources_and_stale_classes_behave_as_in_java() {
    let scratch = Scratch::new();
    let base = "package a; public class Base { String who() { return \"base\"; }
        public String ask() { return who(); } }";
    let outside = "package b; public class Outside extends a.Base { String who() { return \"outside\"; } }";
    let back = "package a; public class Back extends b.Outside { public String who() { return \"back\"; } }";
    let through =
        "package b; public class Through extends a.Back { public String who() { return \"through\"; } }";
    scratch
        .write("Base.java", base)
        .write("Outside.java", outside)
        .write("Back.java", back)
        .write("Through.java", through);
    let changing = "class Changing { static int field; static void method() {} void instance() {} }
        interface Grown { static void keep() {} } class Gone {} class Implementer implements Grown {}";
    let body = r#"for (a.Base each : new a.Base[] {new b.Outside(), new a.Back(), new b.Through()}) {
            System.out.println(each.ask());
        }
        System.out.println(new String(a.Base.class.getResourceAsStream("note.txt").readAllBytes(), "UTF-8"));
        System.out.println(Main.class.getResourceAsStream("/note.txt"));
        Runnable[] stale = {
            () -> Changing.field++, () -> Changing.method(), () -> new Changing().instance(),
            () -> new Gone(), () -> Later.call(),
        };
        for (Runnable each : stale) {
            try { each.run(); } catch (LinkageError error) { System.out.println(error.getClass()); }
        }"#;
    scratch.write("Changing.java", format!("{changing} class Later {{ static void call() {{}} }}"));
    scratch.write("Main.java", main_class(body)).write("classes/a/note.txt", "caf\u{e9} \"\\\0");
    javac(&scratch, "Main.java Base.java Outside.java Back.java Through.java Changing.java");
    let changed = "class Changing { static void instance() {} } interface Grown { void added(); }
        class Later { static void call() { ((Grown) new Implementer()).added(); } }";
    scratch.write("Changing.java", changed);
    javac(&scratch, "Changing.java");
    std::fs::remove_file(scratch.path("classes/Gone.class")).unwrap();
    let output = same_as_java(&scratch);
    assert!(
        output.starts_with("base\nback\nthrough\ncaf") && output.matches("Error\n").count() == 5,
        "{output}"
    );
}

/// Passes the reach of conditional branches, of `alloc`'s and `addi`'s immediates, and of displacements.
fn huge_methods_classes_and_frames_work() {
    let each = |count: usize, text: &dyn Fn(usize) -> String| (0..count).map(text).collect::<String>();
    let fields = each(2200, &|n| format!("long l{n}; volatile int i{n}; Object o{n};\n"));
    let locals = each(1100, &|n| format!("long v{n} = x * {n};\n"));
    let sum = each(1100, &|n| format!("x = x * 31 + v{n};\n"));
    let long_body = each(3000, &|n| format!("x = x * 100_003 + {};\n", 200_000 + n % 50));
    let source = format!(
        "public class Main {{ {fields}
         static long frame(long x) {{ {locals} System.out.println(x); {sum} return x; }}
         static int far(int x) {{ for (int i = 0; i < 3; i++) {{ if (i != 1) {{ {long_body} }} }} return x; }}
         public static void main(String[] args) {{
             Main big = new Main();
             big.l2199 = frame(args.length + 3);
             big.i2199 = far(args.length);
             big.o2199 = big;
             System.out.println(big);
         }}
         public String toString() {{
             return l2199 + \" \" + i2199 + \" \" + i0 + \" \" + (o2199 == this);
         }} }}"
    );
    let scratch = Scratch::new();
    scratch.write("Main.java", source);
    javac(&scratch, "Main.java");
    assert!(same_as_java(&scratch).ends_with(" 0 true\n"));
}

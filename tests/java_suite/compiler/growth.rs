//! Methods with very many variables that are all live at once.

use super::{javac, same_as_java};
use crate::java_suite::{Ending, Scratch, shared_cache};

/// Each method has a shape in which variables times joins, handlers or sites could count.
fn with_variables(count: usize) -> Scratch {
    let each =
        |text: &str| String::from_iter((0..count).map(|number| text.replace('#', &number.to_string())));
    let (numbers, sum) =
        (each("int v# = next();"), format!("int sum = 0; {} return sum;", each("sum = sum * 3 + v#;")));
    let source = format!(
        "public class Main {{
            static int state;
            static int next() {{ if (++state % 1000 == 999) System.out.println(state); return state; }}
            static int joins(int x) {{ {numbers} {} {sum} }}
            static int cases(int x) {{ {numbers} while (x < 9) switch (x++) {{ {} }} {sum} }}
            static int handlers(int x) {{ {numbers} try {{ {} }} catch (ArithmeticException e) {{ }} {sum} }}
            static int pointers(int x) {{
                {} System.gc();
                {{ long[] reused = new long[x]; x += reused.length; }}
                {{ Object[] reused = new Object[x]; x += reused.length; }}
                {} return x;
            }}
            public static void main(String[] args) {{
                System.out.println(joins(state + 5) + \" \" + cases(2) + \" \" + handlers(70) + \" \" + pointers(3));
            }}
        }}",
        each("if (v# % 3 > x % 2) v#++;"),
        each("case #: v#++; break;"),
        each("v# /= x--;"),
        each("int[] a# = {next()};"),
        each("x += a#[0] + a#.length; a# = null;"),
    );
    let scratch = Scratch::new();
    scratch.write("Main.java", source);
    javac(&scratch, "Main.java");
    scratch
}

pub fn many_live_variables_cost_in_step_with_their_number() {
    let (few, many) = (with_variables(500), with_variables(1500));
    let expected = same_as_java(&many);
    assert_eq!(many.run("run classes --gc=semispace --heap=400k").success(), expected);
    for options in ["--gc=semispace", "--gc=semispace -O0"] {
        let [small, large] = [&few, &many].map(|scratch| super::assembly(scratch, options).len());
        assert!(large < 3 * small, "{small} and {large} bytes of assembly with {options}");

        // A parameter for each variable at each join would take more than this.
        let limited = format!("ulimit -d 250000 && exec \"$0\" compile classes -o program {options}");
        let mut shell = many.command("sh");
        shell.args(["-c", &limited, env!("CARGO_BIN_EXE_tagfree")]).env("TAGFREE_CACHE", shared_cache());
        Ending::of(&mut shell).success();
    }
}

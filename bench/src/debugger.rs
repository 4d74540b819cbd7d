//! The debugger's long commands, beside a plain run of the same executable.

use anyhow::{Result, ensure};

use crate::kernels::KERNELS;
use crate::measure::Bench;
use crate::programs::PROGRAMS;
use crate::table::Ratios;

/// Calls a program in line 6. Lines 8 to 17 never run, and line 19 comes last.
fn caller(program: &str) -> String {
    let unused =
        String::from_iter((0..10).map(|number| format!("            System.out.println({number});\n")));
    format!(
        "public class Caller {{
    static int[] cell = new int[1];

    public static void main(String[] args) throws Exception {{
        cell[0] = 1;
        {program}.main(args);
        if (args.length > 1) {{
{unused}        }}
        cell[0] = args.length + 1;
    }}
}}
"
    )
}

/// Each script's name and commands, and what it prints when they have done what they should.
fn scripts(program: &str) -> [(&'static str, String, &'static str); 5] {
    let unhit = String::from_iter((8..18).map(|line| format!("break Caller.java:{line}\n")));
    let (at_call, at_end) = ("tbreak Caller.java:6\nrun\n", "tbreak Caller.java:19\nrun\n");
    [
        ("continue", format!("{unhit}run\n"), "exited"),
        ("next", format!("{at_call}next\n"), "args.length > 1"),
        ("finish", format!("tbreak {program}.main\nrun\nfinish\n"), "Caller.main at"),
        ("watch", format!("{at_call}watch Caller.cell[0]\ncontinue\n"), "New value = 2"),
        ("reverse", format!("{at_end}watch Caller.cell[0]\nreverse-continue\n"), "New value = 1"),
    ]
}

pub fn compare(bench: &Bench) -> Result<()> {
    let columns = ["Ten breakpoints", "`next`", "`finish`", "A watchpoint", "There and `reverse-continue`"];
    let mut table = Ratios::new("The debugger: time as a multiple of a plain run's", &["Program"], columns);
    let own = PROGRAMS
        .into_iter()
        .filter(|program| program.library.is_none())
        .map(|program| ("programs", program.name, program.rounds));
    for (folder, program, rounds) in
        KERNELS.into_iter().map(|(name, rounds)| ("kernels", name, rounds)).chain(own)
    {
        bench.write("Caller.java", &caller(program))?;
        bench.run(&format!(
            "tagfree compile Caller.java ROOT/bench/{folder}/{program}.java --main Caller -o caller.elf"
        ))?;
        let mut seconds = [f64::INFINITY; 6];
        for _ in 0..bench.runs {
            seconds[0] = seconds[0].min(bench.time(&format!("tagfree run caller.elf -- {rounds}"))?.0);
            for ((name, commands, expected), best) in scripts(program).into_iter().zip(&mut seconds[1..]) {
                bench.write(name, &commands)?;
                let (time, stdout) =
                    bench.time(&format!("tagfree debug caller.elf -x {name} -- {rounds}"))?;
                let stdout = String::from_utf8_lossy(&stdout);
                ensure!(stdout.contains(expected), "`{name}` has gone wrong in {program}:\n{stdout}");
                *best = best.min(time);
            }
        }
        table.add([program.into()], &seconds);
    }
    table.finish();
    Ok(())
}

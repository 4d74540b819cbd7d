//! Stopping and going back change nothing about a run, whatever the machine.

use std::fs;

use super::{in_repository, run};

trials![
    a_debugged_run_has_the_same_statistics,
    each_step_is_the_same_from_either_side,
    a_new_future_reads_files_from_where_they_were
];

/// Programs that collect, switch tasks, profile and use two cores, each with a label that it often passes.
const PROGRAMS: [(&str, &str); 3] = [
    ("samples/asm/kernel.s --heap 256k", "handler"),
    ("samples/rpa/edge-profile.s --cores 2", "*collatz+8"),
    ("tests/debug/ring.s --heap 1k", "turn"),
];
const MODELS: [&str; 4] = ["--engine=jit", "--gc=semispace", "--timing", "--stress=3"];

fn machines() -> impl Iterator<Item = (Vec<&'static str>, &'static str)> {
    let with_models = |(program, label): (&'static str, _)| {
        MODELS.map(|model| (program.split(' ').chain([model]).collect(), label))
    };
    PROGRAMS.into_iter().flat_map(with_models)
}

/// A software collector has no microcode, so commands about that may be refused.
fn has_error(output: &str) -> bool {
    output.lines().any(|line| line.starts_with("error") && !line.contains("there is no microcode"))
}

fn a_debugged_run_has_the_same_statistics() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("stats.json");
    for (machine, label) in machines() {
        let statistics = |subcommand, commands: &str| {
            let arguments =
                [&[subcommand, "--max-instructions=150000", "--stats", path.to_str().unwrap()], &machine[..]];
            let (_, output) = run(&in_repository(""), &arguments.concat(), commands);
            assert!(subcommand == "run" || !has_error(&output), "{output}");
            fs::read_to_string(&path).unwrap()
        };
        let commands = format!(
            "break {label}\nrun\nc\nc\nstepi 777\nrc\ndelete\nnext 5\ncatch collection\nc\nustep 9\n\
             c\nc\nrc\ndelete\nc\nreverse-stepi 3001\nreverse-step\nbreak *0x10000 if false\nc\n"
        );
        assert_eq!(statistics("debug", &commands), statistics("run", ""), "{machine:?}");
    }
}

fn each_step_is_the_same_from_either_side() {
    for (machine, _) in machines() {
        let look = "echo <\ninfo registers\ninfo cores\nstack 40\nheap\ninfo microcode\necho >\n";
        let steps = [5, 1503, 4000, 9001];
        let visits: String = steps
            .iter()
            .chain(steps.iter().rev())
            .map(|step| format!("goto {step}\n{look}goto 9500\n"))
            .collect();
        let first_visits: String = steps.iter().map(|step| format!("goto {step}\n{look}")).collect();
        let (status, output) =
            run(&in_repository(""), &[&["debug"], &machine[..]].concat(), first_visits + &visits);
        assert!(matches!(status, Some(0 | 1)) && !has_error(&output), "{output}");
        let views: Vec<_> =
            output.split("\n<\n").skip(1).map(|view| view.split("\n>\n").next().unwrap()).collect();
        assert_eq!(views.len(), 3 * steps.len());
        assert_ne!(views[1], views[2]);
        for index in 0..steps.len() {
            assert_eq!(views[index], views[steps.len() + index], "{machine:?}");
            assert_eq!(views[index], views[views.len() - 1 - index], "{machine:?}");
        }
    }
}

fn a_new_future_reads_files_from_where_they_were() {
    let folder = tempfile::tempdir().unwrap();
    let program = r#"
        .include "system.s"
        .const
        path: .string "letters"
        .code
        .macro open_letters
            const p2, path
            li d3, OPEN_READ
            li d4, 0
            delta d5, p2
            sys open
        .endmacro
        _start:
            open_letters
            open_letters
            li d3, 3
            sys close
            alloc p2, 0, 2
        more:
            li d3, 4
            li d5, 2
        reading:
            sys read
            blez d3, 1f
            print_object p2
            j more
        1:  li d3, 4
            sys close
            exit"#;
    fs::write(folder.path().join("a.s"), program).unwrap();
    fs::write(folder.path().join("letters"), "abcdef").unwrap();
    let commands = "run\nbreak reading\nrc\nrc\nrc\ndelete\nset d5 = 1\ncontinue\n";
    let (_, output) = run(folder.path(), &["debug", "a.s"], commands);
    // The second read now takes only "c", and the last only "f".
    assert!(output.starts_with("abcdef\n") && output.contains("\ncbdefe\n"), "{output}");
}

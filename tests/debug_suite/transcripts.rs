//! Replays transcripts, and checks that they come out as written.
//!
//! A line that starts with `$ tagfree` begins a run, and one with the prompt is a command. A transcript runs
//! in
//! `tests/debug`, and the `console` blocks of a page in `samples/asm`. In Java's output, addresses, counts
//! and instructions are blanked, since they change with the compiler and the library.
//! `UPDATE_DOCS=1` writes the output into the files.

use std::fs;
use std::path::Path;

use libtest_mimic::Trial;

use super::{in_repository, run, trial};

const SHELL: &str = "$ tagfree ";
const PROMPT: &str = "(tagfree)";

pub fn trials() -> Vec<Trial> {
    let files = fs::read_dir(in_repository("tests/debug")).unwrap().map(|entry| entry.unwrap().path());
    let transcripts = files.filter(|path| path.extension().is_some_and(|extension| extension == "session"));
    let pages = ["docs/tutorial.md", "docs/debugger.md"].map(in_repository);
    let name = |path: &Path| path.file_name().unwrap().to_string_lossy().into_owned();
    let mut trials: Vec<_> =
        transcripts.chain(pages).map(|path| trial(name(&path), move || check(&path))).collect();
    trials.push(trial("the_manual_has_every_command", the_manual_has_every_command));
    trials
}

fn check(path: &Path) {
    let written = fs::read_to_string(path).unwrap();
    let is_page = path.extension().is_some_and(|extension| extension == "md");
    let mut is_console = !is_page;
    let mut belongs = |line: &str| match line.strip_prefix("```").filter(|_| is_page) {
        Some(language) => {
            is_console = language == "console";
            false
        }
        None => is_console && !line.starts_with("# "),
    };
    let lines: Vec<_> = written.lines().map(|line| (belongs(line), line)).collect();
    let is_typed = |line: &str| line.starts_with(SHELL) || line.starts_with(PROMPT);
    let typed: Vec<_> =
        lines.iter().filter(|&&(belongs, line)| belongs && is_typed(line)).map(|&(_, line)| line).collect();
    assert!(!typed.is_empty());

    let folder = in_repository(if is_page { "samples/asm" } else { "tests/debug" });
    let output: String =
        typed.chunk_by(|_, next| !next.starts_with(SHELL)).map(|run| replay(&folder, run)).collect();
    let (mut output, mut actual) = (output.lines().peekable(), String::new());
    for (belongs, line) in lines.into_iter().filter(|&(belongs, line)| !belongs || is_typed(line)) {
        actual +=
            &format!("{}\n", if belongs { output.next().unwrap_or("(the run has ended)") } else { line });
        while let Some(line) = output.next_if(|line| belongs && !is_typed(line)) {
            actual += &format!("{line}\n");
        }
    }
    if std::env::var_os("UPDATE_DOCS").is_some() {
        return fs::write(path, actual).unwrap();
    }
    for (number, (actual, written)) in
        (1..).zip(actual.split_inclusive('\n').zip(written.split_inclusive('\n')))
    {
        assert_eq!(actual, written, "{}:{number}", path.display());
    }
    assert_eq!(actual, written);
}

/// The transcript of one run, given its typed lines.
fn replay(folder: &Path, typed: &[&str]) -> String {
    let mut arguments: Vec<_> = typed[0][SHELL.len()..].split(' ').collect();
    if arguments[0] == "debug" {
        arguments.insert(1, "--echo");
    }
    let commands: String =
        typed[1..].iter().map(|line| format!("{}\n", line[PROMPT.len()..].trim())).collect();
    let (status, output) = run(folder, &arguments, commands);
    assert!(matches!(status, Some(0 | 1 | 124 | 134)), "status {status:?} after:\n{output}");
    let is_java = typed[0].contains(".java");
    let lines = output.lines().map(|line| if is_java { blank_numbers(line) } else { line.into() });
    [typed[0].to_owned()].into_iter().chain(lines).map(|line| line + "\n").collect()
}

fn blank_numbers(line: &str) -> String {
    if line.starts_with("=> ") {
        return "=> …".into();
    }
    let mut line = line.to_owned();
    for prefix in ["0x", "+", ", after ", "collection ", ".s:"] {
        let mut parts = line.split(prefix);
        let first = parts.next().unwrap().to_owned();
        line = parts.fold(first, |done, part| {
            let rest =
                part.trim_start_matches(|digit: char| digit.is_digit(if prefix == "0x" { 16 } else { 10 }));
            format!("{done}{prefix}{}{rest}", if rest.len() < part.len() { "…" } else { "" })
        });
    }
    line
}

fn the_manual_has_every_command() {
    let manual = fs::read_to_string(in_repository("docs/debugger.md")).unwrap();
    let (_, help) = run(&in_repository("samples/asm"), &["debug", "hello.s"], "help");
    let rows =
        help.lines().take_while(|line| !line.contains("cut short")).filter(|line| line.starts_with(' '));
    let names: Vec<_> = rows.filter_map(|row| row.trim().split([' ', ',']).next()).collect();
    assert!(names.contains(&"reverse-step") && names.contains(&"quit"), "{help}");
    for name in names {
        assert!([" ", "`"].iter().any(|end| manual.contains(&format!("`{name}{end}"))), "{name}");
    }
}

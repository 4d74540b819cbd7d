//! The command's flags and a study's words mean the same, and the help covers the table.

use clap::{CommandFactory, Parser};
use tagfree_driver::internal::{Form, OPTIONS, OptionSpec, Options, read_words};

use super::help;
use crate::{Arguments, Command};

/// The description that clap makes of some words, and the one that the driver makes. An error is its first
/// paragraph.
fn read_both(line: &str) -> [Result<String, String>; 2] {
    let words = Vec::from_iter(line.split(' ').map(String::from));
    let by_clap =
        match Arguments::try_parse_from(["tagfree", "run", "a.s"].into_iter().chain(line.split(' '))) {
            Ok(Arguments { command: Command::Run(flags) }) => Ok(format!("{:?}", flags.0)),
            Ok(_) => unreachable!("the subcommand is `run`"),
            Err(error) => {
                let text = error.to_string();
                let paragraph = text.trim_start_matches("error: ").split("\n\n").next().unwrap();
                Err(Vec::from_iter(paragraph.split_whitespace()).join(" "))
            }
        };
    let mut options = Options::default();
    options.build.inputs.push("a.s".into());
    options.run.folders.push(".".into());
    let by_table = read_words(&words, &mut options).map(|_| format!("{options:?}"));
    [by_clap, by_table.map_err(|error| error.to_string())]
}

#[test]
fn run_has_the_options_of_the_table_and_no_others() {
    let command = Arguments::command();
    let options = command.find_subcommand("run").unwrap().get_arguments().filter(|it| !it.is_positional());
    let flags = options.map(|option| {
        assert!(option.get_help().is_some(), "{option:?}");
        let long = option.get_long().map(|long| format!("--{long}"));
        Vec::from_iter(long.into_iter().chain(option.get_short().map(|short| format!("-{short}"))))
    });
    assert_eq!(Vec::from_iter(flags), Vec::from_iter(OPTIONS.iter().map(|spec| spec.flags)));
    assert_eq!(help::OPTIONS.len(), OPTIONS.len());
    for (key, _) in help::VALUES {
        let (flag, value) = key.split_once(' ').unwrap();
        let form = OptionSpec::find(flag).unwrap().form;
        assert!(matches!(form, Form::Choice(values, _) if values.contains(&value)), "{key}");
    }
}

#[test]
fn every_spelling_of_every_option_means_the_same_to_both() {
    for spec in OPTIONS {
        let values = match spec.form {
            Form::Flag(_) => &[][..],
            Form::Choice(values, _) => values,
            _ if spec.flags == ["--heap"] => &["2M"],
            _ => &["2"],
        };
        for flag in spec.flags {
            let joints = if flag.starts_with("--") { &[" ", "="][..] } else { &[" ", "=", ""] };
            let spellings = |value| joints.iter().map(move |joint| format!("{flag}{joint}{value}"));
            for line in values.iter().flat_map(spellings).chain(values.is_empty().then(|| flag.to_string())) {
                let [by_clap, by_table] = read_both(&line);
                assert!(by_clap.is_ok(), "{line}: {by_clap:?}");
                assert_eq!(by_clap, by_table, "{line}");
                let [by_clap, by_table] = read_both(&format!("{line} {line}"));
                assert_eq!(by_clap.is_ok(), spec.repeats, "{line}");
                assert_eq!(by_clap, by_table, "{line}");
            }
        }
    }
}

#[test]
fn both_refuse_a_mistake_in_the_same_words() {
    let values = ["--gc semispce", "-O4", "-Ox", "-k 1", "--cores=33", "--heap 1", "--sample-seed=-1"];
    let shapes = ["--gc", "--gc --timing", "--timing=on", "--dir=", "--frobnicate", "-é"];
    for line in values.into_iter().chain(shapes) {
        let [by_clap, by_table] = read_both(line);
        assert!(by_clap.is_err(), "{line}");
        assert_eq!(by_clap, by_table, "{line}");
    }
}

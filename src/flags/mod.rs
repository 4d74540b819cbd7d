//! The flags of the subcommands that build or run a program: the driver's table of options, put to clap.

mod help;
#[cfg(test)]
mod tests;

use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser};
use clap::error::ErrorKind;
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use tagfree_driver::internal::{Form, OPTIONS, OptionSpec, Options, Stage};

const INPUTS: &str = "paths";
const ARGUMENTS: &str = "arguments";

/// The inputs with the options of a build, and if `RUNS` those of a run too.
pub struct Flags<const RUNS: bool>(pub Options);

pub type BuildFlags = Flags<false>;
pub type RunFlags = Flags<true>;

impl<const RUNS: bool> Flags<RUNS> {
    fn specs() -> impl Iterator<Item = &'static OptionSpec> {
        OPTIONS.iter().filter(|spec| RUNS || matches!(spec.stage, Stage::Build | Stage::Collector))
    }
}

impl<const RUNS: bool> clap::Args for Flags<RUNS> {
    fn augment_args(command: Command) -> Command {
        let inputs = Arg::new(INPUTS)
            .help(help::INPUTS)
            .value_name("INPUT")
            .required(true)
            .value_parser(value_parser!(PathBuf));
        let arguments = Arg::new(ARGUMENTS).help("The program's arguments").value_name("ARGS").last(true);
        let list = |argument: Arg| argument.num_args(1..).action(ArgAction::Append);
        command.arg(list(inputs)).args(Self::specs().map(argument)).args(RUNS.then(|| list(arguments)))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<const RUNS: bool> clap::FromArgMatches for Flags<RUNS> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut flags = Self(Options::default());
        flags.0.run.folders.push(".".into());
        flags.update_from_arg_matches(matches)?;
        Ok(flags)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        let options = &mut self.0;
        options.build.inputs.extend(matches.get_many(INPUTS).into_iter().flatten().cloned());
        if RUNS {
            options.run.arguments.extend(matches.get_many(ARGUMENTS).into_iter().flatten().cloned());
        }
        for spec in Self::specs() {
            let values = match spec.form {
                Form::Flag(_) => Vec::from_iter(matches.get_flag(spec.flags[0]).then_some("on".as_ref())),
                _ => matches.get_raw(spec.flags[0]).into_iter().flatten().collect(),
            };
            for value in values {
                spec.set(options, value).map_err(|error| clap::Error::raw(ErrorKind::InvalidValue, error))?;
            }
        }
        Ok(())
    }
}

/// Clap checks each value too, so that its message comes with the usage and any suggestion.
fn argument(spec: &'static OptionSpec) -> Arg {
    let name = spec.flags[0];
    let heading = match spec.stage {
        Stage::Build => Some("Java"),
        Stage::Collector => Some("Collector"),
        Stage::Run | Stage::Output => None,
    };
    let mut argument = Arg::new(name).help(help::find(help::OPTIONS, name)).help_heading(heading);
    for flag in spec.flags {
        argument = match flag.strip_prefix("--") {
            Some(long) => argument.long(long),
            None => argument.short(flag.chars().nth(1)),
        };
    }
    let argument = match spec.form {
        Form::Flag(_) => return argument.action(ArgAction::SetTrue),
        Form::Path(_) => argument.value_parser(value_parser!(PathBuf)),
        Form::Text(store) => argument.value_parser(move |text: &str| store(&mut Options::default(), text)),
        Form::Choice(values, _) => {
            let meaning = |value| help::find(help::VALUES, &format!("{name} {value}"));
            let values = values.iter().map(|value| PossibleValue::new(value).help(meaning(value)));
            argument.value_parser(PossibleValuesParser::new(values))
        }
    };
    argument
        .value_name(spec.value_name)
        .default_value(help::find(help::DEFAULTS, name))
        .action(if spec.repeats { ArgAction::Append } else { ArgAction::Set })
}

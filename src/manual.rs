//! `tagfree completions` and `tagfree man`: the command line's description, for other tools to read.

use std::path::PathBuf;

use anyhow::Result;
use clap::Command;
use clap_complete::Shell;
use clap_mangen::Man;
use tagfree_driver::internal::files::{self, FileUses};

use crate::output;

#[derive(clap::Args)]
pub struct CompletionsArgs {
    /// The shell that is to read them
    shell: Shell,
}

#[derive(clap::Args)]
pub struct ManArgs {
    /// Write tagfree.1 and a page for each subcommand into FOLDER
    #[arg(short, long, value_name = "FOLDER")]
    output: Option<PathBuf>,
}

pub fn completions(args: CompletionsArgs, mut command: Command) -> Result<()> {
    // Gathered first, since the generator panics on a closed pipe.
    let (name, mut script) = (command.get_name().to_owned(), Vec::new());
    clap_complete::generate(args.shell, &mut command, name, &mut script);
    output::print(script)
}

pub fn man(args: ManArgs, command: Command) -> Result<()> {
    let mut command = command.disable_help_subcommand(true);
    command.build();
    let source = format!("{} {}", command.get_name(), env!("CARGO_PKG_VERSION"));
    let page = |command: &Command| Man::new(command.clone()).source(&source);
    let Some(folder) = args.output.filter(|folder| !files::is_stdout(folder)) else {
        return output::write_with(output::STDOUT.as_ref(), |out| page(&command).render(out));
    };
    let commands = command.get_subcommands().filter(|command| !command.is_hide_set()).chain([&command]);
    let pages = Vec::from_iter(commands.map(page).map(|page| (folder.join(page.get_filename()), page)));
    files::make_folder(&folder)?;
    FileUses::default().write(pages.iter().map(|(path, _)| path)).check()?;
    pages.iter().try_for_each(|(path, page)| output::write_with(path, |out| page.render(out)))
}

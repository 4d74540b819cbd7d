//! `tagfree rpa`: checks a file of queries, and lists it or makes an object of it.

use std::path::PathBuf;

use anyhow::Result;
use tagfree_driver::internal::files::FileUses;
use tagfree_driver::internal::load_queries;
use tagfree_isa::rpa::Queries;
use tagfree_source::Source;

use crate::output;

#[derive(clap::Args)]
pub struct Args {
    /// The queries
    #[arg(value_name = "FILE.rpa")]
    file: PathBuf,
    /// Write an object, in place of printing the listing
    #[arg(short, long, value_name = "FILE.o")]
    output: Option<PathBuf>,
    /// The name of the constant object that holds the settings for `set_pcr`
    #[arg(long, value_name = "NAME", default_value = "rpa_queries", value_parser = symbol)]
    symbol: String,
}

pub fn run(args: Args) -> Result<()> {
    let queries = load_queries(&args.file)?;
    match &args.output {
        None => output::print(tagfree_rpa_asm::listing(&queries)),
        Some(path) => {
            FileUses::default().read([&args.file]).write([path]).check()?;
            let source = Source::new(args.file.display().to_string(), assembly(&queries, &args.symbol));
            output::write(path, tagfree_asm::assemble(&source)?)
        }
    }
}

/// Assembly source for a constant object whose data is pairs of words: a register's number, then its value.
fn assembly(queries: &Queries, symbol: &str) -> String {
    let words: String = queries.words().iter().map(|word| format!(".word {word:#x}\n")).collect();
    format!(".const\n.global \"{symbol}\"\n\"{symbol}\": .object\n{words}.endobject\n")
}

fn symbol(name: &str) -> Result<String, &'static str> {
    let is_plain = |letter: char| letter.is_ascii_alphanumeric() || "_.$".contains(letter);
    let is_name = name.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_');
    if is_name && name.chars().all(is_plain) {
        Ok(name.to_owned())
    } else {
        Err("a symbol starts with a letter or `_`, and goes on with those, digits, `.` and `$`")
    }
}

//! Each parser, with as much of what uses its result as is quick. None may panic, hang or run out of memory.

use std::fmt::Display;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::{env, fs};

use tagfree_abi::collector_section;
use tagfree_abi::stack_tables::StackTables;
use tagfree_asm::{Executable, Input, Style};
use tagfree_compiler::{ClassPath, ClassSummary};
use tagfree_driver::internal::{Options, read_words};
use tagfree_driver::{BuildOptions, Program, RunOptions, Streams, Toolchain};
use tagfree_emu::{Config, Machine};
use tagfree_gcucode::Microprogram;
use tagfree_source::Source;
use tagfree_study::Study;
use tempfile::TempDir;

use crate::debugger;

/// The text of an error, since showing one can go wrong too.
pub struct Refusal(String);

impl<E: std::error::Error> From<E> for Refusal {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

impl Display for Refusal {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(&self.0)
    }
}

pub type Verdict = Result<(), Refusal>;
pub type Parser = fn(&[u8]) -> Verdict;

pub const PARSERS: [(&str, Parser); 13] = [
    ("assembly", assembly),
    ("elf", elf),
    ("queries", queries),
    ("microcode", microcode),
    ("microcode-image", microcode_image),
    ("class", class),
    ("bytecode", bytecode),
    ("jar", jar),
    ("java", java),
    ("machine", machine),
    ("study", study),
    ("options", options),
    ("commands", debugger::commands),
];

/// A file with the bytes, alone in a folder that lasts as long as the first value.
fn file(name: &str, bytes: &[u8]) -> std::io::Result<(TempDir, PathBuf)> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join(name);
    fs::write(&path, bytes)?;
    Ok((folder, path))
}

fn assembly(bytes: &[u8]) -> Verdict {
    let linked = tagfree_asm::link(&[Input::Source(&Source::from_bytes("a.s", bytes)?)])?;
    Executable::read(linked.to_bytes()).expect("what the linker writes can be read");
    Ok(())
}

/// An object or an executable, with all the tables in it.
fn elf(bytes: &[u8]) -> Verdict {
    for style in [Style::Listing, Style::Source] {
        tagfree_asm::disassemble(bytes, style)?;
    }
    let executable = match Executable::read(bytes) {
        Ok(executable) => executable,
        Err(_) => Executable::read(tagfree_asm::link(&[Input::Object { name: "a.o", bytes }])?.to_bytes())?,
    };
    let symbols = executable.symbols()?;
    if let Some(tables) = StackTables::read(executable.image(), |name| Some(symbols.named(name)?.address)) {
        std::hint::black_box((tables.sizes(), tables.live_at(executable.image().entry)));
    }
    executable.section(collector_section::NAME).map(collector_section::read).transpose()?;
    tagfree_debugger::Program::new(&executable, &[], Box::new(|_| None))?;
    Machine::new(executable.image(), &Config::default())?;
    Ok(())
}

fn queries(bytes: &[u8]) -> Verdict {
    tagfree_rpa_asm::listing(&tagfree_rpa_asm::compile(&Source::from_bytes("a.rpa", bytes)?)?);
    Ok(())
}

fn microcode(bytes: &[u8]) -> Verdict {
    let program = tagfree_gcucode::assemble(&Source::from_bytes("a.ucode", bytes)?)?;
    let again = Microprogram::from_image(&program.image()).expect("what is written can be read");
    assert_eq!(again.words(), program.words());
    Ok(())
}

fn microcode_image(bytes: &[u8]) -> Verdict {
    Microprogram::from_image(bytes)?.listing().to_string();
    Ok(())
}

/// A class file's constants, members and attributes.
fn class(bytes: &[u8]) -> Verdict {
    let summary = ClassSummary::parse("A.class", bytes)?;
    summary.interface()?;
    summary.mentioned_classes()?;
    Ok(())
}

/// Its code too, through the whole compiler.
fn bytecode(bytes: &[u8]) -> Verdict {
    static TOOLCHAIN: LazyLock<Toolchain> =
        LazyLock::new(|| Toolchain::from_variables(|name| env::var_os(name)));
    ClassSummary::parse("Main.class", bytes)?;
    let (_folder, path) = file("Main.class", bytes)?;
    TOOLCHAIN.build(&BuildOptions::new([path]))?;
    Ok(())
}

/// A jar's directory and manifest, and the search for its main class. There is no library to go further with.
fn jar(bytes: &[u8]) -> Verdict {
    let ((_folder, path), mut classes) = (file("a.jar", bytes)?, ClassPath::new());
    classes.add(&path)?;
    tagfree_compiler::compile(&classes, &Default::default())?;
    Ok(())
}

/// What is read of a Java source before javac is looked for.
fn java(bytes: &[u8]) -> Verdict {
    let (_folder, path) = file("A.java", bytes)?;
    Toolchain::default().build(&BuildOptions::new([path]))?;
    Ok(())
}

fn machine(bytes: &[u8]) -> Verdict {
    thread_local! {
        static PROGRAM: Program = {
            let (_folder, path) = file("a.s", b"_start: alloc p2, 1, 40\nsp p2, p2[0]\nsys collect\nsys exit").unwrap();
            Toolchain::default().build(&BuildOptions::new([path])).unwrap()
        };
    }
    let ((_folder, path), mut options) = (file("a.toml", bytes)?, RunOptions::default());
    (options.machine, options.heap) = (Some(path), Some(4096));
    PROGRAM.with(|program| Toolchain::default().run(program, &options, Streams::default()))?;
    Ok(())
}

fn study(bytes: &[u8]) -> Verdict {
    let (folder, path) = file("a.toml", bytes)?;
    fs::write(folder.path().join("a.s"), "_start: sys exit")?;
    Study::load(&path)?;
    Ok(())
}

fn options(bytes: &[u8]) -> Verdict {
    let words = Vec::from_iter(str::from_utf8(bytes)?.split_whitespace().map(String::from));
    read_words(&words, &mut Options::default())?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// So that no parser is fuzzed in a way that refuses everything before it is reached.
    #[test]
    fn each_input_reaches_its_parser() {
        let source = Source::new("a.s", "_start: sys exit");
        let object = tagfree_asm::assemble(&source).unwrap();
        let image = Microprogram::meyer().image();
        let mut empty_jar = b"PK\x05\x06".to_vec();
        empty_jar.resize(22, 0);
        let cases: [(&[u8], Option<&str>); PARSERS.len()] = [
            (source.text().as_bytes(), None),
            (&object, None),
            (b"for opLOAD always collect pc; send 0 stop;", None),
            (Microprogram::MEYER_SOURCE.as_bytes(), None),
            (&image, None),
            (b"\xca\xfe\xba\xbe\0\0\0\x3d", Some("A.class")),
            (b"\xca\xfe\xba\xbe\0\0\0\x3d", Some("Main.class")),
            (&empty_jar, Some("main")),
            (b"package a; class A {}", Some("JDK")),
            (b"[data_cache]\nways = 4", None),
            (b"programs = [{ inputs = ['a.s'] }]", None),
            (b"--gc generational --heap 2M", None),
            (b"break grow\nrun\nprint d8 + 1", None),
        ];
        for ((name, parser), (input, refusal)) in PARSERS.into_iter().zip(cases) {
            match (parser(input), refusal) {
                (Ok(()), None) => assert!(parser(b"\xff?").is_err(), "{name} accepts anything"),
                (Err(Refusal(message)), Some(words)) if message.contains(words) => {}
                (verdict, _) => panic!("{name}: {:?}", verdict.err().map(|refusal| refusal.0)),
            }
        }
    }
}

//! Whole programs through the assembler, the linker and the disassembler.

mod branches;
mod constants;
mod damage;
mod files;
mod limits;
mod linking;
mod reassembly;

use tagfree_asm::{Executable, Input, assemble, link};
use tagfree_isa::Instruction;
use tagfree_source::{Diagnostics, Source};

/// Two files that use every kind of symbol and relocation between them.
const PAIR: [&str; 2] = [include_str!("main.s"), include_str!("library.s")];

fn object(name: &str, text: &str) -> Vec<u8> {
    assemble(&Source::new(name, text)).unwrap_or_else(|errors| panic!("{errors}"))
}

/// Links `a.s`, `b.s` and so on, by way of object files.
fn try_link(texts: &[&str]) -> Result<tagfree_asm::Linked, Diagnostics> {
    let assembled =
        |(letter, text): (char, &&str)| (format!("{letter}.o"), object(&format!("{letter}.s"), text));
    let objects: Vec<_> = ('a'..).zip(texts).map(assembled).collect();
    link(&objects.iter().map(|(name, bytes)| Input::Object { name, bytes }).collect::<Vec<_>>())
}

fn linked(texts: &[&str]) -> Vec<u8> {
    try_link(texts).unwrap_or_else(|errors| panic!("{errors}")).to_bytes()
}

fn program(texts: &[&str]) -> Executable {
    Executable::read(linked(texts)).unwrap()
}

fn instructions(program: &Executable) -> Vec<Instruction> {
    program.image().code.iter().map(|&word| Instruction::decode(word).unwrap()).collect()
}

#[track_caller]
fn assert_mentions(text: impl ToString, phrases: &[&str]) {
    let text = text.to_string();
    for phrase in phrases {
        assert!(text.contains(phrase), "no {phrase:?} in:\n{text}");
    }
}

//! The tables at the end of `docs/isa.md` are the ones in this crate.

use std::fmt::Write;

use tagfree_isa::{Area, Cause, Control, Op, Operand, PointerControl, Syscall, syscall};

const MARK: &str = "cargo test -p tagfree-isa -->\n";

macro_rules! section {
    ($page:expr, $title:literal, $lead:literal, $set:ty) => {
        writeln!($page, "\n## {}\n\n{}\n\n| Number | Name | Meaning |\n|--:|---|---|", $title, $lead)
            .unwrap();
        for &item in <$set>::ALL {
            writeln!($page, "| {} | `{}` | {} |", item as u32, item.name(), item.meaning()).unwrap();
        }
    };
}

fn syntax(op: Op) -> String {
    let mut letters = ['a', 'b', 'c', 'e'].into_iter();
    let operands = op.spec().operands.iter().map(|operand| {
        let names: Vec<_> = operand
            .registers()
            .map(|(file, _)| format!("{}{}", file.letter(), letters.next().unwrap()))
            .collect();
        match operand {
            Operand::Register(..) => names[0].clone(),
            Operand::Signed(_) | Operand::Unsigned(_) => "n".into(),
            Operand::Count(_) => "π".into(),
            Operand::Target(_) | Operand::Constant => "label".into(),
            Operand::Control | Operand::PointerControl | Operand::Syscall => "name".into(),
            Operand::Field(_) => format!("{}[n]", names[0]),
            Operand::Element(Area::Pointer, _) => format!("{}[{} + n]", names[0], names[1]),
            Operand::Element(..) => format!("{}[{}*s + n]", names[0], names[1]),
            Operand::Top(Area::Pointer) => "p1[d1 - n]".into(),
            Operand::Top(_) => "p1[d2 - n]".into(),
            Operand::Raw(_) => format!("[{} + n]", names[0]),
        }
    });
    format!("{} {}", op.spec().mnemonic, operands.collect::<Vec<_>>().join(", ")).trim_end().into()
}

fn ranges(op: Op) -> String {
    let described = op.spec().operands.iter().filter_map(|operand| {
        let range = operand.range()?;
        match operand {
            Operand::Constant | Operand::Control | Operand::PointerControl | Operand::Syscall => None,
            Operand::Target(_) => Some(format!("±{} instructions", -range.start())),
            _ => Some(format!("{} to {}", range.start(), range.end())),
        }
    });
    described.collect::<Vec<_>>().join("; ")
}

fn tables() -> String {
    let mut page = String::from(
        "\n## Instructions\n\n\
         Bits 31 and 30 of a word are the profile bits and 29 to 22 the opcode. The operands are packed upwards\n\
         from bit 0 in the order written: a register takes four bits and a scale two. Spare bits are zero.\n\
         In `da` or `pb`, the first letter is the register file. † marks the supervisor's instructions.\n\n\
         | Opcode | Instruction | Range | RPA class | Meaning |\n|---|---|---|---|---|\n",
    );
    for &op in Op::ALL {
        let (spec, syntax, ranges) = (op.spec(), syntax(op), ranges(op));
        let (class, mark) = (spec.class.name(), if spec.privileged { " †" } else { "" });
        writeln!(page, "| {:02x} | `{syntax}`{mark} | {ranges} | {class} | {} |", spec.opcode, spec.meaning)
            .unwrap();
    }
    section!(page, "Faults and interrupts", "Of an instruction's faults, the lowest number wins.", Cause);
    section!(page, "Control registers", "Each core has its own, reached by `getc` and `setc`.", Control);
    section!(page, "Pointer control registers", "Reached by `getc.p` and `setc.p`.", PointerControl);
    section!(
        page,
        "System calls",
        "A *buffer* is the `d5` bytes at offset `d4` in the data area of `p2`, checked like any other access.\n\
         A *path* is a buffer of UTF-8. The result is in `d3`: not negative, or minus an error.",
        Syscall
    );
    section!(page, "Errors of system calls", "`d3` is the number negated.", syscall::Error);
    page
}

#[test]
fn the_reference_matches_the_tables() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/isa.md");
    let page = std::fs::read_to_string(path).unwrap();
    let (prose, generated) = page.split_once(MARK).unwrap();
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, format!("{prose}{MARK}{}", tables())).unwrap();
    } else {
        assert!(generated == tables(), "docs/isa.md is stale: run UPDATE_DOCS=1 cargo test -p tagfree-isa");
    }
}

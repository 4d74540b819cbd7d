//! Joins the sections and fills in the addresses.

use std::cell::LazyCell;

use tagfree_isa::layout::{ALIGNMENT, CONSTANT_BASE, WORD};
use tagfree_isa::{Instruction, Op, Operand};
use tagfree_source::{Diagnostic, Diagnostics};

use super::resolve::Globals;
use super::{Layout, Object};
use crate::Lines;
use crate::assembler::halves;
use crate::module::{
    self, Base, CODE, CONSTANTS, ConstantObject, Home, Relocation, RelocationKind, Section, Symbol,
    loaded_range,
};

/// Why an address cannot go where a relocation wants it.
#[derive(thiserror::Error, Debug)]
enum Misfit {
    #[error("is not a constant object")]
    NotObject,
    #[error("is not the address of an instruction")]
    NotCode,
    #[error("is too far away for a branch that must stay one instruction")]
    TooFar,
    #[error("is to go into an instruction that has no place for it; the object is damaged")]
    Damaged,
}

pub fn sections(
    objects: &[Object],
    globals: &Globals<'_>,
    layout: &Layout,
) -> Result<Vec<Section>, Diagnostics> {
    let mut sections: Vec<_> = layout.names.iter().map(|name| Section::new(name)).collect();
    for (object, parts) in objects.iter().zip(&layout.parts) {
        for (own, part) in object.module.sections.iter().zip(parts) {
            sections[part.section].bytes.extend_from_slice(&own.bytes);
        }
    }
    let constants = module::constant_objects(&sections[CONSTANTS].bytes).expect("each part is whole objects");
    let mut errors = Diagnostics::new();
    for (index, object) in objects.iter().enumerate() {
        let lines = LazyCell::new(|| Lines::of(&object.module).unwrap_or_default());
        for (own, part) in object.module.sections.iter().zip(&layout.parts[index]) {
            for relocation in &own.relocations {
                let (section, offset) = (&mut sections[part.section], part.offset + relocation.offset);
                let address = address(objects, index, relocation, globals, layout);
                if let Err(misfit) = fill(section, offset, relocation, address, &constants) {
                    let used_at = match lines.at(relocation.offset).filter(|_| part.section == CODE) {
                        Some(line) => line.to_string(),
                        None => format!("{}, {}+{:#x}", object.name, own.name, relocation.offset),
                    };
                    let error = match relocation.base {
                        Base::Symbol(symbol) => {
                            let symbol = &object.module.symbols[symbol];
                            report(objects, object, globals, symbol, relocation.addend, misfit)
                        }
                        _ => Diagnostic::new(format!("{address:#x} {misfit}")),
                    };
                    errors.push(error.help(format!("the use that is wrong is at {used_at}")));
                }
            }
        }
    }
    errors.into_result(sections)
}

/// The address that a relocation of the object at `index` asks for.
fn address(
    objects: &[Object],
    index: usize,
    relocation: &Relocation,
    globals: &Globals<'_>,
    layout: &Layout,
) -> u32 {
    let base = match relocation.base {
        Base::Zero => 0,
        Base::Section(section) => layout.address(index, Home::Section(section), 0),
        Base::Symbol(symbol) => match &objects[index].module.symbols[symbol] {
            symbol if symbol.home == Home::Undefined => globals[&*symbol.name].address(layout),
            symbol => layout.address(index, symbol.home, symbol.value),
        },
    };
    base.wrapping_add_signed(relocation.addend)
}

fn fill(
    section: &mut Section,
    offset: u32,
    relocation: &Relocation,
    address: u32,
    constants: &[ConstantObject],
) -> Result<(), Misfit> {
    let object =
        || module::object_at(constants, address.wrapping_sub(CONSTANT_BASE)).ok_or(Misfit::NotObject);
    let instruction = |wanted: fn(Op) -> bool| {
        Instruction::decode(section.word(offset)).filter(|old| wanted(old.op)).ok_or(Misfit::Damaged)
    };
    let encode = |instruction: Instruction| instruction.encode().or(Err(Misfit::TooFar));
    let word = match relocation.kind {
        RelocationKind::Word => address,
        RelocationKind::Pointer => object().map(|_| address)?,
        RelocationKind::Constant => {
            let immediate = (object()?.start / ALIGNMENT) as i32;
            encode(Instruction { immediate, ..instruction(|op| op == Op::Const)? })?
        }
        RelocationKind::Target => {
            // An address given as a number is the programmer's affair: it faults if it is wrong.
            let code = loaded_range(CODE);
            if !address.is_multiple_of(WORD) || (relocation.base != Base::Zero && !code.contains(&address)) {
                return Err(Misfit::NotCode);
            }
            let second = address.wrapping_sub(code.start + offset) as i32 / WORD as i32;
            let old = instruction(|op| matches!(op.spec().operands.last(), Some(Operand::Target(_))))?;
            encode(Instruction { second, ..old })?
        }
        RelocationKind::Halves => {
            let old = instruction(|op| op == Op::Lui)?;
            let [high, low] =
                halves(old.registers[0], address).map(|half| Instruction { profile: old.profile, ..half });
            section.set_word(offset + WORD, encode(low)?);
            encode(high)?
        }
    };
    section.set_word(offset, word);
    Ok(())
}

/// The error for a symbol that `user` refers to. It can quote only the first use, which may be a sound one.
fn report(
    objects: &[Object],
    user: &Object,
    globals: &Globals<'_>,
    symbol: &Symbol,
    addend: i32,
    misfit: Misfit,
) -> Diagnostic {
    let addend = if addend == 0 { String::new() } else { format!("{addend:+}") };
    let error = user.error(symbol, format!("`{}{addend}` {misfit}", symbol.name)).label("first used here");
    match globals.get(&*symbol.name) {
        Some(definition) => objects[definition.object].also(error, definition.symbol, "defined here"),
        None => error,
    }
}

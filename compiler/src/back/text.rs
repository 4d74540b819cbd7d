//! The back end's forms as text, for people and for the tests of its steps.

use std::fmt::Write;

use regalloc2::{Operand, OperandConstraint, OperandKind, VReg};
use tagfree_abi::frames::Pointers;
use tagfree_isa::{File, Instruction, Register};

use super::code::{Callee, Code, End, Item, Label};
use super::emit::Compiled;
use super::lower::{self, Action, Inst, Lowered};
use super::names;
use crate::index::Id;
use crate::ir::text::{method_text, object_text};
use crate::world::World;

fn throws_mark(throws: bool) -> &'static str {
    if throws { " !" } else { "" }
}

fn list(items: impl IntoIterator<Item = String>) -> String {
    Vec::from_iter(items).join(", ")
}

fn virtual_register(register: VReg) -> String {
    format!("r{}", register.vreg())
}

/// `r3` is read, `=r3` is written, and `r3:p2` must be in `p2`.
fn operand(operand: &Operand) -> String {
    let written = if operand.kind() == OperandKind::Def { "=" } else { "" };
    let name = format!("{written}{}", virtual_register(operand.vreg()));
    let OperandConstraint::FixedReg(fixed) = operand.constraint() else { return name };
    let file = [File::Data, File::Wide].into_iter().find(|&file| lower::class(file) == fixed.class());
    format!("{name}:{}", Register { file: file.unwrap_or(File::Pointer), number: fixed.hw_enc() as u8 })
}

/// The operation, then its registers, then whichever of its numbers are not 0.
fn selected(instruction: &Instruction, mask: u8, operands: &[Operand]) -> String {
    let mut operands = operands.iter().map(operand);
    let registers = instruction.named_registers().enumerate().map(|(position, (fixed, _))| {
        let is_virtual = mask >> position & 1 != 0;
        is_virtual.then(|| operands.next()).flatten().unwrap_or_else(|| fixed.to_string())
    });
    let numbers = [
        (instruction.scale != 0).then(|| format!("scale {}", 1 << instruction.scale)),
        (instruction.second != 0).then(|| instruction.second.to_string()),
        (instruction.immediate != 0).then(|| instruction.immediate.to_string()),
        (instruction.profile != 0).then(|| format!("@{}", instruction.profile)),
    ];
    format!("{:?} {}", instruction.op, list(registers.chain(numbers.into_iter().flatten())))
}

fn lowered_instruction(world: &World, inst: &Inst) -> String {
    let name = match &inst.action {
        Action::Plain(instruction, mask) | Action::Branch(instruction, mask) => {
            return selected(instruction, *mask, &inst.operands);
        }
        Action::Number(number) => format!("number {number}"),
        Action::Object(object) => format!("object {}", object_text(world, *object)),
        Action::Enter => "enter".to_owned(),
        Action::Call(method) => format!("call {}", method_text(world, *method)),
        Action::CallVirtual(method) => format!("call_virtual {}", method_text(world, *method)),
        Action::Throw => "throw".to_owned(),
        Action::Forget { .. } => "forget".to_owned(),
        Action::LoadLocal(slot) => format!("load_local {slot}"),
        Action::StoreLocal(slot) => format!("store_local {slot}"),
        Action::Jump => "jump".to_owned(),
        Action::Table(rows) => format!("table {rows:?}"),
        Action::Return => "return".to_owned(),
        Action::Stop => "stop".to_owned(),
    };
    format!("{name} {}", list(inst.operands.iter().map(operand)))
}

/// Instructions over virtual registers. Each block ends with its successors.
pub(super) fn lowered(world: &World, lowered: &Lowered) -> String {
    let in_brackets = |registers: &[VReg]| match registers {
        [] => String::new(),
        _ => format!("({})", list(registers.iter().copied().map(virtual_register))),
    };
    let mut out = String::new();
    for (number, block) in lowered.blocks.iter().enumerate() {
        _ = writeln!(
            out,
            "b{number}{}{}:",
            in_brackets(&block.params),
            if block.cold { " cold" } else { "" }
        );
        for inst in &block.insts {
            _ = writeln!(
                out,
                "    {}{}",
                lowered_instruction(world, inst).trim_end(),
                throws_mark(inst.throws)
            );
        }
        if !block.successors.is_empty() {
            let successors = list(block.successors.iter().map(|next| format!("b{}", next.index())));
            _ = writeln!(out, "    to {successors}{}", in_brackets(&block.jump_args));
        }
    }
    out
}

fn label(label: Label) -> String {
    format!("b{}", label.index())
}

fn item(world: &World, item: Item) -> String {
    match item {
        Item::Plain(instruction) => names::instruction(&instruction, None).to_string(),
        Item::Object(register, object) => format!("const p{register}, {}", object_text(world, object)),
        Item::Call(Callee::Method(method), _) => format!("call {}", method_text(world, method)),
        Item::Call(Callee::Scratch, _) => "call d15".to_owned(),
        Item::Call(Callee::Throw, _) => "throw".to_owned(),
        Item::Spill(register, slot) => format!("spill {register}, slot {}", slot.index()),
        Item::Reload(register, slot) => format!("reload {register}, slot {}", slot.index()),
        Item::Forget { .. } => "forget".to_owned(),
    }
}

/// Machine code with real registers, before it has a frame.
pub(super) fn code(world: &World, code: &Code) -> String {
    let mut out = String::new();
    for id in code.blocks.ids() {
        let block = &code.blocks[id];
        let handler = block.handler.map_or(String::new(), |handler| format!(" catch {}", label(handler)));
        _ = writeln!(out, "{}{handler}:", label(id));
        for line in &block.lines {
            _ = writeln!(out, "    {}{}", item(world, line.item), throws_mark(line.throws));
        }
        _ = match &block.end {
            &End::Jump(target) => writeln!(out, "    j {}", label(target)),
            &End::Branch(branch, [taken, other]) => {
                writeln!(
                    out,
                    "    {} else {}",
                    names::instruction(&branch, Some(&label(taken))),
                    label(other)
                )
            }
            End::Table(index, rows) => {
                writeln!(out, "    switch d{index} [{}]", list(rows.iter().copied().map(label)))
            }
            End::Return(_) => writeln!(out, "    ret"),
            End::Stop => writeln!(out, "    break"),
        };
    }
    out
}

/// The function's assembly, with a comment wherever the frame table or the stack tables say something.
/// Locations and the numbers of labels are left out, since they depend on the rest of the program.
pub(super) fn assembly(function: &Compiled) -> String {
    let own_labels = format!(".L{}_", function.method.index());
    let (mut out, mut offset) = (String::new(), 0);
    for line in function.text.lines().map(|line| line.replace(&own_labels, "b")) {
        if line.ends_with(':') {
            _ = writeln!(out, "{line}");
        } else if line.starts_with("    ") {
            _ = writeln!(out, "{}", format!("{line:36}{}", notes(function, offset)).trim_end());
            offset += 1;
        }
    }
    out
}

/// What the tables say of the instruction at an offset.
fn notes(function: &Compiled, offset: u32) -> String {
    let mut notes = String::new();
    if let Some(run) = function.unwinding.iter().find(|run| run.start == offset) {
        _ = match run.extent.pointers {
            Pointers::Count(count) => write!(notes, " ; frame {count} + {}", run.extent.bytes),
            Pointers::BeingPushed => write!(notes, " ; frame pushing + {}", run.extent.bytes),
        };
        notes.extend(run.handler.map(|handler| format!(", handler at {handler}")));
    }
    if let Some((_, site)) = function.live_pointers.iter().find(|&&(own, _)| own == offset) {
        let numbers = super::code::allocatable(File::Pointer).enumerate();
        let registers = numbers.filter(|(bit, _)| site.registers.unwrap_or(0) >> bit & 1 != 0);
        let slots = site.slots.iter().map(|slot| format!("p1[d1 - {}]", slot + 1));
        _ = write!(
            notes,
            " ; live [{}]",
            list(registers.map(|(_, number)| format!("p{number}")).chain(slots))
        );
    }
    notes
}

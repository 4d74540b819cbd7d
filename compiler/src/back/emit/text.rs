//! Writes a function that has been laid out as assembly text.

use std::fmt::Write;

use tagfree_abi::symbols;
use tagfree_isa::{Instruction, Op};

use super::Reference;
use super::place::{Placed, Placer, Symbol, opposite};
use crate::back::code::Label;
use crate::back::names;
use crate::index::{Id, IndexVec};
use crate::ir::Function;
use crate::optimise::Optimiser;
use crate::world::{MethodId, World};

impl Placer<'_> {
    pub(super) fn text(&self, optimiser: &Optimiser, function: &Function) -> String {
        let (world, number) = (optimiser.world, function.method.index());
        let mut is_target = IndexVec::<Label, bool>::filled(false, self.code.blocks.len());
        for placed in &self.placed {
            if let (Symbol::Label(label), _) | (_, Some(Some(label))) = (placed.symbol, placed.handler) {
                is_target[label] = true;
            }
        }
        let mut out = format!("\n.func {}\n", names::method(world, function.method));
        let (mut starts, mut location) = (self.starts.iter().peekable(), None);
        for (position, placed) in self.placed.iter().enumerate() {
            while let Some(&(label, _)) = starts.next_if(|&&(_, start)| start == position) {
                if is_target[label] {
                    _ = writeln!(out, "{}:", label_name(number, label));
                }
            }
            let site = function
                .inlining_chain(placed.site)
                .find(|site| site.line != 0)
                .map(|site| (site.method, site.line));
            if location.replace(site) != Some(site) {
                write_location(&mut out, optimiser, site);
            }
            write_instruction(&mut out, world, number, position, placed);
        }
        out + ".endfunc\n"
    }
}

/// `number` is that of the method, which keeps its labels apart from others'.
fn label_name(number: usize, label: Label) -> String {
    format!(".L{number}_{}", label.index())
}

fn write_instruction(out: &mut String, world: &World, number: usize, position: usize, placed: &Placed) {
    let (symbol, comment) = match placed.symbol {
        Symbol::None => (None, None),
        Symbol::Label(label) => (Some(label_name(number, label)), None),
        Symbol::Throw => (Some(symbols::THROW.to_owned()), None),
        Symbol::Reference(Reference::Method(method)) => (Some(names::method(world, method)), None),
        Symbol::Reference(Reference::Object(object)) => {
            (Some(names::object(object)), names::description(world, object))
        }
    };
    if placed.is_far {
        let skip = format!(".L{number}_past{position}");
        let branch = opposite(placed.instruction);
        _ = writeln!(
            out,
            "    {}\n    j {}\n{skip}:",
            names::instruction(&branch, Some(&skip)),
            symbol.unwrap_or_default()
        );
        return;
    }
    _ = match placed.instruction {
        Instruction { op: Op::Addi, registers: [to, from, ..], immediate: 0, profile: 0, .. } => {
            write!(out, "    mov d{to}, d{from}")
        }
        instruction => write!(out, "    {}", names::instruction(&instruction, symbol.as_deref())),
    };
    _ = match (comment, placed.handler) {
        (Some(comment), _) => writeln!(out, "  ; {comment}"),
        (_, Some(Some(handler))) => writeln!(out, "  ; throws to {}", label_name(number, handler)),
        _ => writeln!(out),
    };
}

fn write_location(out: &mut String, optimiser: &Optimiser, site: Option<(MethodId, u16)>) {
    let (world, ids) = (optimiser.world, &optimiser.layout.ids);
    _ = match site {
        Some((method, line)) => {
            let class = &world[world[method].class];
            let file = class.source_file.as_deref().unwrap_or_default();
            let (file, name) = (file.escape_debug(), world[method].name.escape_debug());
            writeln!(out, "  .loc {} {line}  ; {file}:{line} {name}", ids[world[method].class])
        }
        None => writeln!(out, "  .loc {} 0", ids[world.known.object]),
    };
}

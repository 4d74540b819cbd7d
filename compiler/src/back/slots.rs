//! Data-flow over the frame's slots. It removes the spills and reloads that change nothing, and clears dead
//! pointers where the code asks for that.

use tagfree_isa::{File, Op, Register, Role};

use super::code::{self, Block, Code, End, Item, Label, Line, SlotId};
use crate::index::{BitSet, Id, IndexVec};

const REGISTERS: usize = Register::COUNT as usize;

pub(super) fn tidy(code: &mut Code) {
    let forgets = code
        .blocks
        .iter()
        .flat_map(|block| &block.lines)
        .any(|line| matches!(line.item, Item::Forget { .. }));
    if !code.slots.is_empty() {
        remove_repeats(code);
    }
    if !code.slots.is_empty() || forgets {
        let mut live = live_on_entry(code);
        sink_spills(code, &mut live);
        sweep(code, &live);
    }
}

/// Runs a forward analysis until nothing changes, and gives the state at the start of each block.
fn forward<State: Clone>(
    code: &Code,
    entry: State,
    step: impl Fn(&mut State, Label, &Block),
    merge: impl Fn(&mut State, &State) -> bool,
) -> IndexVec<Label, Option<State>> {
    let mut states = IndexVec::filled(None, code.blocks.len());
    states[Label::default()] = Some(entry);
    let mut again = true;
    while std::mem::take(&mut again) {
        for label in code.blocks.ids() {
            let Some(mut state) = states[label].clone() else { continue };
            step(&mut state, label, &code.blocks[label]);
            for next in code.blocks[label].successors() {
                match &mut states[next] {
                    Some(known) => again |= merge(known, &state) && next <= label,
                    unknown => {
                        *unknown = Some(state.clone());
                        again |= next <= label;
                    }
                }
            }
        }
    }
    states
}

/// For each register, a slot that holds the same value.
#[derive(Clone)]
struct Copies([Option<SlotId>; 3 * REGISTERS]);

impl Copies {
    fn of(&mut self, register: Register) -> &mut Option<SlotId> {
        &mut self.0[register.file as usize * REGISTERS + usize::from(register.number)]
    }

    fn step(&mut self, item: Item) {
        match item {
            Item::Plain(instruction) => {
                let mut registers = instruction.named_registers();
                if let Some((to, Role::Out | Role::InOut)) = registers.next() {
                    let is_copy = matches!(instruction.op, Op::MovP | Op::MovL | Op::Addi)
                        && instruction.immediate == 0;
                    let same = registers.next().filter(|_| is_copy).and_then(|(from, _)| *self.of(from));
                    *self.of(to) = same.filter(|_| code::allocatable(to.file).contains(&to.number));
                }
            }
            Item::Object(number, _) => *self.of(Register { file: File::Pointer, number }) = None,
            Item::Call(..) | Item::Forget { registers: true } => self.0.fill(None),
            Item::Spill(register, slot) if *self.of(register) != Some(slot) => {
                self.0.iter_mut().filter(|known| **known == Some(slot)).for_each(|known| *known = None);
                *self.of(register) = Some(slot);
            }
            Item::Reload(register, slot) => *self.of(register) = Some(slot),
            Item::Spill(..) | Item::Forget { .. } => {}
        }
    }

    fn merge(&mut self, other: &Self) -> bool {
        let differing =
            self.0.iter_mut().zip(other.0).filter(|(known, other)| known.is_some() && **known != *other);
        differing.map(|(known, _)| *known = None).count() > 0
    }
}

fn remove_repeats(code: &mut Code) {
    let step =
        |copies: &mut Copies, _, block: &Block| block.lines.iter().for_each(|line| copies.step(line.item));
    let states = forward(code, Copies([None; _]), step, Copies::merge);
    for (block, state) in code.blocks.iter_mut().zip(states.iter()) {
        let Some(mut copies) = state.clone() else { continue };
        block.lines.retain_mut(|line| {
            let original = line.item;
            let repeats = match original {
                Item::Spill(_, slot) | Item::Reload(_, slot) if code.slots[slot].local.is_some() => false,
                Item::Spill(register, slot) => *copies.of(register) == Some(slot),
                Item::Reload(register, slot) => {
                    let mut file =
                        code::allocatable(register.file).map(|number| Register { number, ..register });
                    if let Some(holder) = file.find(|&other| *copies.of(other) == Some(slot)) {
                        line.item = Item::Plain(code::copy(register, holder.number));
                    }
                    *copies.of(register) == Some(slot)
                }
                _ => false,
            };
            copies.step(original);
            !repeats
        });
    }
}

/// Moves a spill past a branch if only one side needs it. An early return then often needs no frame.
fn sink_spills(code: &mut Code, live: &mut IndexVec<Label, BitSet>) {
    for label in code.blocks.ids() {
        let End::Branch(_, targets) = code.blocks[label].end else { continue };
        let mut lines = std::mem::take(&mut code.blocks[label].lines);
        for position in (0..lines.len()).rev() {
            let Item::Spill(register, slot) = lines[position].item else { continue };
            let disturbs = |line: &Line| line.item.writes(register) || line.item.slot() == Some(slot);
            let needy = match targets.map(|target| live[target].contains(slot_bit(slot))) {
                [true, false] => targets[0],
                [false, true] => targets[1],
                _ => continue,
            };
            if code.slots[slot].local.is_none() && !lines[position + 1..].iter().any(disturbs) {
                step_back(&mut live[needy], lines[position].item);
                code.blocks[needy].lines.insert(0, lines.remove(position));
            }
        }
        code.blocks[label].lines = lines;
    }
}

/// A set of live places has the pointer registers, and then the slots.
pub(super) fn slot_bit(slot: SlotId) -> usize {
    REGISTERS + slot.index()
}

pub(super) fn step_back(live: &mut BitSet, item: Item) {
    let pointer =
        |register: Register| (register.file == File::Pointer).then_some(usize::from(register.number));
    match item {
        Item::Plain(instruction) => {
            for (register, role) in instruction.named_registers() {
                match (pointer(register), role) {
                    (Some(bit), Role::Out) => live.remove(bit),
                    (Some(bit), _) => live.insert(bit),
                    _ => {}
                }
            }
        }
        Item::Object(number, _) => live.remove(number.into()),
        Item::Call(_, arguments) => {
            (0..REGISTERS)
                .for_each(|bit| if arguments >> bit & 1 != 0 { live.insert(bit) } else { live.remove(bit) });
        }
        Item::Spill(register, slot) => {
            live.remove(slot_bit(slot));
            pointer(register).into_iter().for_each(|bit| live.insert(bit));
        }
        Item::Reload(register, slot) => {
            live.insert(slot_bit(slot));
            pointer(register).into_iter().for_each(|bit| live.remove(bit));
        }
        Item::Forget { .. } => {}
    }
}

pub(super) fn live_at_end(code: &Code, block: &Block, live: &IndexVec<Label, BitSet>) -> BitSet {
    let mut set = BitSet::new(REGISTERS + code.slots.len());
    block.successors().for_each(|next| _ = set.union(&live[next]));
    match block.end {
        End::Branch(instruction, _) => step_back(&mut set, Item::Plain(instruction)),
        End::Return(true) => set.insert((*code::argument_registers(File::Pointer).start()).into()),
        _ => {}
    }
    set
}

fn live_on_entry(code: &Code) -> IndexVec<Label, BitSet> {
    live_on_entry_with(code, |_| &[])
}

/// `read_first` gives the pointer registers that a block reads before its lines.
pub(super) fn live_on_entry_with<'a>(
    code: &Code,
    read_first: impl Fn(Label) -> &'a [u8],
) -> IndexVec<Label, BitSet> {
    let mut live = IndexVec::filled(BitSet::new(REGISTERS + code.slots.len()), code.blocks.len());
    for label in code.blocks.ids() {
        read_first(label).iter().for_each(|&register| live[label].insert(register.into()));
    }
    let mut again = true;
    while std::mem::take(&mut again) {
        for label in code.blocks.ids().rev() {
            let mut set = live_at_end(code, &code.blocks[label], &live);
            code.blocks[label].lines.iter().rev().for_each(|line| step_back(&mut set, line.item));
            again |= live[label].union(&set);
        }
    }
    live
}

/// Removes dead spills, and carries out the requests to forget.
fn sweep(code: &mut Code, live: &IndexVec<Label, BitSet>) {
    let mut kept = IndexVec::<Label, Vec<BitSet>>::filled(Vec::new(), code.blocks.len());
    for label in code.blocks.ids() {
        let (mut set, mut reversed) = (live_at_end(code, &code.blocks[label], live), Vec::new());
        for line in std::mem::take(&mut code.blocks[label].lines).into_iter().rev() {
            match line.item {
                Item::Spill(_, slot) if !set.contains(slot_bit(slot)) && code.slots[slot].local.is_none() => {
                    continue;
                }
                Item::Forget { .. } => kept[label].push(set.clone()),
                _ => {}
            }
            reversed.push(line);
            step_back(&mut set, line.item);
        }
        reversed.reverse();
        code.blocks[label].lines = reversed;
    }
    if kept.iter().any(|sets| !sets.is_empty()) {
        clear_dead_pointers(code, &kept);
    }
}

/// Turns each request to forget into stores of null to what is dead there. `kept` has what is live at those of
/// each block, from the last. A slot starts as null, and need not be cleared unless something was stored in it.
fn clear_dead_pointers(code: &mut Code, kept: &IndexVec<Label, Vec<BitSet>>) {
    let rewrite = |filled: &mut BitSet, label: Label, block: &Block, out: &mut dyn FnMut(Line)| {
        let mut kept = kept[label].iter().rev();
        for &line in &block.lines {
            if let Item::Forget { registers } = line.item
                && let Some(live) = kept.next()
            {
                let dead = code::allocatable(File::Pointer)
                    .filter(|&number| registers && !live.contains(number.into()));
                for number in dead.rev() {
                    out(Line {
                        item: Item::Plain(code::copy(Register { file: File::Pointer, number }, 0)),
                        ..line
                    });
                }
                let dead = Vec::from_iter(filled.without(live).iter());
                for bit in dead.into_iter().rev() {
                    filled.remove(bit);
                    out(Line { item: Item::Spill(Register::NULL, SlotId::new(bit - REGISTERS)), ..line });
                }
                continue;
            }
            if let Item::Spill(Register { file: File::Pointer, .. }, slot) = line.item
                && code.slots[slot].local.is_none()
            {
                filled.insert(slot_bit(slot));
            }
            out(line);
        }
    };
    let step = |filled: &mut BitSet, label, block: &Block| rewrite(filled, label, block, &mut |_| {});
    let empty = BitSet::new(REGISTERS + code.slots.len());
    let mut states = forward(code, empty.clone(), step, BitSet::union);
    for label in code.blocks.ids() {
        let (mut filled, mut lines) = (states[label].take().unwrap_or_else(|| empty.clone()), Vec::new());
        rewrite(&mut filled, label, &code.blocks[label], &mut |line| lines.push(line));
        code.blocks[label].lines = lines;
    }
}

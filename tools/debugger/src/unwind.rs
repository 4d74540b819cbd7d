//! Finds the calls that led to an instruction, from the return addresses on the data stack.
//!
//! Compiled Java has a table of frame sizes (`docs/java-abi.md`). For assembly they are worked out by
//! following each function's changes to `d1` and `d2`. Where that fails, the next word down that is the
//! address after a `call` is taken for the return address.

use tagfree_abi::frames::FrameTable;
use tagfree_asm::{SymbolKind, Symbols};
use tagfree_isa::layout::{CODE_BASE, WORD};
use tagfree_isa::{Effect, Image, Instruction, Op, Register, Syscall};

/// What the running function has put on the stack before an instruction, where that is known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Extent {
    pub pointers: Option<u32>,
    /// Those above the return address.
    pub bytes: Option<u32>,
}

impl Extent {
    const EMPTY: Self = Self { pointers: Some(0), bytes: Some(0) };

    fn after(self, instruction: &Instruction) -> Self {
        let moved = |top: Register, height: Option<u32>| {
            match instruction.effect() {
                _ if instruction.registers_written().all(|register| register != top) => height,
                // The callee's return takes back what a call pushes.
                Effect::Call => height,
                Effect::Push => height?.checked_add(1),
                _ if instruction.op == Op::Addi && instruction.registers[1] == top.number => {
                    height?.checked_add_signed(instruction.immediate)
                }
                _ => None,
            }
        };
        Self { pointers: moved(Register::PSIX, self.pointers), bytes: moved(Register::DSIX, self.bytes) }
    }

    /// What two ways to one instruction agree on.
    fn meet(self, other: Self) -> Self {
        let agreed = |left: Option<u32>, right| left.filter(|_| left == right);
        Self { pointers: agreed(self.pointers, other.pointers), bytes: agreed(self.bytes, other.bytes) }
    }
}

/// Knows the stack's layout at each instruction of a program.
pub struct Unwinder<'a> {
    code: &'a [u32],
    /// One for each instruction.
    extents: Vec<Option<Extent>>,
}

impl<'a> Unwinder<'a> {
    /// Reads the frame table, and works out the rest.
    pub fn new(image: &'a Image, symbols: &Symbols) -> Self {
        let mut unwinder = Self { code: &image.code, extents: vec![None; image.code.len()] };
        unwinder.read_frame_table(image, symbols);
        let functions = symbols.iter().filter(|symbol| symbol.kind == SymbolKind::Function);
        unwinder.follow_assembly(functions.map(|symbol| symbol.address).chain([image.entry]));
        unwinder
    }

    fn index(&self, pc: u32) -> Option<usize> {
        let offset = pc.checked_sub(CODE_BASE).filter(|offset| offset.is_multiple_of(WORD))?;
        Some((offset / WORD) as usize).filter(|&index| index < self.code.len())
    }

    /// Whether an address is an instruction's.
    pub fn contains(&self, address: u32) -> bool {
        self.index(address).is_some()
    }

    /// The instruction at an address.
    pub fn instruction(&self, pc: u32) -> Option<Instruction> {
        Instruction::decode(self.code[self.index(pc)?])
    }

    /// What kind of thing the instruction at an address does.
    pub fn effect(&self, pc: u32) -> Option<Effect> {
        Some(self.instruction(pc)?.effect())
    }

    /// The function that the instruction at an address calls, if it names one.
    pub fn callee(&self, pc: u32) -> Option<u32> {
        self.instruction(pc).filter(|call| call.effect() == Effect::Call)?.direct_target(pc)
    }

    /// The address of every instruction.
    pub fn addresses(&self) -> impl Iterator<Item = u32> + use<> {
        (0..self.code.len() as u32).map(|index| CODE_BASE + index * WORD)
    }

    pub(crate) fn extent(&self, pc: u32) -> Extent {
        self.index(pc).and_then(|index| self.extents[index]).unwrap_or_default()
    }

    /// The call that led to `pc`, and `d2` as it was there. `word` reads the stack's data area at an offset.
    pub fn caller(&self, pc: u32, dsix: u32, word: impl Fn(u32) -> Option<u32>) -> Option<(u32, u32)> {
        let mut offset = dsix.checked_sub(self.extent(pc).bytes.unwrap_or(0))?;
        loop {
            offset = offset.checked_sub(WORD)?;
            let call = word(offset)?.wrapping_sub(WORD);
            if self.effect(call) == Some(Effect::Call) {
                return Some((call, offset));
            }
        }
    }

    /// The addresses of the calls, innermost first, when the next instruction is at `pc` and `stack` is the
    /// stack's data area.
    pub fn calls(&self, pc: u32, stack: &[u8]) -> impl Iterator<Item = u32> {
        let word = move |offset: u32| Some(u32::from_le_bytes(*stack.get(offset as usize..)?.first_chunk()?));
        let innermost = Some((pc, stack.len() as u32));
        std::iter::successors(innermost, move |&(pc, dsix)| self.caller(pc, dsix, word))
            .skip(1)
            .map(|(pc, _)| pc)
    }

    fn read_frame_table(&mut self, image: &Image, symbols: &Symbols) {
        let table = FrameTable::read(image, |name| Some(symbols.named(name)?.address));
        for frame in table.iter().flat_map(FrameTable::frames) {
            if let Some(index) = self.index(frame.address) {
                self.extents[index] =
                    Some(Extent { pointers: Some(frame.pointers), bytes: Some(frame.bytes) });
            }
        }
    }

    /// Assumes that a call leaves the stack as it found it.
    fn follow_assembly(&mut self, functions: impl Iterator<Item = u32>) {
        let called = self.addresses().zip(&self.extents).filter(|(_, known)| known.is_none());
        let mut pending: Vec<_> = called.filter_map(|(pc, _)| self.callee(pc)).chain(functions).collect();
        pending.retain(|&pc| self.index(pc).is_some_and(|index| self.extents[index].is_none()));
        for index in pending.iter().filter_map(|&pc| self.index(pc)).collect::<Vec<_>>() {
            self.extents[index] = Some(Extent::EMPTY);
        }
        // Running into a function, as after a call that never returns, says nothing about it.
        let is_fixed: Vec<_> = self.extents.iter().map(Option::is_some).collect();
        while let Some(pc) = pending.pop() {
            let Some(instruction) = self.instruction(pc) else { continue };
            let after = self.extent(pc).after(&instruction);
            for next in instruction.successors(pc).filter(|_| keeps_its_stack(&instruction)) {
                let Some(index) = self.index(next).filter(|&index| !is_fixed[index]) else { continue };
                let met = self.extents[index].map_or(after, |known| known.meet(after));
                if self.extents[index].replace(met) != Some(met) {
                    pending.push(next);
                }
            }
        }
    }
}

/// Whether a function goes on after the instruction, and on the same stack.
fn keeps_its_stack(instruction: &Instruction) -> bool {
    let exits = instruction.op == Op::Sys && instruction.immediate == Syscall::Exit as i32;
    !exits && instruction.effect() != Effect::SwapStack
}

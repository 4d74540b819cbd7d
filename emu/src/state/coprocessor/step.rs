//! What one micro-instruction does. This is the reference, which translated microcode must match.

use tagfree_gcucode::{
    Action, Addressing, Compute, Condition, Control, LOCK_BYTES, Operand, Place, Register, Transfer,
};
use tagfree_isa::layout::STATIC_BASE;

use super::{Coprocessor, Position};
use crate::state::memory::Memory;
use crate::stop::MicroFault;

/// A use of the memory port, for the cycle model.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Traffic {
    pub address: u32,
    pub bytes: u32,
    pub store: bool,
    pub locked: bool,
    /// Whether the address advances, so that the words after it are likely to follow.
    pub advancing: bool,
}

impl Coprocessor {
    #[inline(always)]
    pub fn get(&self, register: Register) -> u32 {
        self.registers[register.index()]
    }

    #[inline(always)]
    fn set(&mut self, register: Register, value: u32) {
        self.registers[register.index()] = value;
    }

    #[inline(always)]
    fn operand(&self, operand: Operand) -> u32 {
        match operand {
            Operand::Register(register) => self.get(register),
            Operand::Constant(value) => value,
        }
    }

    /// Runs one micro-instruction. After a fault or a halt, `position` is still that of the micro-instruction.
    #[inline(always)]
    pub fn step(&mut self, memory: &mut Memory) -> Result<Option<Traffic>, MicroFault> {
        if self.steps >= self.budget {
            return Err(MicroFault::Watchdog);
        }
        self.steps += 1;
        let word = self.program.words()[usize::from(self.position.pc)];
        let traffic = match word.transfer {
            Some(transfer) => self.transfer(memory, transfer)?,
            None => None,
        };
        if let Some(Compute { target, left, right }) = word.compute {
            let right = self.operand(right);
            self.set(target, left.map_or(right, |(left, operation)| operation.apply(self.get(left), right)));
        }
        if word.unlock {
            self.lock = None;
        }
        self.released |= word.release;
        match word.control {
            Some(Control { condition, action }) if condition.is_none_or(|it| self.holds(it)) => {
                self.act(action)?
            }
            _ => self.position.pc += 1,
        }
        Ok(traffic)
    }

    /// Enters the read barrier's handler. No line may be locked.
    pub fn interrupt(&mut self, pointer: u32) {
        let pc = self.program.barrier().expect("a microprogram that releases the cores has a handler");
        self.interrupted = Some(std::mem::replace(&mut self.position, Position { pc, link: None }));
        self.set(Register::REQUEST, pointer);
    }

    #[inline(always)]
    fn holds(&self, Condition { left, test, right }: Condition) -> bool {
        test.holds(self.get(left), self.operand(right))
    }

    #[inline(always)]
    fn transfer(&mut self, memory: &mut Memory, transfer: Transfer) -> Result<Option<Traffic>, MicroFault> {
        match transfer {
            Transfer::Load(place) | Transfer::LockedLoad(place) => {
                let locked = matches!(transfer, Transfer::LockedLoad(_));
                let traffic = Traffic { locked, ..self.address(place) };
                let words = memory.read(traffic.address.into(), 8);
                self.set(place.first, words as u32);
                if let Some(second) = place.second {
                    self.set(second, (words >> 32) as u32);
                }
                if locked {
                    self.lock = Some(traffic.address / LOCK_BYTES * LOCK_BYTES);
                }
                return Ok(Some(traffic));
            }
            Transfer::Store(place) => {
                let (first, second) = (self.get(place.first), place.second.map(|second| self.get(second)));
                let traffic @ Traffic { address, .. } = Traffic { store: true, ..self.address(place) };
                match second {
                    _ if address < STATIC_BASE => return Err(MicroFault::BadAddress(address)),
                    Some(second) => {
                        memory.write(address.into(), 8, u64::from(second) << 32 | u64::from(first))
                    }
                    None => memory.set_word(address, first),
                }
                return Ok(Some(traffic));
            }
            Transfer::ReadRoot { value, index } => {
                let root = *self.root(index)?;
                self.set(value, root);
            }
            Transfer::WriteRoot { value, index } => *self.root(index)? = self.get(value),
        }
        Ok(None)
    }

    /// Forms the address of a load or a store, and advances the base register.
    #[inline(always)]
    fn address(&mut self, place: Place) -> Traffic {
        let address = self.get(place.base).wrapping_add(place.offset());
        let advancing = place.addressing == Addressing::Advance;
        if advancing {
            self.set(place.base, address.wrapping_add(place.bytes()));
        }
        Traffic { address, bytes: place.bytes(), store: false, locked: false, advancing }
    }

    fn root(&mut self, index: Register) -> Result<&mut u32, MicroFault> {
        let (index, open) = (self.get(index), !self.released);
        self.roots.get_mut(index as usize).filter(|_| open).ok_or(MicroFault::BadRoot(index))
    }

    #[inline(always)]
    fn act(&mut self, action: Action) -> Result<(), MicroFault> {
        match action {
            Action::Resume => self.position = self.interrupted.take().ok_or(MicroFault::BadResume)?,
            Action::Halt => (self.halted, self.released, self.lock) = (true, true, None),
            _ => self.position = self.position.after(action).ok_or(MicroFault::BadReturn)?,
        }
        Ok(())
    }
}

impl Position {
    /// Where a `goto`, a `call` or a proper `return` leads.
    #[inline(always)]
    pub fn after(self, action: Action) -> Option<Self> {
        match action {
            Action::Goto(pc) => Some(Self { pc, ..self }),
            Action::Call(pc) => Some(Self { pc, link: Some(self.pc + 1) }),
            Action::Return => self.link.map(|pc| Self { pc, link: None }),
            Action::Resume | Action::Halt => None,
        }
    }
}

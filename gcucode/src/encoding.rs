//! Micro-instructions as 128-bit words. Fields are packed upwards from bit 0, and unused ones are zero.

use crate::{
    Action, Addressing, Compute, Condition, Control, MicroAddress, MicroInstruction, Operand, Operation,
    Place, Register, Test, Transfer,
};

const REGISTER: u32 = Register::COUNT.ilog2();
const ADDRESS: u32 = crate::Microprogram::MAX_WORDS.ilog2();
/// An offset is a multiple of four, so its two low bits are not stored.
const OFFSET: u32 = 6;

/// Where the fields of each unit start.
const TRANSFER_AT: u32 = 0;
const COMPUTE_AT: u32 = 26;
const SIGNALS_AT: u32 = 73;
const CONTROL_AT: u32 = 75;

/// The ALU's code for passing its right-hand input through. The operations follow it.
const PASS: u32 = 1;

/// A word, and the bit at which the next field is put or taken.
#[derive(Default)]
struct Bits {
    word: u128,
    at: u32,
}

impl Bits {
    fn seek(&mut self, at: u32) -> &mut Self {
        self.at = at;
        self
    }

    fn put(&mut self, width: u32, value: u32) -> &mut Self {
        self.word |= (u128::from(value) & ((1 << width) - 1)) << self.at;
        self.seek(self.at + width)
    }

    fn put_register(&mut self, register: Option<Register>) -> &mut Self {
        self.put(REGISTER, register.map_or(0, |register| register.index() as u32))
    }

    fn put_operand(&mut self, operand: Operand) -> &mut Self {
        match operand {
            Operand::Register(register) => self.put(1, 0).put(32, register.index() as u32),
            Operand::Constant(value) => self.put(1, 1).put(32, value),
        }
    }

    fn put_transfer(&mut self, transfer: Transfer) {
        let root = |first, base| Place { first, second: None, base, addressing: Addressing::Offset(0) };
        let (kind, place) = match transfer {
            Transfer::Load(place) => (1, place),
            Transfer::LockedLoad(place) => (2, place),
            Transfer::Store(place) => (3, place),
            Transfer::ReadRoot { value, index } => (4, root(value, index)),
            Transfer::WriteRoot { value, index } => (5, root(value, index)),
        };
        self.put(3, kind).put_register(Some(place.first));
        self.put(1, place.second.is_some().into()).put_register(place.second).put_register(Some(place.base));
        self.put(1, (place.addressing == Addressing::Advance).into()).put(OFFSET, place.offset() >> 2);
    }

    fn put_compute(&mut self, Compute { target, left, right }: Compute) {
        self.put(4, left.map_or(PASS, |(_, operation)| PASS + 1 + operation as u32));
        self.put_register(Some(target)).put_register(left.map(|(left, _)| left)).put_operand(right);
    }

    fn put_control(&mut self, Control { condition, action }: Control) {
        let kind = match action {
            Action::Goto(_) => 1,
            Action::Call(_) => 2,
            Action::Return => 3,
            Action::Resume => 4,
            Action::Halt => 5,
        };
        self.put(3, kind).put(ADDRESS, action.target().unwrap_or(0).into());
        if let Some(Condition { left, test, right }) = condition {
            self.put(3, 1 + test as u32).put_register(Some(left)).put_operand(right);
        }
    }

    fn take(&mut self, width: u32) -> u32 {
        self.at += width;
        (self.word >> (self.at - width) & ((1 << width) - 1)) as u32
    }

    fn take_register(&mut self) -> Register {
        Register::new(self.take(REGISTER) as usize)
    }

    fn take_operand(&mut self) -> Operand {
        match (self.take(1), self.take(32)) {
            (0, number) => Operand::Register(Register::new(number as usize)),
            (_, value) => Operand::Constant(value),
        }
    }

    fn take_transfer(&mut self) -> Option<Transfer> {
        let (kind, first, pair) = (self.take(3), self.take_register(), self.take(1) == 1);
        let (second, base, advance) = (self.take_register(), self.take_register(), self.take(1) == 1);
        let offset = Addressing::Offset((self.take(OFFSET) << 2) as i8);
        let addressing = if advance { Addressing::Advance } else { offset };
        let place = Place { first, second: pair.then_some(second), base, addressing };
        match kind {
            1 => Some(Transfer::Load(place)),
            2 => Some(Transfer::LockedLoad(place)),
            3 => Some(Transfer::Store(place)),
            4 => Some(Transfer::ReadRoot { value: first, index: base }),
            5 => Some(Transfer::WriteRoot { value: first, index: base }),
            _ => None,
        }
    }

    fn take_compute(&mut self) -> Option<Compute> {
        let (code, target, left) =
            (self.take(4).checked_sub(PASS)?, self.take_register(), self.take_register());
        let left = numbered(&Operation::ALL, code).map(|operation| (left, operation));
        Some(Compute { target, left, right: self.take_operand() })
    }

    fn take_control(&mut self) -> Option<Control> {
        let action = match (self.take(3), self.take(ADDRESS) as MicroAddress) {
            (1, target) => Action::Goto(target),
            (2, target) => Action::Call(target),
            (3, _) => Action::Return,
            (4, _) => Action::Resume,
            (5, _) => Action::Halt,
            _ => return None,
        };
        let (test, left, right) = (self.take(3), self.take_register(), self.take_operand());
        let condition = numbered(&Test::ALL, test).map(|test| Condition { left, test, right });
        Some(Control { condition, action })
    }
}

/// The item with this number, counting from 1.
fn numbered<T: Copy>(items: &[T], number: u32) -> Option<T> {
    items.get(number.checked_sub(1)? as usize).copied()
}

impl MicroInstruction {
    /// Its word in the control store.
    pub fn encode(&self) -> u128 {
        let mut bits = Bits::default();
        if let Some(transfer) = self.transfer {
            bits.seek(TRANSFER_AT).put_transfer(transfer);
        }
        if let Some(compute) = self.compute {
            bits.seek(COMPUTE_AT).put_compute(compute);
        }
        bits.seek(SIGNALS_AT).put(1, self.unlock.into()).put(1, self.release.into());
        if let Some(control) = self.control {
            bits.seek(CONTROL_AT).put_control(control);
        }
        bits.word
    }

    /// The micro-instruction that encodes as this word, if any does.
    pub fn decode(word: u128) -> Option<Self> {
        let mut bits = Bits { word, at: 0 };
        let decoded = Self {
            transfer: bits.seek(TRANSFER_AT).take_transfer(),
            compute: bits.seek(COMPUTE_AT).take_compute(),
            unlock: bits.seek(SIGNALS_AT).take(1) == 1,
            release: bits.take(1) == 1,
            control: bits.seek(CONTROL_AT).take_control(),
        };
        (decoded.encode() == word).then_some(decoded)
    }
}

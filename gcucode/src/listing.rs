//! Microprograms as text. A listing is itself source, and assembles to the same words.

use std::fmt::{self, Display};

use crate::{
    Action, Addressing, Compute, Condition, Control, MicroAddress, Microprogram, Operand, Place, Register,
    Transfer,
};

/// Constants up to this are counts and sizes. Larger ones are masks and addresses, and read better in hex.
const LARGEST_DECIMAL: u32 = 4096;

impl Microprogram {
    /// The micro-instruction at an address, as source. It is empty if there is none.
    pub fn display(&self, address: MicroAddress) -> impl Display {
        let word = self.words().get(usize::from(address)).copied();
        let fields = word.into_iter().flat_map(|word| {
            [
                word.transfer.map(|transfer| self.transfer(transfer)),
                word.compute.map(|compute| self.compute(compute)),
                word.unlock.then(|| "unlock".to_owned()),
                word.release.then(|| "release".to_owned()),
                word.control.map(|control| self.control(control)),
                (word == Default::default()).then(|| "nop".to_owned()),
            ]
        });
        fields.flatten().collect::<Vec<_>>().join(", ")
    }

    /// The whole microprogram as source, with each word's address and encoding in a comment.
    pub fn listing(&self) -> impl Display {
        fmt::from_fn(|out| {
            for names in self.registers.chunks(8) {
                writeln!(out, ".register {}", names.join(", "))?;
            }
            let lines: Vec<_> = (0..).zip(self.words()).map(|(at, _)| self.display(at).to_string()).collect();
            let width = lines.iter().map(String::len).max().unwrap_or(0);
            for ((address, word), line) in (0..).zip(self.words()).zip(lines) {
                for (_, label) in self.labels().filter(|&(at, _)| at == address) {
                    writeln!(out, "{label}:")?;
                }
                writeln!(out, "    {line:width$}  ; {address:3}  {:032x}", word.encode())?;
            }
            Ok(())
        })
    }

    fn name(&self, register: Register) -> &str {
        self.registers().find(|&(candidate, _)| candidate == register).map_or("?", |(_, name)| name)
    }

    fn operand(&self, operand: Operand) -> String {
        match operand {
            Operand::Register(register) => self.name(register).to_owned(),
            Operand::Constant(value) if value.cast_signed().unsigned_abs() <= LARGEST_DECIMAL => {
                value.cast_signed().to_string()
            }
            Operand::Constant(value) => format!("{value:#x}"),
        }
    }

    fn values(&self, place: Place) -> String {
        match place.second {
            Some(second) => format!("({}, {})", self.name(place.first), self.name(second)),
            None => self.name(place.first).to_owned(),
        }
    }

    fn address(&self, place: Place) -> String {
        let base = self.name(place.base);
        match place.addressing {
            Addressing::Advance => format!("[{base}++]"),
            Addressing::Offset(0) => format!("[{base}]"),
            Addressing::Offset(bytes @ 1..) => format!("[{base} + {bytes}]"),
            Addressing::Offset(bytes) => format!("[{base} - {}]", bytes.unsigned_abs()),
        }
    }

    fn transfer(&self, transfer: Transfer) -> String {
        match transfer {
            Transfer::Load(place) => format!("{} = {}", self.values(place), self.address(place)),
            Transfer::LockedLoad(place) => format!("{} = locked {}", self.values(place), self.address(place)),
            Transfer::Store(place) => format!("{} = {}", self.address(place), self.values(place)),
            Transfer::ReadRoot { value, index } => {
                format!("{} = root[{}]", self.name(value), self.name(index))
            }
            Transfer::WriteRoot { value, index } => {
                format!("root[{}] = {}", self.name(index), self.name(value))
            }
        }
    }

    fn compute(&self, Compute { target, left, right }: Compute) -> String {
        let left = left.map(|(left, operation)| format!("{} {} ", self.name(left), operation.symbol()));
        format!("{} = {}{}", self.name(target), left.unwrap_or_default(), self.operand(right))
    }

    fn control(&self, Control { condition, action }: Control) -> String {
        let action = match action {
            Action::Goto(target) => format!("goto {}", self.locate(target)),
            Action::Call(target) => format!("call {}", self.locate(target)),
            Action::Return => "return".to_owned(),
            Action::Resume => "resume".to_owned(),
            Action::Halt => "halt".to_owned(),
        };
        let Some(Condition { left, test, right }) = condition else { return action };
        format!("if {} {} {} {action}", self.name(left), test.symbol(), self.operand(right))
    }
}

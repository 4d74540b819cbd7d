//! Makes the final words of the code, now that every label has its offset.

use tagfree_isa::layout::{ALIGNMENT, CONSTANT_BASE, WORD};
use tagfree_isa::{File, Instruction, Op, Operand, Register};

use super::expression::{Expression, Value};
use super::instruction::{Late, Pending, Work, encode};
use super::names::Definition;
use super::origins::Origin;
use super::{Assembler, Outcome, load};
use crate::module::{Base, CODE, CONSTANTS, Relocation, RelocationKind, loaded_range};

/// The `switch` whose rows reach furthest so far.
#[derive(Default)]
struct Switch {
    origin: Origin,
    /// The offset after the last row that it may skip.
    rows_end: u32,
}

impl Assembler<'_> {
    pub(super) fn emit_code(&mut self) {
        let words = std::mem::take(&mut self.code.words);
        let (mut copied, mut switch) = (0, Switch::default());
        for item in std::mem::take(&mut self.code.pending) {
            self.append(&words[copied..item.slot as usize]);
            copied = item.slot as usize + 1;
            let offset = self.offset();
            let outcome = self.emit(&item, words[item.slot as usize], &mut switch);
            self.report(outcome);
            self.module.sections[CODE].bytes.resize((offset + item.length * WORD) as usize, 0);
        }
        self.append(&words[copied..]);
    }

    fn offset(&self) -> u32 {
        self.module.sections[CODE].size()
    }

    fn append(&mut self, words: &[u32]) {
        for word in words {
            self.module.sections[CODE].bytes.extend_from_slice(&word.to_le_bytes());
        }
    }

    fn emit(&mut self, item: &Pending, word: u32, switch: &mut Switch) -> Outcome {
        if (item.length > 1 || matches!(item.work, Work::Sequence)) && self.offset() < switch.rows_end {
            let error =
                self.error(item.origin, "this is several instructions, but a row of a `switch` must be one");
            return Err(self.origins.also(error, switch.origin, "this counts its rows in instructions"));
        }
        let word = match item.work {
            Work::Sequence => word,
            Work::Word(word) => {
                self.final_value(word).and_then(|value| self.integer_bits(value, WORD, word.origin))? as u32
            }
            Work::Load { register, profile, value } => {
                return self.emit_load(register, profile, value, item.length);
            }
            Work::Instruction(instruction, late) => {
                let last = self.complete(instruction, late, item.length > 1)?;
                let rows_end = if last.op == Op::Switch {
                    self.offset() + (1 + last.immediate as u32) * WORD
                } else {
                    0
                };
                if rows_end > switch.rows_end {
                    *switch = Switch { origin: item.origin, rows_end };
                }
                encode(last)
            }
        };
        self.append(&[word]);
        Ok(())
    }

    /// Fills in an instruction. For a long branch it appends the first word and gives the second.
    fn complete(&mut self, mut instruction: Instruction, late: Late, long: bool) -> Outcome<Instruction> {
        for (operand, expression) in late.into_iter().flatten() {
            let (value, origin) = (self.final_value(expression)?, expression.origin);
            match operand {
                Operand::Target(_) => {
                    if long {
                        let op = instruction.op.opposite().expect("only a conditional branch is made long");
                        self.append(&[encode(Instruction { op, second: 2, ..instruction })]);
                        instruction = Instruction::new(Op::Jump);
                    }
                    instruction.second = self.target(instruction.op, value, origin)?;
                }
                Operand::Constant => instruction.immediate = self.constant(value, origin)?,
                _ => self.set_number(&mut instruction, operand, value, origin)?,
            }
        }
        Ok(instruction)
    }

    /// The distance in instructions to a target, or zero if that is left to the linker.
    fn target(&mut self, op: Op, value: Value, origin: Origin) -> Outcome<i32> {
        let (offset, kind) = (self.offset(), RelocationKind::Target);
        let not_code = |it: &Self| {
            it.error(origin, format!("`{}` is not the address of an instruction", it.origins.text(origin)))
        };
        let Value::Address(name, addend) = value else {
            let address = self.within(self.integer(value, origin)?, 0..=u32::MAX.into(), origin)? as u32;
            if !address.is_multiple_of(WORD) {
                return Err(not_code(self));
            }
            let relocation = Relocation { offset, kind, base: Base::Zero, addend: address as i32 };
            self.module.sections[CODE].relocations.push(relocation);
            return Ok(0);
        };
        match self.names[name].definition {
            Definition::Label { section: CODE, offset: label } if addend % i128::from(WORD) == 0 => {
                let words = addend.saturating_add(i128::from(label) - i128::from(offset)) / i128::from(WORD);
                let range =
                    op.spec().operands.last().and_then(|target| target.range()).expect("it has a target");
                i32::try_from(words).ok().filter(|words| range.contains(words)).ok_or_else(|| {
                    let reach = format!("the range is {} to {}", range.start(), range.end());
                    self.error(origin, format!("this label is {words} instructions away: {reach}"))
                })
            }
            Definition::Label { .. } => Err(not_code(self)),
            _ => self.relocate((CODE, offset), kind, (name, addend), origin).map(|()| 0),
        }
    }

    /// The immediate of a `const`, or zero if that is left to the linker.
    fn constant(&mut self, value: Value, origin: Origin) -> Outcome<i32> {
        if let Value::Address(name, addend) = value {
            self.check_constant_object(name, addend, origin)?;
            return self
                .relocate((CODE, self.offset()), RelocationKind::Constant, (name, addend), origin)
                .map(|()| 0);
        }
        match u32::try_from(self.integer(value, origin)?) {
            Ok(address)
                if loaded_range(CONSTANTS).contains(&address) && address.is_multiple_of(ALIGNMENT) =>
            {
                Ok(((address - CONSTANT_BASE) / ALIGNMENT) as i32)
            }
            _ => Err(self
                .error(origin, "no constant object can start at this address")
                .label("expected a label")),
        }
    }

    fn emit_load(&mut self, register: Register, profile: u8, expression: Expression, length: u32) -> Outcome {
        let origin = expression.origin;
        let bits = match self.final_value(expression)? {
            Value::Address(name, addend) if register.file == File::Data => {
                self.relocate((CODE, self.offset()), RelocationKind::Halves, (name, addend), origin)?;
                0
            }
            value => self.constant_bits(register.file, value, origin)?,
        };
        let shortest =
            Some(load::shortest(register, bits)).filter(|it| it.as_slice().len() == length as usize);
        let Some(sequence) = shortest.or_else(|| load::in_two(register, bits)) else {
            return Err(
                self.error(origin, "a value that depends on a distance in the code must fit in 34 bits")
            );
        };
        for &instruction in sequence.as_slice() {
            self.append(&[encode(Instruction { profile, ..instruction })]);
        }
        Ok(())
    }
}

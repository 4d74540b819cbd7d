//! From an instruction as written to its words, or to a note of what it still needs.

use tagfree_isa::layout::WORD;
use tagfree_isa::{Area, File, Instruction, Op, Operand, Register};

use super::expression::{Expression, Value};
use super::forms::{self, Action, Form};
use super::operands::Given;
use super::origins::Origin;
use super::token::{COMMA, Kind, Token};
use super::{Assembler, Outcome, load};
use crate::module::{CODE, loaded_range, too_large};
use crate::syntax::{Lexeme, Shape};

/// The code as it is read. A *slot* is an index of `words`; layout may give a pending slot more words.
#[derive(Default)]
pub struct Code {
    pub words: Vec<u32>,
    /// By slot.
    pub pending: Vec<Pending>,
}

pub struct Pending {
    pub slot: u32,
    /// The words that it takes.
    pub length: u32,
    pub origin: Origin,
    pub work: Work,
}

/// The numbers of an instruction that are not known yet. No instruction has more than two.
pub type Late = [Option<(Operand, Expression)>; 2];

pub enum Work {
    Instruction(Instruction, Late),
    Load {
        register: Register,
        profile: u8,
        value: Expression,
    },
    /// `.inst`.
    Word(Expression),
    /// The first of several finished words. It is noted only because it may not be a row of a `switch`.
    Sequence,
}

pub fn encode(instruction: Instruction) -> u32 {
    instruction.encode().expect("each number is checked as it is put in")
}

impl Assembler<'_> {
    pub(super) fn require_code(&self, head: Origin) -> Outcome {
        if self.section == CODE { Ok(()) } else { Err(self.needs(head, "`.code` before it")) }
    }

    fn check_room(&mut self, head: Origin) -> Outcome {
        if self.code.words.len() * (WORD as usize) < loaded_range(CODE).len() {
            return self.require_code(head);
        }
        Err(self.fatal(head, too_large(CODE)))
    }

    pub(super) fn instruction(&mut self, head: Origin, forms: &'static [Form], rest: &[Token]) -> Outcome {
        self.check_room(head)?;
        let (rest, profile) = self.split_profile(rest)?;
        let mut given = std::mem::take(&mut self.operands.given);
        given.clear();
        for tokens in rest.split(|token| token.kind == COMMA).filter(|_| !rest.is_empty()) {
            given.push(self.operand(head, tokens)?);
        }
        let outcome = match forms.iter().find(|form| form.takes(&given, &self.names)) {
            Some(form) => self.apply_form(head, form, &given, profile),
            None => Err(self.mismatch(head, forms, &given)),
        };
        self.operands.given = given;
        outcome
    }

    fn split_profile<'t>(&mut self, tokens: &'t [Token]) -> Outcome<(&'t [Token], u8)> {
        let Some(at) = tokens.iter().position(|token| token.kind == Kind::Mark(Lexeme::At)) else {
            return Ok((tokens, 0));
        };
        let bits = self.expression(tokens[at].origin, &tokens[at + 1..])?;
        Ok((&tokens[..at], self.integer_now_within(bits, 0..=3)? as u8))
    }

    fn apply_form(&mut self, head: Origin, form: &Form, given: &[Given], profile: u8) -> Outcome {
        let mut instruction = Instruction { profile, ..Instruction::new(form.op) };
        Self::set_registers(&mut instruction, form, given);
        match form.action {
            Action::One(arrange) => {
                let late = self.set_numbers(&mut instruction, form, given)?;
                let instruction = arrange(instruction);
                if late[0].is_some() || instruction.op == Op::Switch {
                    self.push_pending(head, Work::Instruction(instruction, late));
                } else {
                    self.push_sequence(head, &[instruction], profile);
                }
            }
            Action::TwoApart(_) if instruction.registers[0] == instruction.registers[1] => {
                let error = self.needs(head, "two different wide registers");
                return Err(error.label("it is two instructions, and the first overwrites the result"));
            }
            Action::Two(expand) | Action::TwoApart(expand) => {
                self.push_sequence(head, &expand(instruction), profile)
            }
            Action::Load(file) => {
                let (register, value) =
                    (Register { file, number: instruction.registers[0] }, given[1].number);
                if let Ok(known @ (Value::Integer(_) | Value::Float(_))) = self.evaluate(value) {
                    let bits = self.constant_bits(file, known, value.origin)?;
                    self.push_sequence(head, load::shortest(register, bits).as_slice(), profile);
                } else {
                    self.expressions.keep(value);
                    self.push_pending(head, Work::Load { register, profile, value });
                }
            }
        }
        Ok(())
    }

    fn set_registers(instruction: &mut Instruction, form: &Form, given: &[Given]) {
        let mut next = 0;
        let mut put = |register: Option<Register>| {
            instruction.registers[next] = register.map_or(0, |register| register.number);
            next += 1;
        };
        for (operand, given) in form.operands.iter().zip(given) {
            match (operand, given.shape) {
                (Operand::Register(..), Shape::Register(register)) => put(Some(register)),
                (Operand::Field(_), Shape::Access { object, .. }) => put(object),
                (Operand::Element(..), Shape::Access { object, index }) => {
                    put(object);
                    put(index.map(|index| index.register));
                }
                (Operand::Raw(_), Shape::Access { index, .. }) => put(index.map(|index| index.register)),
                _ => {}
            }
        }
    }

    fn set_numbers(&mut self, instruction: &mut Instruction, form: &Form, given: &[Given]) -> Outcome<Late> {
        let mut late = Late::default();
        for (&operand, given) in form.operands.iter().zip(given) {
            if let Some(scale) = given.scale {
                instruction.scale = self.scale(operand, scale)?;
            }
            let known = match operand {
                Operand::Register(..) => continue,
                Operand::Target(_) | Operand::Constant => None,
                _ => match forms::chosen(operand, given, &self.names) {
                    Some(number) => Some(Value::Integer(number.into())),
                    None => self.evaluate(given.number).ok(),
                },
            };
            match known {
                Some(value) => self.set_number(instruction, operand, value, given.number.origin)?,
                None => {
                    late[usize::from(late[0].is_some())] =
                        Some((operand, self.expressions.keep(given.number)))
                }
            }
        }
        Ok(late)
    }

    fn scale(&mut self, operand: Operand, scale: Expression) -> Outcome<u8> {
        match (operand, self.integer_now(scale)?) {
            (_, 1) => Ok(0),
            (Operand::Element(Area::Pointer, _), _) => {
                Err(self.error(scale.origin, "the pointer area is indexed in pointers, so it takes no scale"))
            }
            (_, factor @ (2 | 4 | 8)) => Ok(factor.ilog2() as u8),
            (_, factor) => {
                Err(self.error(scale.origin, format!("the scale is {factor}, but must be 1, 2, 4 or 8")))
            }
        }
    }

    /// Puts in the number of an operand that is not a label.
    pub(super) fn set_number(
        &self,
        instruction: &mut Instruction,
        operand: Operand,
        value: Value,
        origin: Origin,
    ) -> Outcome {
        if let Some(mut choices) = forms::choices(operand) {
            let chosen =
                choices.find(|&(_, number)| matches!(value, Value::Integer(given) if given == number.into()));
            instruction.immediate = chosen.ok_or_else(|| self.unknown_choice(operand, origin))?.1;
            return Ok(());
        }
        let number = self.integer(value, origin)?;
        let number = if matches!(operand, Operand::Top(_)) { number.saturating_neg() } else { number };
        let range = operand.range().expect("only a register has no range");
        let number = self.within(number, (*range.start()).into()..=(*range.end()).into(), origin);
        *instruction.number_mut(operand) =
            number.map_err(|error| super::mismatch::advise_on_range(error, instruction.op, operand))? as i32;
        Ok(())
    }

    /// What a register of a file holds when it is loaded with a constant.
    pub(super) fn constant_bits(&self, file: File, value: Value, origin: Origin) -> Outcome<u64> {
        let bytes = if file == File::Wide { 2 * WORD } else { WORD };
        match value {
            Value::Float(float) => self.float_bits(float, bytes, origin),
            _ => self.integer_bits(value, bytes, origin),
        }
    }

    pub(super) fn raw_words(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        rest.split(|token| token.kind == COMMA).try_for_each(|item| {
            self.check_room(head)?;
            let word = self.expression(head, item)?;
            self.expressions.keep(word);
            self.push_pending(head, Work::Word(word));
            Ok(())
        })
    }

    fn note(&mut self, origin: Origin, work: Work) {
        self.code.pending.push(Pending { slot: self.code.words.len() as u32, length: 1, origin, work });
    }

    fn push_pending(&mut self, head: Origin, work: Work) {
        self.locate(head);
        self.note(head, work);
        self.code.words.push(0);
    }

    fn push_sequence(&mut self, head: Origin, instructions: &[Instruction], profile: u8) {
        self.locate(head);
        if instructions.len() > 1 {
            self.note(head, Work::Sequence);
        }
        for &instruction in instructions {
            self.code.words.push(encode(Instruction { profile, ..instruction }));
        }
    }
}

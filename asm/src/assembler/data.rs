//! Sections other than the code: constant objects, and data.

use tagfree_isa::Register;
use tagfree_isa::layout::{ALIGNMENT, HEADER, WORD};

use super::expression::{Expression, Value};
use super::names::Definition;
use super::origins::Origin;
use super::token::{COMMA, Kind, TEXT, Token};
use super::{Assembler, Outcome};
use crate::elf;
use crate::module::{
    self, CODE, CONSTANTS, ConstantObject, MAX_SECTIONS, RelocationKind, Section, loaded_range, too_large,
};
use crate::syntax::literal::{self, BadLiteral, Float};
use crate::syntax::{Lexeme, Name, Shape};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Datum {
    /// Of this many bytes.
    Integer(u32),
    Single,
    Double,
    Pointer,
}

impl Datum {
    fn bytes(self) -> u32 {
        match self {
            Self::Integer(bytes) => bytes,
            Self::Single | Self::Pointer => WORD,
            Self::Double => 2 * WORD,
        }
    }
}

/// A datum that has its room in a section, and needs its value.
struct Slot {
    section: usize,
    offset: u32,
    datum: Datum,
    value: Expression,
}

struct OpenObject {
    origin: Origin,
    start: u32,
    pointers_end: u32,
}

#[derive(Default)]
pub struct Data {
    /// Those that have been closed.
    pub objects: Vec<ConstantObject>,
    open: Option<OpenObject>,
    pending: Vec<Slot>,
    unloaded_bytes: u64,
}

impl Assembler<'_> {
    pub(super) fn switch_to(&mut self, section: usize, rest: &[Token]) -> Outcome {
        self.section = section;
        self.expect_end(rest)
    }

    pub(super) fn named_section(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        let token = self.single(head, rest, "a name")?;
        let name = self.name(token)?;
        let name = &*self.names[name].text;
        if elf::is_reserved(name) {
            let error = self.error(token.origin, format!("the section `{name}` is the assembler's own"));
            return Err(error.help("instructions follow `.code`, and constant objects follow `.const`"));
        }
        let known = self.module.section_named(name);
        // The line table is yet to come.
        if known.is_none() && self.module.sections.len() + 1 == MAX_SECTIONS {
            return Err(self.fatal(token.origin, format!("a file has at most {MAX_SECTIONS} sections")));
        }
        self.section = known.unwrap_or_else(|| {
            self.module.sections.push(Section::new(name));
            self.module.sections.len() - 1
        });
        Ok(())
    }

    /// Adds zeros to the current section, and gives their offset.
    fn grow(&mut self, head: Origin, bytes: u64) -> Outcome<u32> {
        let offset = self.module.sections[self.section].size();
        let used = if self.section == CONSTANTS {
            u64::from(offset) + bytes
        } else {
            self.data.unloaded_bytes += bytes;
            self.data.unloaded_bytes
        };
        if used > loaded_range(self.section).len() as u64 {
            return Err(self.fatal(head, too_large(self.section)));
        }
        self.module.sections[self.section].bytes.resize(offset as usize + bytes as usize, 0);
        Ok(offset)
    }

    fn require_data(&self, head: Origin) -> Outcome {
        let advice = match (self.section, &self.data.open) {
            (CODE, _) => "put it in an object after `.const`; `.inst` makes a raw instruction word",
            (CONSTANTS, None) => "put it between `.object` and `.endobject`",
            _ => return Ok(()),
        };
        Err(self.error(head, format!("`{}` is outside any object", self.origins.text(head))).label(advice))
    }

    pub(super) fn open_object(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        if self.section != CONSTANTS {
            self.section = CONSTANTS;
            self.errors
                .push(self.needs(head, "`.const` before it").help("`.code` goes back to instructions"));
        }
        let earlier = self.check_no_open_object();
        self.report(earlier);
        let start = self.grow(head, HEADER.into())?;
        self.data.open = Some(OpenObject { origin: head, start, pointers_end: start + HEADER });
        self.expect_end(rest)
    }

    pub(super) fn close_object(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        let Some(OpenObject { start, pointers_end, .. }) = self.data.open.take() else {
            return Err(self.needs(head, "an `.object` before it"));
        };
        let section = &mut self.module.sections[CONSTANTS];
        let object = ConstantObject {
            start,
            pointers: start + HEADER..pointers_end,
            data: pointers_end..section.size(),
        };
        section.set_word(start, object.pointers.len() as u32);
        section.set_word(start + WORD, object.data.len() as u32);
        section.bytes.resize(object.data.end.next_multiple_of(ALIGNMENT) as usize, 0);
        self.data.objects.push(object);
        self.expect_end(rest)
    }

    pub(super) fn check_no_open_object(&mut self) -> Outcome {
        let Some(OpenObject { origin, .. }) = self.data.open else { return Ok(()) };
        self.close_object(origin, &[])?;
        Err(self.error(origin, "this `.object` has no `.endobject`"))
    }

    pub(super) fn string_object(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        if self.data.open.is_some() && self.section == CONSTANTS {
            let error = self.error(head, "`.string` makes a whole object, but another is still open");
            return Err(error.label("inside an object, use `.ascii`"));
        }
        let section = self.section;
        self.open_object(head, &[])?;
        let text = self.text(head, rest, literal::utf8, 1);
        self.section = section;
        self.close_object(head, &[]).and(text)
    }

    /// Strings, and between them numbers of `unit` bytes.
    pub(super) fn text(
        &mut self,
        head: Origin,
        rest: &[Token],
        encode: fn(&str) -> Result<Vec<u8>, BadLiteral>,
        unit: u32,
    ) -> Outcome {
        self.require_data(head)?;
        rest.split(|token| token.kind == COMMA).try_for_each(|item| {
            let [string @ Token { kind: TEXT, .. }] = *item else {
                return self.value(head, item, Datum::Integer(unit));
            };
            let bytes = self.string(string, encode)?;
            self.append_data(head, &bytes)
        })
    }

    /// The words that set up the queries between `.rpa` and `.endrpa`.
    pub(super) fn queries(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        let block = self.raw_block(head, ".endrpa")?;
        self.expect_end(rest)?;
        self.require_data(head)?;
        match tagfree_rpa_asm::compile_part(self.origins.source(head), block) {
            Ok(queries) => {
                let bytes: Vec<_> = queries.words().into_iter().flat_map(u32::to_le_bytes).collect();
                self.append_data(head, &bytes)?;
            }
            Err(errors) => self.errors.extend(errors),
        }
        Ok(())
    }

    fn append_data(&mut self, head: Origin, bytes: &[u8]) -> Outcome {
        let offset = self.grow(head, bytes.len() as u64)?;
        self.module.sections[self.section].bytes[offset as usize..].copy_from_slice(bytes);
        Ok(())
    }

    pub(super) fn zeros(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        self.require_data(head)?;
        let count = self.expression(head, rest)?;
        let count = self.integer_now_within(count, 0..=u32::MAX.into())?;
        self.grow(head, count as u64).map(drop)
    }

    pub(super) fn values(&mut self, head: Origin, rest: &[Token], datum: Datum) -> Outcome {
        self.require_data(head)?;
        let items = rest.split(|token| token.kind == COMMA);
        if datum == Datum::Pointer {
            let size = self.module.sections[CONSTANTS].size();
            match self.data.open.as_mut().filter(|_| self.section == CONSTANTS) {
                Some(open) if open.pointers_end == size => {}
                Some(_) => return Err(self.error(head, "an object's pointers come before its data")),
                None => {
                    return Err(self.error(head, "only a constant object has pointers").label("use `.word`"));
                }
            }
        }
        for item in items {
            let outcome = self.value(head, item, datum);
            self.report(outcome);
        }
        if let Some(open) = self.data.open.as_mut().filter(|_| datum == Datum::Pointer) {
            open.pointers_end = self.module.sections[CONSTANTS].size();
        }
        Ok(())
    }

    fn value(&mut self, head: Origin, item: &[Token], datum: Datum) -> Outcome {
        let (operand, special) = (self.operand(head, item)?, self.special_float(item));
        let (section, offset) = (self.section, self.grow(head, datum.bytes().into())?);
        if datum == Datum::Pointer && matches!(operand.shape, Shape::Register(Register::NULL)) {
            return Ok(());
        }
        let slot = Slot { section, offset, datum, value: self.as_expression(&operand)? };
        match (datum, special, self.evaluate(slot.value)) {
            (Datum::Single | Datum::Double, Some(float), _) => self.store(&slot, Value::Float(float)),
            (_, _, Ok(value @ (Value::Integer(_) | Value::Float(_)))) => self.store(&slot, value),
            _ => {
                self.expressions.keep(slot.value);
                self.data.pending.push(slot);
                Ok(())
            }
        }
    }

    /// The value of `inf`, `-inf` or `nan`, unless the source has its own meaning for the word.
    fn special_float(&self, item: &[Token]) -> Option<Float> {
        let (sign, Kind::Name(name)) = (match item {
            [word] => ("", word.kind),
            [Token { kind: Kind::Mark(Lexeme::Minus), .. }, word] => ("-", word.kind),
            _ => return None,
        }) else {
            return None;
        };
        let word = &self.names[name].text;
        let is_special = ["inf", "infinity", "nan"].iter().any(|special| special.eq_ignore_ascii_case(word));
        let text = (is_special && !self.names.is_defined(name)).then(|| format!("{sign}{word}"))?;
        Some(Float { double: text.parse().ok()?, single: text.parse().ok()? })
    }

    pub(super) fn emit_data(&mut self) {
        for slot in std::mem::take(&mut self.data.pending) {
            let outcome = self.final_value(slot.value).and_then(|value| self.store(&slot, value));
            self.report(outcome);
        }
    }

    fn store(&mut self, slot: &Slot, value: Value) -> Outcome {
        let (origin, bytes, at) = (slot.value.origin, slot.datum.bytes(), (slot.section, slot.offset));
        let bits = match (slot.datum, value) {
            (Datum::Pointer, Value::Integer(0)) => 0,
            (Datum::Pointer, Value::Address(name, addend)) => {
                self.check_constant_object(name, addend, origin)?;
                return self.relocate(at, RelocationKind::Pointer, (name, addend), origin);
            }
            (Datum::Pointer, _) => {
                return Err(self.error(origin, "a pointer must be `null` or the label of a constant object"));
            }
            (Datum::Integer(WORD..), Value::Address(name, addend)) => {
                return self.relocate(at, RelocationKind::Word, (name, addend), origin);
            }
            (Datum::Integer(_), Value::Address(..)) if self.origins.text(origin).starts_with('"') => {
                return Err(self
                    .error(origin, "expected a number")
                    .label("a string goes in `.ascii` or `.utf16`"));
            }
            (Datum::Integer(_), _) => self.integer_bits(value, bytes, origin)?,
            (_, Value::Float(float)) => self.float_bits(float, bytes, origin)?,
            (_, _) => {
                let number = self.integer(value, origin)?;
                self.float_bits(Float { double: number as f64, single: number as f32 }, bytes, origin)?
            }
        };
        let room = &mut self.module.sections[slot.section].bytes[slot.offset as usize..][..bytes as usize];
        room.copy_from_slice(&bits.to_le_bytes()[..bytes as usize]);
        Ok(())
    }

    /// Fails if an address is in this file and no constant object starts there. The linker checks others.
    pub(super) fn check_constant_object(&self, name: Name, addend: i128, origin: Origin) -> Outcome {
        let Definition::Label { section, offset } = self.names[name].definition else { return Ok(()) };
        let offset =
            u32::try_from(addend.saturating_add(offset.into())).ok().filter(|_| section == CONSTANTS);
        if offset.is_some_and(|offset| module::object_at(&self.data.objects, offset).is_some()) {
            return Ok(());
        }
        let error = self.error(origin, format!("`{}` is not a constant object", self.origins.text(origin)));
        Err(error.label("a pointer needs the label of an `.object` or a `.string`"))
    }
}

//! From source to a microprogram: first the names are defined, then the words are built.

use std::io::Read;
use std::path::Path;

use tagfree_source::{Diagnostic, Diagnostics, Source, Span};

use crate::names::Names;
use crate::program::BARRIER_LABEL;
use crate::syntax::{self, Field, Jump, Line, Statement, Term};
use crate::{
    Action, Addressing, Compute, Condition, Control, MicroAddress, MicroInstruction, Microprogram, Operand,
    Operation, Place, ProgramError, Register, Transfer, image,
};

/// No source that fits the control store is near this size, however well it is commented.
const MAX_SOURCE_BYTES: usize = 1 << 20;

/// Reads a microprogram from a file that holds either source or an image.
pub fn load(path: impl AsRef<Path>) -> Result<Microprogram, Diagnostics> {
    let name = path.as_ref().display().to_string();
    let unusable = |cause: &dyn std::fmt::Display| Diagnostic::new(format!("cannot read {name}: {cause}"));
    let mut bytes = Vec::new();
    let read = |file: std::fs::File| file.take(MAX_SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes);
    std::fs::File::open(path).and_then(read).map_err(|cause| unusable(&cause))?;
    if bytes.starts_with(image::MAGIC) {
        return Microprogram::from_image(&bytes).map_err(|cause| unusable(&cause).into());
    }
    if bytes.len() > MAX_SOURCE_BYTES {
        return Err(unusable(&"it is larger than 1 MB, which is too large for microcode").into());
    }
    assemble(&Source::from_bytes(name, bytes)?)
}

/// Assembles a microprogram, or gives all its errors.
pub fn assemble(source: &Source) -> Result<Microprogram, Diagnostics> {
    let mut errors = Diagnostics::new();
    let lines = syntax::parse(source, &mut errors);
    // A line that did not parse may have been a micro-instruction, and then no label is left over.
    let all_parsed = errors.is_empty();
    let mut assembler = Assembler::new(source);
    for line in &lines {
        errors.extend(assembler.define(line));
    }
    let mut words = Vec::new();
    for line in &lines {
        if let Some(Statement::Word { fields, .. }) = &line.statement {
            words.push(assembler.word(fields, &mut errors));
        }
    }
    if all_parsed {
        errors.extend(assembler.left_over_label());
    }
    errors.into_result(())?;
    Ok(assembler.finish(words)?)
}

struct Assembler<'a> {
    source: &'a Source,
    operands: Names<'a, Operand>,
    labels: Names<'a, MicroAddress>,
    register_names: Vec<Span>,
    label_names: Vec<(MicroAddress, Span)>,
    /// Where each word is written.
    spans: Vec<Span>,
}

impl<'a> Assembler<'a> {
    fn new(source: &'a Source) -> Self {
        Self {
            source,
            operands: Names::operands(source),
            labels: Names::labels(source),
            register_names: Vec::new(),
            label_names: Vec::new(),
            spans: Vec::new(),
        }
    }

    fn define(&mut self, line: &Line) -> Vec<Diagnostic> {
        let mut errors = Vec::new();
        if let Some(name) = &line.label {
            let address = self.spans.len().min(Microprogram::MAX_WORDS) as MicroAddress;
            errors.extend(self.labels.define(name, address).err());
            self.label_names.push((address, name.clone()));
        }
        match &line.statement {
            Some(Statement::Registers(names)) => {
                errors.extend(names.iter().filter_map(|name| self.define_register(name).err()));
            }
            Some(Statement::Equate { name, first, rest }) => {
                let value = self.evaluate(first, rest);
                let meaning = Operand::Constant(*value.as_ref().unwrap_or(&0));
                errors.extend(value.err().into_iter().chain(self.operands.define(name, meaning).err()));
            }
            Some(Statement::Word { span, .. }) => self.spans.push(span.clone()),
            None => {}
        }
        errors
    }

    fn define_register(&mut self, name: &Span) -> Result<(), Diagnostic> {
        let number = self.register_names.len();
        self.operands.define(name, Operand::Register(Register::new(number)))?;
        self.register_names.push(name.clone());
        if number == Register::GENERAL {
            let message = format!("there are only {} general registers", Register::GENERAL);
            return Err(self.source.error(name.clone(), message).label("this is one too many"));
        }
        Ok(())
    }

    fn evaluate(&self, first: &Term, rest: &[(Operation, Term)]) -> Result<u32, Diagnostic> {
        let step = |value, (operation, term): &(Operation, Term)| {
            self.operands.constant(term).map(|right| operation.apply(value, right))
        };
        rest.iter().try_fold(self.operands.constant(first)?, step)
    }

    fn word(&self, fields: &[(Span, Field)], errors: &mut Diagnostics) -> MicroInstruction {
        let mut word = MicroInstruction::default();
        for ((_, earlier), (span, later)) in fields.iter().zip(fields.iter().skip(1)) {
            let ((earlier_rank, earlier), (later_rank, later)) = (unit(earlier), unit(later));
            let error = |message| self.source.error(span.clone(), message);
            if earlier_rank == later_rank {
                let message = format!("a micro-instruction has room for only one {later}");
                errors.push(error(message).label("move this to a line of its own"));
            } else if earlier_rank > later_rank {
                let message = format!("the {later} acts before the {earlier}");
                errors.push(error(message).label("write it first, or move it to the next line"));
            }
        }
        errors.extend(fields.iter().filter_map(|(_, field)| self.fill(&mut word, field).err()));
        word
    }

    fn fill(&self, word: &mut MicroInstruction, field: &Field) -> Result<(), Diagnostic> {
        let names = &self.operands;
        match field {
            Field::Load { place, locked: false } => word.transfer = Some(Transfer::Load(self.place(place)?)),
            Field::Load { place, .. } => word.transfer = Some(Transfer::LockedLoad(self.place(place)?)),
            Field::Store(place) => word.transfer = Some(Transfer::Store(self.place(place)?)),
            Field::ReadRoot { value, index } => {
                let (value, index) = (names.register(value)?, names.register(index)?);
                word.transfer = Some(Transfer::ReadRoot { value, index });
            }
            Field::WriteRoot { value, index } => {
                let (index, value) = (names.register(index)?, names.register(value)?);
                word.transfer = Some(Transfer::WriteRoot { value, index });
            }
            Field::Compute { target, left, right } => {
                let target = names.register(target)?;
                let left = match left {
                    Some((left, operation)) => Some((names.left_input(left)?, *operation)),
                    None => None,
                };
                word.compute = Some(Compute { target, left, right: names.operand(right)? });
            }
            Field::Unlock => word.unlock = true,
            Field::Release => word.release = true,
            Field::Control { condition, jump } => {
                let condition = match condition {
                    Some((left, test, right)) => Some(Condition {
                        left: names.left_input(left)?,
                        test: *test,
                        right: names.operand(right)?,
                    }),
                    None => None,
                };
                let action = match jump {
                    Jump::Goto(label) => Action::Goto(self.labels.find(label)?),
                    Jump::Call(label) => Action::Call(self.labels.find(label)?),
                    Jump::Plain(action) => *action,
                };
                word.control = Some(Control { condition, action });
            }
        }
        Ok(())
    }

    fn place(&self, place: &syntax::Place) -> Result<Place, Diagnostic> {
        let syntax::Place { values: (first, second), address: (base, addressing) } = place;
        Ok(Place {
            first: self.operands.register(first)?,
            second: second.as_ref().map(|second| self.operands.register(second)).transpose()?,
            base: self.operands.register(base)?,
            addressing: match addressing {
                syntax::Addressing::Plain => Addressing::Offset(0),
                syntax::Addressing::Plus(term) => self.offset(term, 1)?,
                syntax::Addressing::Minus(term) => self.offset(term, -1)?,
                syntax::Addressing::Advance => Addressing::Advance,
            },
        })
    }

    fn offset(&self, term: &Term, sign: i64) -> Result<Addressing, Diagnostic> {
        let bytes = sign * i64::from(self.operands.constant(term)?.cast_signed());
        i8::try_from(bytes).ok().filter(|bytes| bytes % 4 == 0).map(Addressing::Offset).ok_or_else(|| {
            let error = self.source.error(term.word.clone(), format!("the offset {bytes} does not fit"));
            error.label("it must be a multiple of 4 from -128 to 124")
        })
    }

    fn left_over_label(&self) -> Option<Diagnostic> {
        let (_, name) = self.label_names.last().filter(|(at, _)| usize::from(*at) == self.spans.len())?;
        Some(self.source.error(name.clone(), "no micro-instruction follows this label"))
    }

    fn finish(self, words: Vec<MicroInstruction>) -> Result<Microprogram, Diagnostic> {
        let mut program = Microprogram::new(words, self.labels.get(BARRIER_LABEL)).map_err(|cause| {
            let at = |address: usize| self.source.error(self.spans[address].clone(), cause.to_string());
            match cause {
                ProgramError::TooLong => at(Microprogram::MAX_WORDS).label("this is one too many"),
                ProgramError::RunsOff => {
                    at(self.spans.len() - 1).label("end with `halt`, `goto` or `return`")
                }
                ProgramError::NoHandler(address) => {
                    at(address.into()).help(format!("write one after the label `{BARRIER_LABEL}`"))
                }
                _ => Diagnostic::new(format!("{}: {cause}", self.source.name())),
            }
        })?;
        let text = |span: &Span| self.source.text()[span.clone()].to_owned();
        program.labels = self.label_names.iter().map(|(address, name)| (*address, text(name))).collect();
        program.registers = self.register_names.iter().map(text).collect();
        Ok(program)
    }
}

/// When in the cycle a field acts, and what a message calls it.
fn unit(field: &Field) -> (u8, &'static str) {
    match field {
        Field::Load { .. } | Field::Store(_) | Field::ReadRoot { .. } | Field::WriteRoot { .. } => {
            (0, "transfer")
        }
        Field::Compute { .. } => (1, "ALU operation"),
        Field::Unlock => (2, "`unlock`"),
        Field::Release => (3, "`release`"),
        Field::Control { .. } => (4, "branch"),
    }
}

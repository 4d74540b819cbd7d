//! What the names in a source stand for. Case does not matter in any of them.

use std::collections::HashMap;

use tagfree_isa::layout;
use tagfree_source::{Diagnostic, IntegerError, SearchLimit, Source, Span, parse_integer};

use crate::syntax::{Prefix, Term};
use crate::{MicroAddress, Operand, Register};

/// The object layout, which every microprogram needs.
const LAYOUT: [(&str, u32); 7] = [
    ("WORD", layout::WORD),
    ("HEADER", layout::HEADER),
    ("ALIGNMENT", layout::ALIGNMENT),
    ("GREY", layout::GREY),
    ("SEALED", layout::SEALED),
    ("STATIC_BASE", layout::STATIC_BASE),
    ("STATIC_PREFIX", layout::STATIC_PREFIX),
];

struct Definition<'a, T> {
    spelling: &'a str,
    /// A built-in name has none.
    place: Option<Span>,
    meaning: T,
}

/// One space of names.
pub(crate) struct Names<'a, T> {
    source: &'a Source,
    /// What a message calls one of them.
    kind: &'static str,
    definitions: HashMap<String, Definition<'a, T>>,
    searches: SearchLimit,
}

impl<'a, T: Copy> Names<'a, T> {
    pub fn define(&mut self, name: &Span, meaning: T) -> Result<(), Diagnostic> {
        let spelling = &self.source.text()[name.clone()];
        let error = |what| self.source.error(name.clone(), format!("`{spelling}` is {what}"));
        match self.definitions.get(&spelling.to_ascii_lowercase()).map(|earlier| earlier.place.clone()) {
            Some(Some(earlier)) => Err(error("defined twice").also(self.source, earlier, "first here")),
            Some(None) => Err(error("built in").label("choose another name")),
            None => {
                self.insert(Definition { spelling, place: Some(name.clone()), meaning });
                Ok(())
            }
        }
    }

    pub fn get(&self, name: &str) -> Option<T> {
        self.definitions.get(&name.to_ascii_lowercase()).map(|definition| definition.meaning)
    }

    pub fn find(&self, name: &Span) -> Result<T, Diagnostic> {
        let word = &self.source.text()[name.clone()];
        self.get(word).ok_or_else(|| {
            let error = self.source.error(name.clone(), format!("unknown {} `{word}`", self.kind));
            let names = self.definitions.values().map(|definition| definition.spelling);
            error.suggest(word, self.searches.candidates(names))
        })
    }

    fn insert(&mut self, definition: Definition<'a, T>) {
        self.definitions.insert(definition.spelling.to_ascii_lowercase(), definition);
    }
}

impl<'a> Names<'a, MicroAddress> {
    pub fn labels(source: &'a Source) -> Self {
        Self { source, kind: "label", definitions: HashMap::new(), searches: SearchLimit::default() }
    }
}

impl<'a> Names<'a, Operand> {
    /// The wired registers and the layout's constants.
    pub fn operands(source: &'a Source) -> Self {
        let mut names = Self {
            source,
            kind: "register or constant",
            definitions: HashMap::new(),
            searches: SearchLimit::default(),
        };
        let wired = (Register::GENERAL..).map(|number| Operand::Register(Register::new(number)));
        let layout = LAYOUT.map(|(name, value)| (name, Operand::Constant(value)));
        for (spelling, meaning) in Register::WIRED_NAMES.into_iter().zip(wired).chain(layout) {
            names.insert(Definition { spelling, place: None, meaning });
        }
        names
    }

    pub fn operand(&self, term: &Term) -> Result<Operand, Diagnostic> {
        match term.prefix {
            None => self.word(&term.word),
            Some(_) => self.constant(term).map(Operand::Constant),
        }
    }

    pub fn constant(&self, term: &Term) -> Result<u32, Diagnostic> {
        let Operand::Constant(value) = self.word(&term.word)? else {
            return Err(self.error(&term.word, "is a register, but only a constant can stand here"));
        };
        match term.prefix {
            None => Ok(value),
            Some(Prefix::Complement) => Ok(!value),
            Some(Prefix::Negate) if value <= i32::MIN.unsigned_abs() => Ok(value.wrapping_neg()),
            Some(Prefix::Negate) => Err(self.error(&term.word, "does not fit in 32 bits when negated")),
        }
    }

    pub fn register(&self, name: &Span) -> Result<Register, Diagnostic> {
        self.only_register(self.word(name)?, name)
    }

    /// The left-hand input of the ALU or the comparator, which has no path from the constant field.
    pub fn left_input(&self, term: &Term) -> Result<Register, Diagnostic> {
        self.only_register(self.operand(term)?, &term.word)
    }

    fn only_register(&self, operand: Operand, place: &Span) -> Result<Register, Diagnostic> {
        match operand {
            Operand::Register(register) => Ok(register),
            Operand::Constant(_) => {
                Err(self.error(place, "is a constant, but only a register can stand here"))
            }
        }
    }

    fn word(&self, word: &Span) -> Result<Operand, Diagnostic> {
        let text = &self.source.text()[word.clone()];
        if !text.starts_with(|first: char| first.is_ascii_digit()) {
            return self.find(word).map_err(|error| error.help("declare it with `.register` or `.equ`"));
        }
        let value = parse_integer(text).and_then(|value| value.try_into().or(Err(IntegerError::TooLarge)));
        value.map(Operand::Constant).map_err(|cause| match cause {
            IntegerError::TooLarge => self.error(word, "does not fit in 32 bits"),
            _ => self.error(word, "is not a number"),
        })
    }

    fn error(&self, word: &Span, complaint: &str) -> Diagnostic {
        self.source.error(word.clone(), format!("`{}` {complaint}", &self.source.text()[word.clone()]))
    }
}

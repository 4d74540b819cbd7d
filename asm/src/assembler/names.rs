//! The table of names. A word is hashed once, where it is read, and is an index from then on.

use std::ops::{Index, IndexMut};
use std::sync::Arc;

use rustc_hash::FxHashMap;
use tagfree_isa::Register;

use super::expression::{Expression, Value};
use super::origins::Origin;
use super::statement::Keyword;
use crate::syntax::Name;

/// Names that start with this stay out of the symbol table.
const HIDDEN_PREFIX: &str = ".L";

#[derive(Clone, Copy, Debug)]
pub enum Definition {
    Undefined,
    /// Until the code is laid out, the offset of a label in it counts slots.
    Label {
        section: usize,
        offset: u32,
    },
    Value(Value),
    /// An `.equ` that needs something that comes later.
    Deferred(Expression),
    /// A deferred value that is being worked out.
    Evaluating,
    Register(Register),
}

pub struct Entry {
    pub text: Arc<str>,
    pub definition: Definition,
    /// Where it was defined.
    pub origin: Origin,
    /// What the name means from here on. Each `.set` makes a new entry, so earlier uses keep their value.
    pub current: Name,
    /// Whether `.set` or `.alias` defined it.
    pub variable: bool,
    pub hidden: bool,
    /// What it means at the start of a statement, once it has stood there.
    pub keyword: Option<Keyword>,
}

#[derive(Default)]
pub struct Names {
    entries: Vec<Entry>,
    by_text: FxHashMap<Arc<str>, Name>,
}

impl Names {
    pub fn intern(&mut self, text: &str) -> Name {
        if let Some(&name) = self.by_text.get(text) {
            return name;
        }
        let name = self.add(text.into(), text.starts_with(HIDDEN_PREFIX));
        self.by_text.insert(self[name].text.clone(), name);
        name
    }

    pub fn find(&self, text: &str) -> Option<Name> {
        self.by_text.get(text).copied()
    }

    /// A hidden name that no word of the source refers to. Its text is only for messages.
    pub fn fresh(&mut self, text: Arc<str>) -> Name {
        self.add(text, true)
    }

    fn add(&mut self, text: Arc<str>, hidden: bool) -> Name {
        let (current, definition, origin) =
            (Name(self.entries.len() as u32), Definition::Undefined, Origin::default());
        self.entries.push(Entry {
            text,
            definition,
            origin,
            current,
            variable: false,
            hidden,
            keyword: None,
        });
        current
    }

    pub fn all(&self) -> impl Iterator<Item = Name> + use<> {
        (0..self.entries.len() as u32).map(Name)
    }

    /// What a name means at this point of the source.
    pub fn meaning(&self, name: Name) -> Definition {
        self[self[name].current].definition
    }

    pub fn is_defined(&self, name: Name) -> bool {
        !matches!(self.meaning(name), Definition::Undefined)
    }

    /// The names that a misspelt one may stand for.
    pub fn defined(&self) -> impl Iterator<Item = &str> {
        self.by_text.iter().filter(|&(_, &name)| self.is_defined(name)).map(|(text, _)| &**text)
    }
}

impl Index<Name> for Names {
    type Output = Entry;

    fn index(&self, name: Name) -> &Entry {
        &self.entries[name.0 as usize]
    }
}

impl IndexMut<Name> for Names {
    fn index_mut(&mut self, name: Name) -> &mut Entry {
        &mut self.entries[name.0 as usize]
    }
}

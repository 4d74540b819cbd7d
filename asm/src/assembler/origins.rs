//! Where a token came from: its source, and the use of a macro that produced it, if any.

use std::sync::Arc;

use tagfree_source::{Diagnostic, Source, Span};

use crate::module::Site;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub source: u32,
    /// Which use of a macro, counted from 1; 0 outside macros.
    pub expansion: u32,
    pub start: u32,
    pub end: u32,
}

impl Place {
    pub fn span(self) -> Span {
        self.start as usize..self.end as usize
    }

    /// From here to the end of `last`, if the two were written together.
    pub fn through(self, last: Self) -> Self {
        let together =
            (self.source, self.expansion) == (last.source, last.expansion) && self.start < last.end;
        if together { Self { end: last.end, ..self } } else { self }
    }
}

#[derive(Default)]
pub struct Places {
    pub sources: Vec<Arc<Source>>,
    /// The built-in include, once it has been read.
    pub built_in: Option<u32>,
    /// For each use of a macro, the use outside all macros that led to it.
    expansions: Vec<Place>,
}

impl Places {
    pub fn add_source(&mut self, source: Source) -> u32 {
        self.sources.push(Arc::new(source));
        self.sources.len() as u32 - 1
    }

    pub fn add_expansion(&mut self, call: Place) -> u32 {
        self.expansions.push(self.outermost(call));
        self.expansions.len() as u32
    }

    pub fn source(&self, place: Place) -> &Arc<Source> {
        &self.sources[place.source as usize]
    }

    pub fn text(&self, place: Place) -> &str {
        &self.source(place).text()[place.span()]
    }

    /// The place itself, or in a macro the line that used the macro.
    pub fn outermost(&self, place: Place) -> Place {
        place.expansion.checked_sub(1).map_or(place, |expansion| self.expansions[expansion as usize])
    }

    pub fn site(&self, place: Place) -> Site {
        Site { source: self.source(place).clone(), span: place.span() }
    }

    pub fn error(&self, place: Place, message: String) -> Diagnostic {
        let call = self.outermost(place);
        if place.expansion == 0 {
            self.source(place).error(place.span(), message)
        } else if Some(place.source) == self.built_in {
            // The fault is in how the macro was used, and its text is not the user's to mend.
            self.source(call).error(call.span(), message)
        } else {
            self.also(self.source(place).error(place.span(), message), call, "in this use of a macro")
        }
    }

    pub fn also(&self, error: Diagnostic, place: Place, label: &str) -> Diagnostic {
        error.also(self.source(place), place.span(), label)
    }
}

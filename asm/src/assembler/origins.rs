//! Where a token came from: its source, and the use of a macro that produced it, if any.

use std::sync::Arc;

use tagfree_source::{Diagnostic, Source, Span};

use crate::module::Site;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Origin {
    pub source: u32,
    /// Which use of a macro, counted from 1; 0 outside macros.
    pub expansion: u32,
    pub start: u32,
    pub end: u32,
}

impl Origin {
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
pub struct Origins {
    pub sources: Vec<Arc<Source>>,
    /// The built-in include, once it has been read.
    pub built_in: Option<u32>,
    /// For each use of a macro, the use outside all macros that led to it.
    expansions: Vec<Origin>,
}

impl Origins {
    pub fn add_source(&mut self, source: Source) -> u32 {
        self.sources.push(Arc::new(source));
        self.sources.len() as u32 - 1
    }

    pub fn add_expansion(&mut self, call: Origin) -> u32 {
        self.expansions.push(self.outermost(call));
        self.expansions.len() as u32
    }

    pub fn source(&self, origin: Origin) -> &Arc<Source> {
        &self.sources[origin.source as usize]
    }

    pub fn text(&self, origin: Origin) -> &str {
        &self.source(origin).text()[origin.span()]
    }

    /// The origin itself, or in a macro the line that used the macro.
    pub fn outermost(&self, origin: Origin) -> Origin {
        origin.expansion.checked_sub(1).map_or(origin, |expansion| self.expansions[expansion as usize])
    }

    pub fn site(&self, origin: Origin) -> Site {
        Site { source: self.source(origin).clone(), span: origin.span() }
    }

    pub fn error(&self, origin: Origin, message: String) -> Diagnostic {
        let call = self.outermost(origin);
        if origin.expansion == 0 {
            self.source(origin).error(origin.span(), message)
        } else if Some(origin.source) == self.built_in {
            // The fault is in how the macro was used, and its text is not the user's to mend.
            self.source(call).error(call.span(), message)
        } else {
            self.also(self.source(origin).error(origin.span(), message), call, "in this use of a macro")
        }
    }

    pub fn also(&self, error: Diagnostic, origin: Origin, label: &str) -> Diagnostic {
        error.also(self.source(origin), origin.span(), label)
    }
}

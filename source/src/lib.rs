//! Source files, diagnostics and integer expressions, shared by everything in tagfree that reads text.
//!
//! A [`Source`] takes a file as an editor saved it and holds it in one form, so that a lexer has only to
//! know UTF-8, spaces, tabs and `\n`. A [`Diagnostic`] points into a source, and owns what it quotes.
//!
//! ```
//! use tagfree_source::{Diagnostics, Source};
//!
//! let source = Source::from_bytes("a.s", b"\xef\xbb\xbfnop\r\nrett")?;
//! assert_eq!(source.text(), "nop\nrett\n");
//!
//! let error = source.error(4..8, "unknown instruction `rett`").suggest("rett", ["nop", "ret"]);
//! let report = Diagnostics::from(error).to_string();
//! assert!(report.contains("a.s:2:1") && report.contains("did you mean `ret`?"));
//! # Ok::<(), Diagnostics>(())
//! ```

#![forbid(unsafe_code)]

mod decode;
mod diagnostic;
mod number;
mod source;
mod suggest;

pub use diagnostic::{Diagnostic, Diagnostics};
pub use number::{ArithmeticError, IntegerError, Operator, parse_integer};
pub use source::{Position, Source, Span};
#[doc(hidden)]
pub use suggest::SearchLimit;
pub use suggest::closest;

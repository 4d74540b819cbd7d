//! The formats of Heil and Smith's Relational Profiling Architecture.
//!
//! Every instruction belongs to a [`Group`]: its class and its profile bits. The group's [`Entry`] in the
//! profile control table says how often such an instruction makes a [`Record`], and of which [`Field`]s.
//! [`QueryInstruction`]s then test the record and send it to a pool of [`queue`]s in memory. The supervisor
//! sets all this up by writing each [`Pcr`].
//!
//! ```
//! use tagfree_isa::Class;
//! use tagfree_isa::rpa::{Entry, Field, Group, Pcr, Queries};
//!
//! let branches = Group::new(Class::Branch, 0);
//! let mut queries = Queries::default();
//! queries.entries.insert(branches, Entry::new(1024, &[Field::Pc, Field::Taken], 0));
//! assert_eq!(queries.settings().last(), Some(&(Pcr::Selection(branches), 0x03ff_0081)));
//! ```

mod control_table;
mod field;
mod pcr;
mod query;
pub mod queue;

pub use control_table::{Entry, Group};
pub use field::{Field, RECORD_WORDS, Record};
pub use pcr::{Pcr, Queries, VERSION};
pub use query::{Comparison, Part, QueryInstruction, Right, Side, Test, Value};

/// The `count` bits of a word that start at bit `from`.
const fn bits(word: u32, from: u32, count: u32) -> u32 {
    (word >> from) & (u32::MAX >> (u32::BITS - count))
}

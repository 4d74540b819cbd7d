//! Assembled queries in a form for people.

use tagfree_isa::rpa::{Pcr, Queries};

/// The profile control table and the query instructions, each with its encoding and its meaning.
pub fn listing(queries: &Queries) -> String {
    let mut lines = vec!["PCR    group       selection  query     QPC".to_owned()];
    for (&group, entry) in &queries.entries {
        let (number, [selection, query]) = (Pcr::Selection(group).number(), entry.encode());
        lines.push(format!(
            "{number:#05x}  {group:<10}  {selection:08x}   {query:08x}  {:>3}  {entry}",
            entry.start
        ));
    }
    lines.extend([String::new(), "PCR    QPC  instruction".to_owned()]);
    for (at, instruction) in (0..=u8::MAX).zip(&queries.instructions) {
        // An instruction belongs to the last query that starts at or before it.
        let entry =
            queries.entries.values().filter(|entry| entry.start <= at).max_by_key(|entry| entry.start);
        let (number, [low, high]) = (Pcr::InstructionLow(at).number(), instruction.encode());
        let meaning = instruction.describe(at.into(), entry);
        lines.push(format!("{number:#05x}  {at:>3}  {high:08x}_{low:08x}  {meaning}"));
    }
    lines.join("\n") + "\n"
}

//! Finding the word that was meant.

use std::cell::Cell;

/// Comparing costs the product of the lengths, and nobody types a longer word by hand.
const MAX_WORD: usize = 200;
/// Nobody reads the advice on more errors than this.
const MAX_SEARCHES: u32 = 50;

/// The candidate nearest to a misspelt word, if any is near: about one slip in three letters, ignoring case.
///
/// Ties go to the candidate that is first in alphabetical order, so the order given does not matter.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if word.len() > MAX_WORD {
        return None;
    }
    let (folded, slips) = (word.to_lowercase(), (word.chars().count() / 3).clamp(1, 4));
    candidates
        .into_iter()
        .filter(|&candidate| candidate != word && candidate.len().abs_diff(word.len()) <= slips)
        .map(|candidate| (strsim::osa_distance(&folded, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= slips && distance < word.len())
        .min()
        .map(|(_, candidate)| candidate)
}

/// Looking for what was meant reads every name of a source, so it is done for the first errors only. Otherwise
/// a source with many names and many mistakes would take the product of the two.
#[derive(Debug, Default)]
pub struct SearchLimit {
    searches: Cell<u32>,
}

impl SearchLimit {
    /// Counts a search, and gives whether it may be made.
    pub fn allows_another(&self) -> bool {
        self.searches.replace(self.searches.get().saturating_add(1)) < MAX_SEARCHES
    }

    /// The names to search among, or none once enough searches have been made.
    pub fn candidates<I: IntoIterator>(&self, names: I) -> impl Iterator<Item = I::Item> + use<I> {
        self.allows_another().then_some(names).into_iter().flatten()
    }
}

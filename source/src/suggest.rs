//! Finding the word that was meant.

/// Comparing costs the product of the lengths, and nobody types a longer word by hand.
const MAX_WORD: usize = 200;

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

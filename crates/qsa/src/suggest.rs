//! Finds what a mistyped argument was meant to be.

/// `; did you mean ..?` for the nearest candidate, or nothing if none is near. A dotted candidate
/// is also compared by its last part.
pub(crate) fn did_you_mean(given: &str, candidates: impl Iterator<Item = String>) -> String {
    let distance = |name: &str| strsim::damerau_levenshtein(name, given);
    let scored = candidates.map(|candidate| {
        let last_part = candidate.rsplit('.').next().unwrap_or_default();
        (distance(&candidate).min(distance(last_part)), candidate)
    });
    let near = scored.min().filter(|&(distance, _)| distance <= given.len().div_ceil(3));
    near.map(|(_, near)| format!("; did you mean `{near}`?")).unwrap_or_default()
}

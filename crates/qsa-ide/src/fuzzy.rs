//! How well a name fits what the user has typed.

/// Better fits are less.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fit {
    Exact,
    Prefix,
    PrefixInAnotherCase,
    /// The letters are there in order, as `ate` in `ApplyToEach`.
    Scattered,
}

pub(crate) fn fit(typed: &str, name: &str) -> Option<Fit> {
    let mut letters = name.chars();
    if name == typed {
        Some(Fit::Exact)
    } else if name.starts_with(typed) {
        Some(Fit::Prefix)
    } else if name.get(..typed.len()).is_some_and(|start| start.eq_ignore_ascii_case(typed)) {
        Some(Fit::PrefixInAnotherCase)
    } else {
        (typed.chars().all(|wanted| letters.any(|letter| letter.eq_ignore_ascii_case(&wanted))))
            .then_some(Fit::Scattered)
    }
}

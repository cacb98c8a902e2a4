//! The ways to declare the specializations of an operation, and what follows from each.
//!
//! This restates the language's rules, so that the checks do not rely on the code under test.

use Way::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Way {
    Unsupported,
    Implied,
    Directive(&'static str),
    Written,
}

const AUTO: Way = Directive("auto");
const SELF: Way = Directive("self");
const INVERT: Way = Directive("invert");
const DISTRIBUTE: Way = Directive("distribute");

#[derive(Clone, Copy)]
pub(super) struct Directives {
    pub(super) adjoint: Way,
    pub(super) controlled: Way,
    pub(super) both: Way,
}

impl Directives {
    pub(super) const IMPLIED: Directives =
        Directives { adjoint: Implied, controlled: Implied, both: Implied };

    pub(super) fn all() -> Vec<Directives> {
        let mut all = Vec::new();
        for adjoint in [Unsupported, Implied, AUTO, SELF, INVERT, Written] {
            for controlled in [Unsupported, Implied, AUTO, DISTRIBUTE, Written] {
                let ways: &[Way] = match (adjoint, controlled) {
                    (Unsupported, Unsupported) => &[],
                    (Unsupported, _) | (_, Unsupported) => &[Unsupported],
                    _ => &[Implied, AUTO, SELF, INVERT, DISTRIBUTE, Written],
                };
                all.extend(ways.iter().map(|&both| Directives { adjoint, controlled, both }));
            }
        }
        all
    }

    pub(super) fn functors(self) -> &'static str {
        match (self.adjoint, self.controlled) {
            (Unsupported, _) => "Ctl",
            (_, Unsupported) => "Adj",
            _ => "Adj + Ctl",
        }
    }

    pub(super) fn adjoint_inverts_body(self) -> bool {
        [Implied, AUTO, INVERT].contains(&self.adjoint)
    }

    pub(super) fn controlled_distributes_body(self) -> bool {
        [Implied, AUTO, DISTRIBUTE].contains(&self.controlled)
    }

    /// Whether `controlled adjoint` undoes `controlled`.
    pub(super) fn both_inverts_controlled(self) -> bool {
        match self.both {
            Implied | AUTO => self.adjoint_inverts_body(),
            DISTRIBUTE => self.adjoint_inverts_body() && self.controlled_distributes_body(),
            way => way == INVERT,
        }
    }

    pub(super) fn body_is_inverted(self) -> bool {
        self.adjoint_inverts_body()
            || self.controlled_distributes_body() && self.both_inverts_controlled()
    }
}

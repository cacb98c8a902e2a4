//! Numbers and strings.

use text_size::{TextRange, TextSize};

use super::{Validator, head};
use crate::SyntaxKind::*;
use crate::rules::{Form, Rule};
use crate::{ErrorKind, Node};

/// The value of an `Int` literal, if it has one. 2^63 wraps, so that the least `Int` can be written.
pub fn int_value(text: &str) -> Option<i64> {
    let (radix, digits) = split_radix(text);
    let magnitude =
        digits.chars().filter(|&digit| digit != '_').try_fold(0_u64, |value, digit| {
            value.checked_mul(radix.into())?.checked_add(digit.to_digit(radix)?.into())
        })?;
    (magnitude <= 1 << 63).then_some(magnitude.cast_signed())
}

/// The value of a `Double` literal, or of an imaginary one without its `i`.
pub fn double_value(text: &str) -> Option<f64> {
    text.parse().or_else(|_| text.replace(['_', 'i'], "").parse()).ok()
}

/// The base of a whole number, and its text without the prefix that says so.
pub fn split_radix(text: &str) -> (u32, &str) {
    match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &text[2..]),
        [b'0', b'o' | b'O', ..] => (8, &text[2..]),
        [b'0', b'b' | b'B', ..] => (2, &text[2..]),
        _ => (10, text),
    }
}

impl Validator<'_> {
    pub(super) fn literal(&mut self, node: Node<'_>) {
        let Some(token) = node.first_child() else { return };
        let text = token.text();
        let range = token.range();
        match token.kind() {
            QuotedString => return self.escapes(token),
            IntNumber if int_value(text).is_none() => {
                let error =
                    self.error(ErrorKind::Literal, range, "this number does not fit in an `Int`");
                error.help =
                    Some("an `Int` has 64 bits; the suffix `L` makes a `BigInt`".to_owned());
            }
            IntNumber => {}
            BigIntNumber => {
                if let Some(digits) = text.strip_suffix('l') {
                    self.form_replaced(Form::LowerCaseBigInt, range, &format!("{digits}L"));
                }
                if matches!(split_radix(text).0, 2 | 8) {
                    self.form(Form::BinaryOrOctalBigInt, range);
                }
            }
            DoubleNumber | ImaginaryNumber => self.double(token),
            _ => return,
        }
        if !self.accepts(Form::DigitSeparator) && text.contains('_') {
            self.form_replaced(Form::DigitSeparator, range, &text.replace('_', ""));
        }
    }

    fn double(&mut self, token: Node<'_>) {
        let text = token.text();
        let range = token.range();
        if token.kind() == ImaginaryNumber {
            self.form(Form::Imaginary, range);
        }
        if text.starts_with('.') {
            self.form_replaced(Form::LeadingPoint, range, &format!("0{text}"));
        }
        match double_value(text) {
            Some(value) if value.is_finite() => {}
            Some(_) => _ = self.form(Form::InfiniteDouble, range),
            None => {
                _ = self.error(
                    ErrorKind::Literal,
                    range,
                    "the exponent of this number has no digits",
                )
            }
        }
    }

    pub(super) fn interpolation(&mut self, node: Node<'_>) {
        node.children()
            .filter(|child| child.kind().is_token())
            .for_each(|piece| self.escapes(piece));
        if !self.accepts(Form::NestedInterpolation)
            && node.ancestors().skip(1).any(|outer| outer.kind() == Interpolation)
        {
            self.form(Form::NestedInterpolation, head(node));
        }
    }

    fn escapes(&mut self, token: Node<'_>) {
        if !self.dialect.follows(Rule::ChecksEscapes) || !token.text().contains('\\') {
            return;
        }
        let mut chars = token.text().char_indices();
        while let Some((at, _)) = chars.find(|&(_, c)| c == '\\') {
            match chars.next() {
                None | Some((_, '\\' | '"' | 'n' | 'r' | 't')) => {}
                Some((_, '{' | '}')) if token.kind() != QuotedString => {}
                Some((_, other)) => {
                    let start = token.range().start() + TextSize::new(at as u32);
                    let range = TextRange::at(start, TextSize::of('\\') + TextSize::of(other));
                    let message = format!("`\\{}` is not an escape", other.escape_debug());
                    let error = self.error(ErrorKind::Literal, range, message);
                    error.help =
                        Some(r#"the escapes are `\\`, `\"`, `\n`, `\r` and `\t`"#.to_owned());
                    error.fix(
                        "escape the backslash",
                        vec![(TextRange::empty(start), "\\".to_owned())],
                    );
                }
            }
        }
    }
}

//! How the tokens and nodes of a tree are stored.
//!
//! Trees are the largest part of a checked project. Nearly every element is short, has few
//! descendants and is near its parent, so each of those takes one byte. The others are kept whole in
//! a second list.

use text_size::{TextRange, TextSize};

use crate::SyntaxKind;

#[derive(Clone, Copy)]
pub(super) struct Element {
    pub(super) range: TextRange,
    pub(super) parent: u32,
    /// The index after the last descendant.
    pub(super) after: u32,
}

pub(super) struct Elements {
    packed: Box<[Packed]>,
    wide: Vec<Element>,
}

#[derive(Clone, Copy)]
struct Packed {
    /// If `length` is [`WIDE`], an index into the wide elements.
    start: u32,
    length: u8,
    descendants: u8,
    distance_to_parent: u8,
    kind: SyntaxKind,
}

const WIDE: u8 = u8::MAX;

impl Elements {
    /// Each is then to be [`set`](Self::set) once.
    pub(super) fn new(count: usize) -> Elements {
        let blank = Packed {
            start: 0,
            length: 0,
            descendants: 0,
            distance_to_parent: 0,
            kind: SyntaxKind::Missing,
        };
        Elements { packed: vec![blank; count].into(), wide: Vec::with_capacity(count / 24) }
    }

    pub(super) fn set(&mut self, index: u32, kind: SyntaxKind, element: Element) {
        let length = u32::from(element.range.len());
        let descendants = element.after - index - 1;
        let distance_to_parent = index - element.parent;
        self.packed[index as usize] =
            if length.max(descendants).max(distance_to_parent) < u32::from(WIDE) {
                Packed {
                    start: element.range.start().into(),
                    length: length as u8,
                    descendants: descendants as u8,
                    distance_to_parent: distance_to_parent as u8,
                    kind,
                }
            } else {
                self.wide.push(element);
                let start = self.wide.len() as u32 - 1;
                Packed { start, length: WIDE, descendants: 0, distance_to_parent: 0, kind }
            };
    }

    pub(super) fn len(&self) -> u32 {
        self.packed.len() as u32
    }

    #[inline]
    pub(super) fn kind(&self, index: u32) -> SyntaxKind {
        self.packed[index as usize].kind
    }

    #[inline]
    pub(super) fn get(&self, index: u32) -> Element {
        let packed = self.packed[index as usize];
        if packed.length == WIDE {
            return self.wide[packed.start as usize];
        }
        Element {
            range: TextRange::at(packed.start.into(), u32::from(packed.length).into()),
            parent: index - u32::from(packed.distance_to_parent),
            after: index + 1 + u32::from(packed.descendants),
        }
    }

    #[inline]
    pub(super) fn after(&self, index: u32) -> u32 {
        let packed = self.packed[index as usize];
        match packed.length {
            WIDE => self.wide[packed.start as usize].after,
            _ => index + 1 + u32::from(packed.descendants),
        }
    }

    /// The first that starts at or after an offset.
    pub(super) fn first_from(&self, offset: TextSize) -> u32 {
        let start = |packed: &Packed| match packed.length {
            WIDE => self.wide[packed.start as usize].range.start(),
            _ => packed.start.into(),
        };
        self.packed.partition_point(|packed| start(packed) < offset) as u32
    }
}

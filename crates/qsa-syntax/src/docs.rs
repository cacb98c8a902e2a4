//! Documentation comments: Markdown after `///`, in sections under first-level headers.

use std::ops::Range;

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag};
use text_size::{TextRange, TextSize};

use crate::{Node, SyntaxKind};

/// The `///` lines of one declaration.
#[derive(Clone, Debug)]
pub struct DocComment {
    markdown: String,
    /// Where each line starts in `markdown`, and in the file.
    lines: Vec<(usize, TextSize)>,
}

/// The text under a header. What stands before the first header has an empty title.
#[derive(Clone, Debug)]
pub struct Section<'a> {
    pub title: &'a str,
    /// Where the title is in the file.
    pub range: TextRange,
    pub text: &'a str,
    start: usize,
}

impl Section<'_> {
    /// The first paragraph, on one line. If the text starts with another kind of block, such as
    /// code or a list, it is that block with its lines as they are.
    pub fn summary(&self) -> String {
        let mut text = self.text;
        let events = Parser::new_ext(text, Options::ENABLE_TABLES).into_offset_iter();
        let length =
            text.split_inclusive('\n').take_while(|it| !it.trim().is_empty()).map(str::len).sum();
        let mut events = events.take_while(|(_, range)| range.start < length);
        let block = events.find(|(event, range)| match event {
            Event::Start(Tag::CodeBlock(_)) => true,
            // A line of a formula may look like the end of a header, or the start of a list.
            Event::Start(Tag::Heading { .. }) => text[range.clone()].starts_with('#'),
            Event::Start(Tag::List(_) | Tag::BlockQuote(_) | Tag::Table(_)) => {
                !ends_in_formula(&text[..range.start])
            }
            _ => false,
        });
        match block {
            Some((_, range)) if range.start == 0 => return text[range].trim_end().to_owned(),
            Some((_, range)) => text = &text[..range.start],
            None => {}
        }
        let lines = text.lines().map(str::trim).take_while(|line| !line.is_empty());
        lines.collect::<Vec<_>>().join(" ")
    }
}

fn ends_in_formula(text: &str) -> bool {
    let delimiters = text.split(|c| c != '$').filter(|run| !run.is_empty());
    delimiters.count() % 2 == 1
}

fn is_name_char(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '.')
}

impl DocComment {
    /// The documentation of a namespace, type, field, callable or specialization. It may stand
    /// before or among the attributes.
    pub fn of(node: Node<'_>) -> Option<DocComment> {
        // What stands at the top of a cell documents its first declaration.
        node.parent()?;
        let start = node.previous_token().map_or(TextSize::new(0), |token| token.range().end());
        let end =
            node.children().find(|child| child.kind() != SyntaxKind::Attribute)?.range().start();
        let mut doc = DocComment { markdown: String::new(), lines: Vec::new() };
        for (kind, range) in node.tree().comments(TextRange::new(start, end.max(start))) {
            if kind == SyntaxKind::DocComment {
                let line = &node.tree().text()[range]["///".len()..];
                let line = line.strip_prefix(' ').unwrap_or(line);
                doc.lines.push((doc.markdown.len(), range.end() - TextSize::of(line)));
                doc.markdown.extend([line, "\n"]);
            }
        }
        (!doc.lines.is_empty()).then_some(doc)
    }

    pub fn markdown(&self) -> &str {
        self.markdown.trim_end()
    }

    /// The [summary](Section::summary) of `Summary`, or else of the text before any header.
    pub fn summary(&self) -> String {
        let sections = self.sections();
        let titled =
            |title: &str| sections.iter().find(|section| section.title.eq_ignore_ascii_case(title));
        titled("Summary").or(titled("")).map(Section::summary).unwrap_or_default()
    }

    pub fn sections(&self) -> Vec<Section<'_>> {
        self.split(0..self.markdown.len(), HeadingLevel::H1)
    }

    /// The parts of a section under second-level headers, such as the parameters under `Input`.
    pub fn subsections(&self, section: &Section<'_>) -> Vec<Section<'_>> {
        let mut parts =
            self.split(section.start..section.start + section.text.len(), HeadingLevel::H2);
        parts.retain(|part| !part.title.is_empty());
        parts
    }

    /// The names in `@"Full.Name"` and under `See Also`, with their places in the file.
    pub fn references(&self) -> Vec<(&str, TextRange)> {
        let quoted = self.names_between("@\"", &['"']);
        self.placed(quoted.chain(self.see_also("")))
    }

    /// The [references](Self::references), and the names that may as well be those of articles:
    /// in `xref:` links, and in backticks under `See Also`.
    pub fn links(&self) -> Vec<(&str, TextRange)> {
        let quoted = self.names_between("@\"", &['"']);
        let addresses = self.names_between("xref:", &['>', ')', '?', '#', ' ', '\n']);
        self.placed(quoted.chain(addresses).chain(self.see_also("")).chain(self.see_also("`")))
    }

    fn names_between(&self, opener: &str, closers: &[char]) -> impl Iterator<Item = Range<usize>> {
        let starts = self.markdown.match_indices(opener).map(|(at, opener)| at + opener.len());
        starts.filter_map(move |start| {
            let end = start + self.markdown[start..].find(|c| !is_name_char(c))?;
            self.markdown[end..].starts_with(closers).then_some(start..end)
        })
    }

    /// The entries of `See Also` that are one name, with `quote` on each side.
    fn see_also(&self, quote: &str) -> Vec<Range<usize>> {
        let mut found = Vec::new();
        for section in self.sections() {
            if !section.title.eq_ignore_ascii_case("See Also") {
                continue;
            }
            let mut end = section.start;
            for line in section.text.split_inclusive('\n') {
                end += line.len();
                if let Some(entry) = line.trim_start().strip_prefix(['-', '*', '+'])
                    && let Some(rest) = entry.trim_start().strip_prefix(quote)
                    && let Some(name) = rest.trim_end().strip_suffix(quote)
                    && name.chars().all(is_name_char)
                {
                    let start = end - rest.len();
                    found.push(start..start + name.len());
                }
            }
        }
        found
    }

    fn placed(&self, names: impl Iterator<Item = Range<usize>>) -> Vec<(&str, TextRange)> {
        let mut names: Vec<_> = names.filter(|name| !name.is_empty()).collect();
        names.sort_by_key(|name| name.start);
        names.into_iter().map(|name| (&self.markdown[name.clone()], self.in_file(name))).collect()
    }

    fn split(&self, within: Range<usize>, level: HeadingLevel) -> Vec<Section<'_>> {
        let text = &self.markdown[within.clone()];
        let headers = Parser::new(text).into_offset_iter().filter_map(|(event, range)| {
            let is_header =
                matches!(event, Event::Start(Tag::Heading { level: found, .. }) if found == level);
            // A line of `=` in a formula would make a header of the line above it.
            (is_header && text[range.clone()].starts_with('#'))
                .then(|| within.start + range.start..within.start + range.end)
        });
        let mut sections = Vec::new();
        let mut header = within.start..within.start;
        for next in headers.chain(std::iter::once(within.end..within.end)) {
            let title = self.trimmed(header.clone(), |c| c == '#' || c.is_whitespace());
            let body = self.trimmed(header.end..next.start, char::is_whitespace);
            if !title.is_empty() || !body.is_empty() {
                let range = self.in_file(title.clone());
                let start = body.start;
                sections.push(Section {
                    title: &self.markdown[title],
                    range,
                    text: &self.markdown[body],
                    start,
                });
            }
            header = next;
        }
        sections
    }

    fn trimmed(
        &self,
        range: Range<usize>,
        is_padding: impl Fn(char) -> bool + Copy,
    ) -> Range<usize> {
        let rest = self.markdown[range.clone()].trim_start_matches(is_padding);
        let start = range.end - rest.len();
        start..start + rest.trim_end_matches(is_padding).len()
    }

    /// Where a part of one line of the Markdown is in the file.
    fn in_file(&self, range: Range<usize>) -> TextRange {
        let line = self.lines.partition_point(|&(start, _)| start <= range.start) - 1;
        let (in_markdown, in_file) = self.lines[line];
        TextRange::at(
            in_file + TextSize::new((range.start - in_markdown) as u32),
            TextSize::new(range.len() as u32),
        )
    }
}

//! The cells of IQ#, the kernel of classic Q#. One is Q#, or magics, or a request for help.

use qsa_db::CellOrigin;

use super::json::{CodeCell, range_in};
use super::{Cell, Era, Session, Setup, lines};

pub(super) fn session(cells: &[CodeCell]) -> Session {
    let mut setup = Setup { era: Era::Classic, ..Setup::default() };
    let cells = cells.iter().filter_map(|cell| {
        let start = start_of_code(&cell.text, &mut setup)?;
        let origin = CellOrigin::new(cell.number, cell.text.clone(), start..cell.text.len());
        Some(Cell::verbatim(origin))
    });
    Session { cells: cells.collect(), setup }
}

/// Where the Q# of a cell starts, if it has any. The magics before that go into `setup`.
fn start_of_code(text: &str, setup: &mut Setup) -> Option<usize> {
    let is_blank = |line: &str| line.trim().is_empty() || line.trim_start().starts_with("//");
    let mut significant = lines(text).filter(|(_, line)| !is_blank(line)).peekable();
    let first_line = significant.peek().map_or("", |(_, line)| line.trim());
    if !first_line.starts_with('%') {
        return (!asks_for_help(first_line)).then_some(0);
    }
    for (start, line) in significant {
        let mut words = line.split_whitespace();
        let (Some(magic), Some(argument)) = (words.next(), words.next()) else { continue };
        match magic {
            // The katas name a test, and the answer follows.
            "%kata" | "%check_kata" => {
                let end_of_name = range_in(text, argument).end;
                return Some(if words.next().is_some() { end_of_name } else { start + line.len() });
            }
            "%package" => setup.packages.push(argument.to_owned()),
            "%project" => {
                let path = line.trim().trim_start_matches(magic).trim().trim_matches('"');
                setup.projects.push(path.to_owned());
            }
            _ => {}
        }
    }
    None
}

/// `Name?` or `?Name`.
fn asks_for_help(line: &str) -> bool {
    let name = line.trim_matches('?').trim();
    name.len() < line.len() && name.chars().all(|c| c.is_alphanumeric() || matches!(c, '.' | '_'))
}

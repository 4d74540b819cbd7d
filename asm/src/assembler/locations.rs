//! Which source line each instruction comes from: its own, or what `.loc` says.

use rustc_hash::FxHashMap;

use super::origins::Origin;
use super::token::{COMMA, Token};
use super::{Assembler, Outcome};
use crate::lines::{self, Row};
use crate::syntax::literal;

#[derive(Default)]
pub struct Locations {
    /// Their starts count slots. Their files index `paths` after a `.loc`, and otherwise the sources.
    rows: Vec<Row>,
    paths: Vec<String>,
    /// The index in `paths` of each number that `.file` has declared.
    files: FxHashMap<u32, u32>,
    /// The file and line of the last `.loc`.
    given: Option<(u32, u32)>,
}

impl Assembler<'_> {
    /// Notes the line of the instruction about to be made.
    pub(super) fn locate(&mut self, head: Origin) {
        let (file, line) = self.locations.given.unwrap_or_else(|| {
            let origin = self.origins.outermost(head);
            (origin.source, self.origins.source(origin).position(origin.start as usize).line as u32)
        });
        let rows = &mut self.locations.rows;
        if rows.last().map_or((0, 0), |last| (last.file, last.line)) != (file, line) {
            rows.push(Row { start: self.code.words.len() as u32, file, line });
        }
    }

    /// The first operand and the rest. Without a comma the first is one token, as in other assemblers.
    fn numbered<'t>(&mut self, head: Origin, rest: &'t [Token], what: &str) -> Outcome<(u32, &'t [Token])> {
        let (number, rest) = match rest.iter().position(|token| token.kind == COMMA) {
            Some(comma) => (&rest[..comma], &rest[comma + 1..]),
            None => rest.split_at_checked(1).unwrap_or_default(),
        };
        if rest.is_empty() {
            return Err(self.needs(head, what));
        }
        Ok((self.location_number(head, number)?, rest))
    }

    fn location_number(&mut self, head: Origin, tokens: &[Token]) -> Outcome<u32> {
        let number = self.expression(head, tokens)?;
        Ok(self.integer_now_within(number, 0..=u32::MAX.into())? as u32)
    }

    pub(super) fn declare_file(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        let what = "a number and a path in double quotes";
        let (number, rest) = self.numbered(head, rest, what)?;
        let path = self.single(head, rest, what).and_then(|path| self.string(path, literal::name))?;
        let Locations { paths, files, .. } = &mut self.locations;
        let index = *files.entry(number).or_insert_with(|| {
            paths.push(path.clone());
            paths.len() as u32 - 1
        });
        let earlier = &self.locations.paths[index as usize];
        if *earlier == path {
            Ok(())
        } else {
            Err(self.error(head, format!("file {number} is already {earlier}")))
        }
    }

    pub(super) fn set_location(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        let (number, rest) = self.numbered(head, rest, "the number of a file and a line")?;
        let line = self.location_number(head, rest)?;
        let Some(&file) = self.locations.files.get(&number) else {
            return Err(self.needs(head, &format!("a `.file {number}` before it")));
        };
        if self.locations.given.replace(if line == 0 { (0, 0) } else { (file, line) }).is_none() {
            self.locations.rows.clear();
        }
        Ok(())
    }

    /// Adds the line table, given the offset at which each slot starts.
    pub(super) fn emit_lines(&mut self, starts: &[u32]) {
        let Locations { mut rows, mut paths, given, .. } = std::mem::take(&mut self.locations);
        if given.is_none() {
            let storable =
                |name: &str| if name.is_empty() { "-".to_owned() } else { name.replace('\0', " ") };
            paths = self.origins.sources.iter().map(|source| storable(source.name())).collect();
        }
        if !rows.is_empty() {
            rows.iter_mut().for_each(|row| row.start = starts[row.start as usize]);
            self.module.sections.push(lines::write(&paths, &rows, starts[starts.len() - 1]));
        }
    }
}

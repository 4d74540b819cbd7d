//! Where the next line comes from: a stack of files and of macros being expanded.

use std::path::{Path, PathBuf};

use tagfree_source::{Diagnostic, Source, Span};

use super::macros::Replay;
use super::origins::Origin;
use super::token::{Token, tokenise_line};
use super::{Assembler, Outcome};
use crate::syntax::literal;

/// Macros, `.rept` and `.include` nest no deeper than this, together.
const MAX_DEPTH: usize = 256;
/// `.include` reads no more files than this, and no more bytes, in all.
const MAX_INCLUDES: usize = 10_000;
const MAX_INCLUDED_BYTES: usize = 1 << 29;

const BUILT_IN_NAME: &str = "system.s";
const BUILT_IN: &str = include_str!("../../include/system.s");

pub enum Input {
    File { source: u32, offset: usize, identity: Option<PathBuf> },
    Replay(Replay),
}

struct Frame {
    input: Input,
    /// How many `.if`s were open when it began. It must close its own, and no others.
    conditions: usize,
}

#[derive(Default)]
pub struct Reader {
    frames: Vec<Frame>,
    included_bytes: usize,
}

impl Reader {
    /// How many of the open `.if`s belong to other files or macros.
    pub fn outer_conditions(&self) -> usize {
        self.frames.last().map_or(0, |frame| frame.conditions)
    }

    fn is_reading(&self, file: &Path) -> bool {
        let is_file =
            |input: &Input| matches!(input, Input::File { identity: Some(path), .. } if path == file);
        self.frames.iter().any(|frame| is_file(&frame.input))
    }
}

impl Assembler<'_> {
    pub(super) fn read(&mut self, source: &Source) {
        let input = self.file_input(source.clone());
        self.reader.frames.push(Frame { input, conditions: 0 });
        let mut line = Vec::new();
        while !self.stopped && !self.reader.frames.is_empty() {
            let outcome = match self.next_line(&mut line) {
                Ok(true) => self.line(&line),
                Ok(false) => self.leave(),
                Err(error) => Err(error),
            };
            self.report(outcome);
        }
    }

    fn file_input(&mut self, source: Source) -> Input {
        let identity = source.path().and_then(|path| path.canonicalize().ok());
        Input::File { source: self.origins.add_source(source), offset: 0, identity }
    }

    /// Reads a line of the innermost file or macro, unless that has ended.
    pub(super) fn next_line(&mut self, line: &mut Vec<Token>) -> Outcome<bool> {
        line.clear();
        match &mut self.reader.frames.last_mut().expect("reading ends with the last frame").input {
            Input::File { source, offset, .. } => {
                let text = self.origins.sources[*source as usize].text();
                let more = *offset < text.len();
                *offset = tokenise_line(text, *source, *offset, &mut self.names, line);
                Ok(more)
            }
            Input::Replay(replay) => {
                let (more, call) = (replay.next_line(line), replay.call);
                self.charge_line(call, line).map(|()| more)
            }
        }
    }

    /// Passes over lines in another language, up to and with the one that starts with `close`.
    pub(super) fn raw_block(&mut self, head: Origin, close: &str) -> Outcome<Span> {
        let Some(Frame { input: Input::File { source, offset, .. }, .. }) = self.reader.frames.last_mut()
        else {
            return Err(
                self.fatal(head, format!("`{}` cannot be in a macro or a `.rept`", self.origins.text(head)))
            );
        };
        let start = *offset;
        for line in self.origins.sources[*source as usize].text()[start..].split_inclusive('\n') {
            let end = *offset;
            *offset += line.len();
            if line.split(';').next().is_some_and(|statement| statement.trim().eq_ignore_ascii_case(close)) {
                return Ok(start..end);
            }
        }
        Err(self.fatal(head, format!("this `{}` has no `{close}`", self.origins.text(head))))
    }

    /// Goes on reading from another input, on behalf of the statement at `origin`.
    pub(super) fn enter(&mut self, origin: Origin, input: Input) -> Outcome {
        if self.reader.frames.len() > MAX_DEPTH {
            let error =
                self.fatal(origin, format!("macros and includes are nested more than {MAX_DEPTH} deep"));
            return Err(error.help("a macro that uses itself needs an `.if` that ends the recursion"));
        }
        self.reader.frames.push(Frame { input, conditions: self.conditions.len() });
        Ok(())
    }

    fn leave(&mut self) -> Outcome {
        let frame = self.reader.frames.pop().expect("reading ends with the last frame");
        self.close_conditions(frame.conditions)
    }

    pub(super) fn include(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        let outcome = self.single(head, rest, "a path in double quotes").and_then(|path| self.open(path));
        // What the file would have defined would all be reported as missing.
        self.stopped |= outcome.is_err();
        outcome
    }

    fn open(&mut self, token: Token) -> Outcome {
        let (name, origin) = (self.string(token, literal::name)?, token.origin);
        let folder = self.origins.source(origin).path().and_then(Path::parent);
        let path = folder.unwrap_or(Path::new("")).join(&name);
        let is_being_read = path.canonicalize().is_ok_and(|file| self.reader.is_reading(&file));
        if name.eq_ignore_ascii_case(BUILT_IN_NAME) && (is_being_read || !path.exists()) {
            return self.open_built_in(origin);
        }
        if is_being_read {
            return Err(self.error(origin, format!("{} includes itself", path.display())));
        }
        let source = Source::load(&path).map_err(|errors| {
            let cause = errors.iter().map(Diagnostic::message).collect::<String>();
            self.error(origin, cause).suggest(&name, [BUILT_IN_NAME])
        })?;
        self.reader.included_bytes += source.text().len();
        if self.origins.sources.len() > MAX_INCLUDES || self.reader.included_bytes > MAX_INCLUDED_BYTES {
            let limit = format!("{MAX_INCLUDES} files or {} MB", MAX_INCLUDED_BYTES >> 20);
            return Err(self.error(origin, format!("`.include` has read more than {limit}")));
        }
        self.module.included.push(path);
        let input = self.file_input(source);
        self.enter(origin, input)
    }

    fn open_built_in(&mut self, origin: Origin) -> Outcome {
        if self.origins.built_in.is_some() {
            return Ok(());
        }
        self.origins.built_in = Some(self.origins.sources.len() as u32);
        let input = self.file_input(Source::new(BUILT_IN_NAME, BUILT_IN));
        self.enter(origin, input)
    }
}

//! Conditional assembly.

use super::names::Definition;
use super::origins::Origin;
use super::token::{COMMA, Kind, Token};
use super::{Assembler, Outcome};
use crate::syntax::{Lexeme, literal};

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    /// No branch has been taken yet.
    Seeking,
    Taking,
    /// No later branch will be taken.
    Done,
}

/// An `.if` that is open.
pub struct Condition {
    origin: Origin,
    state: State,
    has_else: bool,
}

impl Assembler<'_> {
    pub(super) fn is_skipping(&self) -> bool {
        self.conditions.last().is_some_and(|condition| condition.state != State::Taking)
    }

    pub(super) fn open_condition(
        &mut self,
        head: Origin,
        test: impl FnOnce(&mut Self) -> Outcome<bool>,
    ) -> Outcome {
        let state = if self.is_skipping() { State::Done } else { State::Seeking };
        self.conditions.push(Condition { origin: head, state, has_else: false });
        self.next_branch(head, false, test)
    }

    pub(super) fn next_branch(
        &mut self,
        head: Origin,
        is_else: bool,
        test: impl FnOnce(&mut Self) -> Outcome<bool>,
    ) -> Outcome {
        let condition = self.innermost_condition(head)?;
        let is_seeking = std::mem::replace(&mut condition.state, State::Done) == State::Seeking;
        if condition.has_else {
            return Err(self.error(head, "this `.if` has had its `.else`"));
        }
        condition.has_else = is_else;
        if is_seeking {
            self.innermost_condition(head)?.state = if test(self)? { State::Taking } else { State::Seeking };
        }
        Ok(())
    }

    pub(super) fn close_condition(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        self.innermost_condition(head)?;
        self.conditions.pop();
        self.expect_end(rest)
    }

    /// Closes all but the first `kept`, at the end of a file or a macro.
    pub(super) fn close_conditions(&mut self, kept: usize) -> Outcome {
        let unclosed = self.conditions.drain(kept..).next_back();
        unclosed.map_or(Ok(()), |condition| Err(self.fatal(condition.origin, "this `.if` has no `.endif`")))
    }

    fn innermost_condition(&mut self, head: Origin) -> Outcome<&mut Condition> {
        match self.conditions.len() {
            open if open > self.reader.outer_conditions() => Ok(&mut self.conditions[open - 1]),
            _ => Err(self.needs(head, "an `.if` before it")),
        }
    }

    pub(super) fn is_true(&mut self, head: Origin, rest: &[Token]) -> Outcome<bool> {
        let expression = self.expression(head, rest)?;
        Ok(self.integer_now(expression)? != 0)
    }

    pub(super) fn is_defined(&mut self, head: Origin, rest: &[Token]) -> Outcome<bool> {
        let token = self.single(head, rest, "a name")?;
        self.name(token).map(|name| self.names.is_defined(name))
    }

    /// Whether two operands are written alike, an alias being like its register.
    pub(super) fn are_same(&mut self, head: Origin, rest: &[Token]) -> Outcome<bool> {
        let [left, right] = rest.split(|token| token.kind == COMMA).collect::<Vec<_>>()[..] else {
            return Err(self.needs(head, "two operands"));
        };
        let spelling = |token: &Token| match token.kind {
            Kind::Name(name) if let Definition::Register(register) = self.names.meaning(name) => {
                (Kind::Register(register), "")
            }
            Kind::Mark(Lexeme::Text | Lexeme::Float) => (token.kind, self.origins.text(token.origin)),
            kind => (kind, ""),
        };
        Ok(left.iter().map(spelling).eq(right.iter().map(spelling)))
    }

    pub(super) fn raise(&mut self, head: Origin, rest: &[Token]) -> Outcome {
        let token = self.single(head, rest, "a message in double quotes")?;
        Err(self.error(head, String::from_utf8_lossy(&self.string(token, literal::utf8)?)))
    }
}

//! All that the debugger remembers from one command to the next.

use anyhow::{Result, ensure};
use tagfree_asm::Line;

use super::console::{Console, Streams};
use super::expression::{Expression, Value};
use super::history::History;
use super::points::Points;
use super::program::Program;
use super::search::{Moment, Phase};
use super::view::{Variables, View};

/// What a command prints.
pub type Lines = Vec<String>;

pub struct Session<'a> {
    pub program: &'a Program<'a>,
    pub history: History<'a>,
    pub console: Console,
    pub streams: Streams,
    pub points: Points,
    pub variables: Variables,
    /// What `print` is asked at each stop, by number.
    pub displays: Vec<(u32, String)>,
    pub now: Moment,
    /// The selected core, and the selected frame of its stack.
    pub core: usize,
    pub frame: usize,
    /// The first line that `list` showed last, and the number of the line after the last.
    pub listed: Option<(Line<'a>, u32)>,
    pub is_over: bool,
}

impl<'a> Session<'a> {
    pub fn new(program: &'a Program<'a>, history: History<'a>, console: Console, streams: Streams) -> Self {
        Self {
            program,
            history,
            console,
            streams,
            points: Points::default(),
            variables: Variables::default(),
            displays: Vec::new(),
            now: Moment::before(0),
            core: 0,
            frame: 0,
            listed: None,
            is_over: false,
        }
    }

    pub fn is_in_microcode(&self) -> bool {
        matches!(self.now.phase, Phase::Microcode(_))
    }

    pub fn view(&self) -> View<'_, 'a> {
        let view = View::new(self.program, &self.history.machine, &self.variables, self.core);
        View { frame: self.frame, is_in_microcode: self.is_in_microcode(), ..view }
    }

    pub fn evaluate(&self, text: &str) -> Result<Value> {
        Expression::parse(text)?.evaluate(&self.view())
    }

    /// The value of an expression that counts or numbers something, or `default` if there is none.
    pub fn number(&self, text: &str, default: u64) -> Result<u64> {
        let number = if text.is_empty() { default.into() } else { self.evaluate(text)?.integer()? };
        ensure!((0..=i64::MAX.into()).contains(&number), "{number} is out of range here");
        Ok(number as u64)
    }
}

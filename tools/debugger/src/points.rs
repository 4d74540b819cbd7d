//! Breakpoints, watchpoints and catchpoints, which share one series of numbers.

use std::collections::BTreeMap;

use tagfree_emu::inspect::{Cell, Collector, Identity, Watch};
use tagfree_gcucode::MicroAddress;
use tagfree_isa::{Cause, Register};

use super::expression::{Expression, Scope, Type, Value};
use super::view::{SavedValue, Storage, View, micro_register};
use crate::error::{Error, Result};

/// What a watchpoint watches.
#[derive(Clone, Copy)]
pub enum Subject {
    /// A register, with its core's number.
    Register(usize, Register),
    /// A part of an object, wherever that moves.
    Cell(Identity, Cell, Type),
}

/// What makes a point stop the machine.
#[derive(Clone)]
pub enum Trigger {
    /// Any of some instructions is next. The addresses are sorted.
    Code(Vec<u32>),
    /// A micro-instruction is next.
    Microcode(MicroAddress),
    /// A register or a word is used. [`Debugger::access_trigger`](crate::Debugger::access_trigger) makes one.
    Access {
        /// The expression that named it.
        expression: String,
        /// The register or the word.
        subject: Subject,
        /// Whether reading it counts.
        reads: bool,
        /// Whether writing it counts.
        writes: bool,
        /// For a local variable, the method whose accesses alone count.
        method: Option<u32>,
    },
    /// A fault that a handler is about to get: of one kind, or of any.
    Fault(Option<Cause>),
    /// The instructions that throw, and the faults that Java turns into exceptions.
    Throw(Vec<u32>),
    /// A collection starts or ends.
    Collection {
        /// Whether its start counts.
        start: bool,
        /// Whether its end counts.
        end: bool,
    },
}

/// A breakpoint, a watchpoint or a catchpoint.
#[derive(Clone)]
pub struct Point {
    /// What it waits for.
    pub trigger: Trigger,
    /// As typed, and parsed.
    pub(crate) condition: Option<(String, Expression)>,
    /// A point that is not enabled stops nothing.
    pub is_enabled: bool,
    /// A temporary point is deleted at its first stop.
    pub is_temporary: bool,
    /// How often it has stopped the machine.
    pub stops: u64,
}

#[derive(Default)]
pub struct Points {
    pub by_number: BTreeMap<u32, Point>,
    last_number: u32,
}

impl Subject {
    /// `None` while its object does not exist.
    pub(crate) fn value(self, view: &View) -> Option<SavedValue> {
        let value = match self {
            Self::Register(core, register) => View { core, ..*view }.read(&Storage::Register(register)),
            Self::Cell(identity, mut cell, kind) => {
                cell.object = view.machine.find(identity)?;
                view.read(&Storage::Cell(cell, kind))
            }
        };
        Some(view.save(value))
    }
}

/// The scope of a condition in microcode, where there is nothing but the coprocessor's registers.
pub struct Microcode<'a>(pub &'a Collector<'a>);

impl Scope for Microcode<'_> {
    fn look_up(&self, expression: &Expression) -> Result<Value> {
        let value = expression.path().and_then(|name| micro_register(self.0, &name));
        value.ok_or_else(|| {
            Error::NoValue("a condition in microcode can use only the coprocessor's registers".into())
        })
    }
}

impl Point {
    /// An enabled point without a condition.
    pub fn new(trigger: Trigger) -> Self {
        Self { trigger, condition: None, is_enabled: true, is_temporary: false, stops: 0 }
    }

    /// The text of its condition.
    pub fn condition(&self) -> Option<&str> {
        self.condition.as_ref().map(|(text, _)| text.as_str())
    }

    pub(crate) fn addresses(&self) -> &[u32] {
        match &self.trigger {
            Trigger::Code(addresses) | Trigger::Throw(addresses) => addresses,
            _ => &[],
        }
    }

    /// What the machine is to watch, for a watchpoint.
    pub(crate) fn watch(&self) -> Option<Watch> {
        let Trigger::Access { subject, reads, .. } = self.trigger else { return None };
        Some(match subject {
            Subject::Register(core, register) => Watch::Register(core, register),
            Subject::Cell(identity, cell, _) if reads => Watch::Cell(identity, cell),
            Subject::Cell(identity, cell, _) => Watch::Writes(identity, cell),
        })
    }

    pub(crate) fn catches(&self, cause: Cause) -> bool {
        use Cause::*;
        match self.trigger {
            Trigger::Fault(wanted) => wanted.is_none_or(|wanted| wanted == cause),
            Trigger::Throw(_) => {
                matches!(cause, NullPointer | IndexOutOfBounds | DivideByZero | OutOfMemory | StackOverflow)
            }
            _ => false,
        }
    }

    pub(crate) fn is_in_microcode(&self) -> bool {
        matches!(self.trigger, Trigger::Microcode(_) | Trigger::Collection { start: true, .. })
    }

    pub(crate) fn holds(&self, scope: &dyn Scope) -> Result<bool> {
        self.condition.as_ref().map_or(Ok(true), |(_, condition)| condition.evaluate(scope)?.is_true())
    }

    /// Whether it stops the coprocessor here. A condition that fails does.
    pub(crate) fn stops_microcode(&self, collector: &Collector) -> bool {
        let is_here = match self.trigger {
            Trigger::Microcode(address) => collector.pc == address,
            Trigger::Collection { start, .. } => start && collector.steps == 0,
            _ => false,
        };
        is_here && self.holds(&Microcode(collector)).unwrap_or(true)
    }
}

impl Points {
    pub fn add(&mut self, point: Point) -> u32 {
        self.last_number += 1;
        self.by_number.insert(self.last_number, point);
        self.last_number
    }

    pub fn enabled(&self) -> impl Iterator<Item = (u32, &Point)> {
        self.by_number.iter().filter(|(_, point)| point.is_enabled).map(|(&number, point)| (number, point))
    }
}

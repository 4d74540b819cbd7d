//! What is known, at a point of a region, on every path to it.

use cranelift_codegen::ir;
use tagfree_isa::{Area, File, Register};

use crate::engines::jit::meters::Costs;
use crate::engines::jit::region::{Loop, Reach, RegisterSet};
use crate::engines::jit::totals::Passages;
use crate::observers::timing::Hazards;
use crate::state::memory::Attributes;

/// About the object in a pointer register.
#[derive(Clone, Copy, Default)]
pub(super) struct ObjectFacts {
    /// It is neither null nor sealed, and its areas have at least these bytes.
    pub at_least: Option<Attributes>,
    /// Its π and its δ, where they are known.
    pub exact: [Option<u32>; 2],
    pub writable: bool,
}

impl ObjectFacts {
    pub fn exactly(attributes: Attributes, writable: bool) -> Self {
        Self { at_least: Some(attributes), exact: [Some(attributes.pi), Some(attributes.delta)], writable }
    }

    fn meet(self, other: Self) -> Self {
        let smaller =
            |(a, b): (Attributes, Attributes)| Attributes { pi: a.pi.min(b.pi), delta: a.delta.min(b.delta) };
        Self {
            at_least: self.at_least.zip(other.at_least).map(smaller),
            exact: [0, 1].map(|area| self.exact[area].filter(|_| self.exact[area] == other.exact[area])),
            writable: self.writable && other.writable,
        }
    }
}

/// Some bytes of an object, which `end` so far after `index` shifted left by `scale`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Element {
    pub object: Register,
    pub area: Area,
    pub index: ir::Value,
    pub scale: u32,
    pub end: u32,
    /// Whether they are to be written, and the object may be a constant.
    pub may_be_constant: bool,
}

#[derive(Clone, Default)]
pub(super) struct Facts {
    /// Their variables hold their values.
    pub loaded: RegisterSet,
    /// Their values in the frame are stale.
    pub dirty: RegisterSet,
    /// They were last written as floating point.
    pub floats: RegisterSet,
    pub objects: [ObjectFacts; 16],
    /// Those that are within their objects.
    pub elements: Vec<Element>,
    /// The pointer registers whose π, and those whose δ, has been loaded before a loop.
    pub hoisted: [RegisterSet; 2],
    /// What each of the stack's areas is sure to have.
    pub stack: [Reach; 2],
    /// Whether the host's stack has room for a call.
    pub has_host_stack: bool,
    pub supervisor: bool,
    /// An exit since which memory has not changed.
    pub exit: Option<ir::Block>,
    /// Those of the instructions that have run and have not been paid for.
    pub unpaid: Costs,
    /// Those that RPA's tally lacks.
    pub untallied: Passages,
    /// The state of the pipeline, with the cycle model.
    pub hazards: Hazards,
    /// The budget is sure to have [`MARGIN`](crate::engines::jit::frame::MARGIN) instructions left, less so many.
    pub unchecked: u32,
}

impl Facts {
    pub fn meet(&mut self, other: &Self) {
        self.loaded = self.loaded & other.loaded;
        self.hoisted = [0, 1].map(|attribute| self.hoisted[attribute] & other.hoisted[attribute]);
        self.elements.retain(|element| other.elements.contains(element));
        self.floats = self.floats | other.floats;
        for (mine, theirs) in self.objects.iter_mut().zip(other.objects) {
            *mine = mine.meet(theirs);
        }
        for (mine, theirs) in self.stack.iter_mut().zip(other.stack) {
            *mine = mine.intersection(theirs);
        }
        self.supervisor &= other.supervisor;
        self.has_host_stack &= other.has_host_stack;
        self.unchecked = self.unchecked.max(other.unchecked);
    }

    /// Keeps what holds on the back edges too. All edges make sure of the `stack`.
    pub fn enter_loop(&mut self, shape: &Loop, stack: [Reach; 2]) {
        self.loaded = shape.preloaded;
        self.supervisor &= shape.written != RegisterSet::ALL;
        shape.written.iter().for_each(|register| self.forget(register));
        self.floats = self.floats | shape.floats;
        self.stack = stack;
        self.elements.clear();
        self.has_host_stack &= shape.is_natural;
    }

    /// The register has a new value.
    pub fn forget(&mut self, register: Register) {
        match register {
            Register::PSIX | Register::DSIX => {
                self.stack[usize::from(register.number) - 1] = Reach::default()
            }
            Register { file: File::Pointer, number } => {
                self.objects[usize::from(number)] = ObjectFacts::default();
                self.elements.retain(|element| element.object != register);
                self.hoisted = self.hoisted.map(|objects| objects - RegisterSet::of(register));
            }
            _ => {}
        }
    }
}

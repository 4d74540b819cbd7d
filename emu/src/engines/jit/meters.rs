//! The counters that compiled code keeps for the cycle model and for RPA.
//!
//! They are the lanes of a few vectors, which stay in host registers across calls as the fuel does. What each
//! instruction adds to them is known when it is compiled, so a run of instructions needs one addition a vector.

use std::ops::{Add, Index, IndexMut, Neg};

use cranelift_codegen::ir::Type;
use cranelift_codegen::ir::types::{I16X8, I32X4};
use tagfree_isa::Class;
use tagfree_isa::rpa::Group;

use super::settings::Settings;

/// With the cycle model, compiled code gets at most this budget, so that no lane can overflow.
pub(super) const TIMED_BUDGET: u64 = 1 << 20;

const PROFILES: usize = Group::PROFILE_VALUES as usize;

/// A lane of the cycle model's. The first is the clock.
#[derive(Clone, Copy)]
pub(super) enum Count {
    Cycles,
    LoadUse,
    AttributeUse,
    Branch,
    Execute,
    Barriers,
    /// The accesses whose cache has been tested.
    DataTests,
    AttributeTests,
}

/// The value of every lane, or what is to be added to each.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
#[repr(C, align(16))]
pub(super) struct Lanes {
    counts: [[u32; 4]; 2],
    /// For each value of the profile bits and each class, how many instructions may run before one is sampled.
    samples: [[i16; Class::ALL.len()]; PROFILES],
}

/// One vector of [`Lanes`], by its position there.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Meter {
    Counts(usize),
    Samples(usize),
}

impl Meter {
    /// The one that has [`Count::Cycles`].
    pub const CLOCK: Self = Self::Counts(0);

    /// Those that code with these settings has.
    pub fn all(settings: &Settings) -> Vec<Self> {
        let counts = (0..2).filter(|_| settings.timing.is_some()).map(Self::Counts);
        let is_sampled = |&profile: &usize| {
            Class::ALL
                .iter()
                .any(|&class| settings.sampled >> Group::new(class, profile as u8).index() & 1 != 0)
        };
        counts.chain((0..PROFILES).filter(is_sampled).map(Self::Samples)).collect()
    }

    pub fn kind(self) -> Type {
        match self {
            Self::Counts(_) => I32X4,
            Self::Samples(_) => I16X8,
        }
    }

    /// Its distance from the start of [`Lanes`].
    pub fn offset(self) -> i32 {
        let (first, position) = match self {
            Self::Counts(position) => (std::mem::offset_of!(Lanes, counts), position),
            Self::Samples(position) => (std::mem::offset_of!(Lanes, samples), position),
        };
        first as i32 + position as i32 * self.kind().bytes() as i32
    }
}

impl Lanes {
    /// The bytes of one vector, unless they are all zero.
    pub fn vector(&self, meter: Meter) -> Option<Vec<u8>> {
        let bytes = match meter {
            Meter::Counts(position) => self.counts[position].map(u32::to_le_bytes).concat(),
            Meter::Samples(position) => self.samples[position].map(i16::to_le_bytes).concat(),
        };
        bytes.iter().any(|&byte| byte != 0).then_some(bytes)
    }

    /// The lane of the group with this index.
    #[inline]
    pub fn until_sample(&mut self, group: usize) -> &mut i16 {
        &mut self.samples[group % PROFILES][group / PROFILES]
    }

    pub fn clear_counts(&mut self) {
        self.counts = Default::default();
    }
}

impl Index<Count> for Lanes {
    type Output = u32;

    fn index(&self, count: Count) -> &u32 {
        &self.counts.as_flattened()[count as usize]
    }
}

impl IndexMut<Count> for Lanes {
    fn index_mut(&mut self, count: Count) -> &mut u32 {
        &mut self.counts.as_flattened_mut()[count as usize]
    }
}

/// What some instructions take from the fuel, and add to the lanes.
#[derive(Clone, Copy, Default)]
pub(super) struct Costs {
    pub instructions: i32,
    pub lanes: Lanes,
}

impl Add for Costs {
    type Output = Self;

    fn add(mut self, other: Self) -> Self {
        self.instructions += other.instructions;
        let Lanes { counts, samples } = &mut self.lanes;
        for (own, other) in counts.as_flattened_mut().iter_mut().zip(other.lanes.counts.as_flattened()) {
            *own = own.wrapping_add(*other);
        }
        for (own, other) in samples.as_flattened_mut().iter_mut().zip(other.lanes.samples.as_flattened()) {
            *own += other;
        }
        self
    }
}

impl Neg for Costs {
    type Output = Self;

    fn neg(self) -> Self {
        let counts = self.lanes.counts.map(|vector| vector.map(u32::wrapping_neg));
        let samples = self.lanes.samples.map(|vector| vector.map(i16::neg));
        Self { instructions: -self.instructions, lanes: Lanes { counts, samples } }
    }
}

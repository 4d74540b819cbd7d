//! The numbers of the cycle model, each with its name, default and range, from one list.

use std::ops::RangeInclusive;

use tagfree_isa::layout::WORD;

/// One number of the cycle model.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parameter {
    /// Its name in a machine file, as `table.key`.
    pub name: &'static str,
    /// Its value unless it is set.
    pub default: u32,
    /// The values that it may have.
    pub range: RangeInclusive<u32>,
    /// Whether the default is given in Meyer's paper, or for RPA in Heil and Smith's. If not, it is assumed.
    pub published: bool,
    /// What it is.
    pub meaning: &'static str,
}

/// Why a machine cannot be modelled.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParameterError {
    /// No parameter has the name.
    #[error("the machine has no parameter `{0}`")]
    Unknown(String),
    /// The value is impossible.
    #[error("`{name}` cannot be {value}: it must be {rule}")]
    Impossible {
        /// The parameter.
        name: String,
        /// The value.
        value: i64,
        /// What is possible.
        rule: String,
    },
}

/// The shape of a cache.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Geometry {
    pub bytes: u32,
    pub ways: u32,
    pub line_words: u32,
}

/// The machine that `--timing` models. The default follows Meyer's prototype.
///
/// ```
/// let mut parameters = tagfree_emu::Parameters::default();
/// parameters.set("data_cache.bytes", 32 << 10)?;
/// assert_eq!(parameters.get("data_cache.bytes"), Some(32768));
/// assert!(parameters.set("data_cache.ways", 0).is_err());
/// # Ok::<(), tagfree_emu::ParameterError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parameters {
    pub(crate) core: CoreParameters,
    pub(crate) instruction_cache: Geometry,
    pub(crate) data_cache: Geometry,
    pub(crate) attribute_cache: Geometry,
    pub(crate) memory: MemoryParameters,
    pub(crate) collector: CollectorParameters,
    pub(crate) rpa: RpaParameters,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct CoreParameters {
    pub megahertz: u32,
    pub branch_cycles: u32,
    pub jump_cycles: u32,
    pub return_cycles: u32,
    pub trap_cycles: u32,
    pub multiply_cycles: u32,
    pub divide_cycles: u32,
    pub float_cycles: u32,
    pub float_divide_cycles: u32,
    pub skew_cycles: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct MemoryParameters {
    pub read_cycles: u32,
    pub write_cycles: u32,
    pub word_cycles: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct CollectorParameters {
    pub threshold_percent: u32,
    pub step_cycles: u32,
    pub stop_cycles: u32,
    pub interrupt_cycles: u32,
    pub write_queue: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct RpaParameters {
    pub networks: u32,
    pub buffers: u32,
    pub stages: u32,
}

const PAPER: bool = true;
const ASSUMED: bool = false;

macro_rules! parameters {
    ($($table:ident.$key:ident = $default:literal, $range:expr, $source:ident, $meaning:literal;)+) => {
        impl Parameters {
            /// Every parameter.
            pub const ALL: &[Parameter] = &[$(Parameter {
                name: concat!(stringify!($table), ".", stringify!($key)),
                default: $default,
                range: $range,
                published: $source,
                meaning: $meaning,
            }),+];

            /// The values, in the order of [`Self::ALL`].
            fn values(&mut self) -> impl Iterator<Item = &mut u32> {
                [$(&mut self.$table.$key),+].into_iter()
            }
        }
    };
}

parameters! {
    core.megahertz = 25, 1..=100_000, PAPER, "The clock. It only turns cycles into time in the summary.";
    core.branch_cycles = 2, 0..=1000, ASSUMED, "Lost to a taken branch, or a jump or call through a register.";
    core.jump_cycles = 1, 0..=1000, ASSUMED, "Lost to a jump or call to a label.";
    core.return_cycles = 3, 0..=1000, ASSUMED, "Lost to `ret`, whose target comes from the memory stage.";
    core.trap_cycles = 4, 0..=1000, ASSUMED, "Lost to entering the trap handler.";
    core.multiply_cycles = 3, 1..=1000, ASSUMED, "In the execute stage, to multiply. Twice that for 64 bits.";
    core.divide_cycles = 34, 1..=1000, ASSUMED, "Likewise, to divide.";
    core.float_cycles = 4, 1..=1000, ASSUMED, "In the execute stage, for floating point.";
    core.float_divide_cycles = 24, 1..=1000, ASSUMED, "Likewise, for `fdiv` and `fsqrt`.";
    core.skew_cycles = 50, 1..=1_000_000, ASSUMED, "How far one core's clock runs ahead of another's.";
    instruction_cache.bytes = 8192, 8..=1 << 26, PAPER, "Its capacity.";
    instruction_cache.ways = 2, 1..=64, PAPER, "The lines in a set.";
    instruction_cache.line_words = 8, 2..=256, PAPER, "The words in a line.";
    data_cache.bytes = 8192, 8..=1 << 26, PAPER, "Its capacity.";
    data_cache.ways = 2, 1..=64, PAPER, "The lines in a set.";
    data_cache.line_words = 8, 2..=256, PAPER, "The words in a line.";
    attribute_cache.bytes = 2048, 8..=1 << 26, PAPER, "Its capacity.";
    attribute_cache.ways = 2, 1..=64, PAPER, "The lines in a set.";
    attribute_cache.line_words = 2, 2..=256, PAPER, "The words in a line.";
    memory.read_cycles = 4, 0..=10_000, ASSUMED, "Before the first word of a read.";
    memory.write_cycles = 2, 0..=10_000, ASSUMED, "Before the first word of a write.";
    memory.word_cycles = 1, 1..=1000, ASSUMED, "For each word.";
    collector.threshold_percent = 25, 0..=100, ASSUMED, "A cycle starts when only this much of a semispace is free.";
    collector.step_cycles = 1, 1..=1000, ASSUMED, "For a micro-instruction that does not wait for memory.";
    collector.stop_cycles = 4, 0..=1000, ASSUMED, "To drain the pipelines before the roots are read.";
    collector.interrupt_cycles = 2, 0..=1000, ASSUMED, "To enter the read barrier's handler.";
    collector.write_queue = 2, 1..=64, ASSUMED, "The coprocessor's stores that may be under way at once.";
    rpa.networks = 4, 1..=1024, PAPER, "The sampled instructions that may be between dispatch and retirement.";
    rpa.buffers = 8, 1..=1024, PAPER, "The records that a core's profiling hardware holds.";
    rpa.stages = 4, 1..=1024, PAPER, "Of the query engine's barrel, which runs as many queries at once.";
}

impl Default for Parameters {
    fn default() -> Self {
        let (core, [instruction_cache, data_cache, attribute_cache], memory, collector, rpa) =
            Default::default();
        let mut parameters =
            Self { core, instruction_cache, data_cache, attribute_cache, memory, collector, rpa };
        parameters.values().zip(Self::ALL).for_each(|(value, parameter)| *value = parameter.default);
        parameters
    }
}

impl Parameters {
    /// The value of a parameter.
    pub fn get(&self, name: &str) -> Option<u32> {
        self.clone().find(name).map(|(value, _)| *value)
    }

    /// Sets a parameter. Whether a cache's three numbers fit together is for [`Self::check`] to say.
    pub fn set(&mut self, name: &str, value: i64) -> Result<(), ParameterError> {
        let (slot, Parameter { range, .. }) =
            self.find(name).ok_or_else(|| ParameterError::Unknown(name.into()))?;
        let rule = || format!("from {} to {}", range.start(), range.end());
        let valid = u32::try_from(value).ok().filter(|value| range.contains(value));
        *slot = valid.ok_or_else(|| ParameterError::Impossible { name: name.into(), value, rule: rule() })?;
        Ok(())
    }

    /// Fails if a cache cannot be built.
    pub fn check(&self) -> Result<(), ParameterError> {
        self.instruction_cache.check("instruction_cache")?;
        self.data_cache.check("data_cache")?;
        self.attribute_cache.check("attribute_cache")
    }

    fn find(&mut self, name: &str) -> Option<(&mut u32, &'static Parameter)> {
        self.values().zip(Self::ALL).find(|(_, parameter)| parameter.name == name)
    }
}

impl Geometry {
    pub fn line_bytes(self) -> u32 {
        self.line_words * WORD
    }

    pub fn sets(self) -> u32 {
        self.bytes / (self.ways * self.line_bytes())
    }

    fn check(self, cache: &str) -> Result<(), ParameterError> {
        let impossible = |key, value: u32, rule| {
            Err(ParameterError::Impossible { name: format!("{cache}.{key}"), value: value.into(), rule })
        };
        let set_bytes = self.ways * self.line_bytes();
        if !self.line_words.is_power_of_two() {
            impossible("line_words", self.line_words, "a power of two".to_owned())
        } else if !self.bytes.is_multiple_of(set_bytes) || !self.sets().is_power_of_two() {
            let set = format!("`ways` = {} lines of `line_words` = {}", self.ways, self.line_words);
            impossible("bytes", self.bytes, format!("a power of two times {set_bytes}, the bytes of {set}"))
        } else {
            Ok(())
        }
    }
}

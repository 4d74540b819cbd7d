//! Call stacks in pprof's format: the protocol buffer `perftools.profiles.Profile`, uncompressed.

use std::collections::{BTreeSet, HashMap};

use super::Names;
use super::protobuf::Buffer;
use super::stacks::{FIGURES, Stacks};

const MAPPING_ID: u64 = 1;

// The numbers of the fields in `profile.proto`, by message.
mod profile {
    pub const SAMPLE_TYPE: u64 = 1;
    pub const SAMPLE: u64 = 2;
    pub const MAPPING: u64 = 3;
    pub const LOCATION: u64 = 4;
    pub const FUNCTION: u64 = 5;
    pub const STRING_TABLE: u64 = 6;
    pub const DEFAULT_SAMPLE_TYPE: u64 = 14;
}

mod value_type {
    pub const TYPE: u64 = 1;
    pub const UNIT: u64 = 2;
}

mod sample {
    pub const LOCATION_ID: u64 = 1;
    pub const VALUE: u64 = 2;
}

mod mapping {
    pub const ID: u64 = 1;
    pub const MEMORY_LIMIT: u64 = 3;
    pub const FILENAME: u64 = 5;
    pub const HAS_FUNCTIONS: u64 = 7;
    pub const HAS_FILENAMES: u64 = 8;
    pub const HAS_LINE_NUMBERS: u64 = 9;
}

mod location {
    pub const ID: u64 = 1;
    pub const MAPPING_ID: u64 = 2;
    pub const ADDRESS: u64 = 3;
    pub const LINE: u64 = 4;
}

mod line {
    pub const FUNCTION_ID: u64 = 1;
    pub const LINE: u64 = 2;
}

mod function {
    pub const ID: u64 = 1;
    pub const NAME: u64 = 2;
    pub const FILENAME: u64 = 4;
}

pub fn encode(stacks: &Stacks, names: &Names) -> Vec<u8> {
    let (mut out, mut strings) = (Buffer::default(), Strings::default());
    // The format wants the empty string first.
    strings.index("");
    for (name, unit) in FIGURES {
        let fields = [(value_type::TYPE, strings.index(name)), (value_type::UNIT, strings.index(unit))];
        out.message(profile::SAMPLE_TYPE, Buffer::numbers(&fields));
    }
    for (stack, figures) in &stacks.figures {
        let locations = stack.iter().map(|&pc| (sample::LOCATION_ID, u64::from(pc)));
        let fields = Vec::from_iter(locations.chain(figures.map(|value| (sample::VALUE, value))));
        out.message(profile::SAMPLE, Buffer::numbers(&fields));
    }
    // One mapping covers all addresses, and tells pprof not to look for their symbols.
    let fields = [
        (mapping::ID, MAPPING_ID),
        (mapping::MEMORY_LIMIT, 1 << u32::BITS),
        (mapping::FILENAME, strings.index("guest")),
        (mapping::HAS_FUNCTIONS, 1),
        (mapping::HAS_FILENAMES, 1),
        (mapping::HAS_LINE_NUMBERS, 1),
    ];
    out.message(profile::MAPPING, Buffer::numbers(&fields));
    write_locations(&mut out, &mut strings, stacks.figures.keys().flatten().copied().collect(), names);
    out.number(profile::DEFAULT_SAMPLE_TYPE, strings.index(FIGURES[0].0));
    [out.0, strings.table.0].concat()
}

/// A location's id is its address.
fn write_locations(out: &mut Buffer, strings: &mut Strings, addresses: BTreeSet<u32>, names: &Names) {
    let mut functions = HashMap::new();
    for pc in addresses {
        let (file, number) = names.lines.at(pc).map_or(("", 0), |line| (line.file, line.number));
        let (name, file) = (strings.index(&names.method(pc)), strings.index(file));
        let next = functions.len() as u64 + 1;
        let function = *functions.entry((name, file)).or_insert_with(|| {
            let fields = [(function::ID, next), (function::NAME, name), (function::FILENAME, file)];
            out.message(profile::FUNCTION, Buffer::numbers(&fields));
            next
        });
        let line = Buffer::numbers(&[(line::FUNCTION_ID, function), (line::LINE, number.into())]);
        let mut location = Buffer::numbers(&[
            (location::ID, pc.into()),
            (location::MAPPING_ID, MAPPING_ID),
            (location::ADDRESS, pc.into()),
        ]);
        location.message(location::LINE, line);
        out.message(profile::LOCATION, location);
    }
}

/// The profile's table of strings.
#[derive(Default)]
struct Strings {
    table: Buffer,
    indices: HashMap<String, u64>,
}

impl Strings {
    fn index(&mut self, text: &str) -> u64 {
        let next = self.indices.len() as u64;
        *self.indices.entry(text.to_owned()).or_insert_with(|| {
            self.table.message(profile::STRING_TABLE, Buffer(text.into()));
            next
        })
    }
}

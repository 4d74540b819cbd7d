//! Call stacks in pprof's format: the protocol buffer `perftools.profiles.Profile`, uncompressed.
//!
//! The numbers that start the calls below are those of the fields in its `profile.proto`.

use std::collections::{BTreeSet, HashMap};

use super::report::Places;
use super::stacks::{FIGURES, Stacks};

const MAPPING_ID: u64 = 1;

pub fn encode(stacks: &Stacks, places: &Places) -> Vec<u8> {
    let (mut profile, mut strings) = (Buffer::default(), Strings::default());
    strings.index("");
    for (name, unit) in FIGURES {
        profile.message(1, Buffer::numbers(&[(1, strings.index(name)), (2, strings.index(unit))]));
    }
    // A location's id is its address.
    for (stack, figures) in &stacks.figures {
        let locations = stack.iter().map(|&pc| (1, u64::from(pc)));
        profile
            .message(2, Buffer::numbers(&Vec::from_iter(locations.chain(figures.map(|value| (2, value))))));
    }
    // One mapping for all addresses, which says that it has functions, files and lines already.
    let mapping = [(1, MAPPING_ID), (3, 1 << 32), (5, strings.index("guest")), (7, 1), (8, 1), (9, 1)];
    profile.message(3, Buffer::numbers(&mapping));

    let mut functions = HashMap::new();
    for pc in BTreeSet::from_iter(stacks.figures.keys().flatten().copied()) {
        let (file, line) = places.lines.at(pc).map_or(("", 0), |line| (line.file, line.number));
        let (name, file, next) =
            (strings.index(&places.method(pc)), strings.index(file), functions.len() as u64 + 1);
        let function = *functions.entry((name, file)).or_insert_with(|| {
            profile.message(5, Buffer::numbers(&[(1, next), (2, name), (4, file)]));
            next
        });
        let mut location = Buffer::numbers(&[(1, pc.into()), (2, MAPPING_ID), (3, pc.into())]);
        location.message(4, Buffer::numbers(&[(1, function), (2, line.into())]));
        profile.message(4, location);
    }
    // The figure that is shown by default.
    profile.number(14, strings.index(FIGURES[0].0));
    [profile.0, strings.table.0].concat()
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
            self.table.message(6, Buffer(text.into()));
            next
        })
    }
}

/// The fields of a message, encoded.
#[derive(Default)]
struct Buffer(Vec<u8>);

impl Buffer {
    fn numbers(fields: &[(u64, u64)]) -> Self {
        let mut buffer = Self::default();
        fields.iter().for_each(|&(field, value)| buffer.number(field, value));
        buffer
    }

    fn number(&mut self, field: u64, value: u64) {
        self.varint(field << 3);
        self.varint(value);
    }

    fn message(&mut self, field: u64, content: Self) {
        const LENGTH_DELIMITED: u64 = 2;
        self.varint(field << 3 | LENGTH_DELIMITED);
        self.varint(content.0.len() as u64);
        self.0.extend(content.0);
    }

    fn varint(&mut self, mut value: u64) {
        while value >= 0x80 {
            self.0.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.0.push(value as u8);
    }
}

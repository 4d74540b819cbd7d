//! Names for the places that a listing refers to: the file's symbols, and `.L` labels where it has none.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;
use tagfree_isa::layout::{CONSTANT_BASE, WORD};
use tagfree_isa::{Instruction, Op};

use crate::SymbolKind;
use crate::module::{
    self, Base, CODE, CONSTANTS, ConstantObject, Home, Module, Relocation, RelocationKind, Section,
};
use crate::syntax::{is_plain_name, literal};

pub struct Label {
    pub name: String,
    /// The size, if it starts a function.
    pub function: Option<u32>,
}

/// A place, as a section and a distance from its start. It may be outside the section.
pub type Spot = (usize, i64);

pub struct Labels {
    /// By section and offset, at places where a statement starts.
    placed: BTreeMap<(usize, u32), Vec<Label>>,
    /// For each symbol its name, and its value if it is not at such a place.
    symbols: Vec<(String, Option<String>)>,
}

/// A name as the source must write it.
pub fn spelled(name: &str) -> String {
    if is_plain_name(name) { name.to_owned() } else { literal::quote(name) }
}

pub fn relocation_at(section: &Section, offset: u32) -> Option<&Relocation> {
    let index = section.relocations.binary_search_by_key(&offset, |relocation| relocation.offset).ok()?;
    Some(&section.relocations[index])
}

/// Where a finished instruction or pointer leads. Only an executable has finished pointers.
pub fn destination(
    module: &Module,
    objects: &[ConstantObject],
    (section, offset): (usize, u32),
) -> Option<Spot> {
    let word = module.sections[section].word(offset);
    let object = |address: u32| {
        let object = module::object_at(objects, address.wrapping_sub(CONSTANT_BASE))?;
        module.entry.map(|_| (CONSTANTS, object.start.into()))
    };
    if section == CONSTANTS {
        return object(word);
    }
    let instruction = Instruction::decode(word)?;
    match instruction.direct_target(offset) {
        Some(target) => Some((CODE, (target as i32).into())),
        None if instruction.op == Op::Const => object(instruction.constant()),
        None => None,
    }
}

impl Labels {
    pub fn new(module: &Module, objects: &[ConstantObject]) -> Self {
        let mut labels = Self { placed: BTreeMap::new(), symbols: Vec::new() };
        let starts_statement = |(section, offset): Spot| {
            let offset =
                u32::try_from(offset).ok().filter(|&offset| offset <= module.sections[section].size())?;
            let inside_pair = || {
                let before =
                    offset.checked_sub(WORD).and_then(|before| relocation_at(&module.sections[CODE], before));
                before.is_some_and(|before| before.kind == RelocationKind::Halves)
            };
            let starts = match section {
                CODE => offset.is_multiple_of(WORD) && !inside_pair(),
                CONSTANTS => offset == 0 || module::object_at(objects, offset).is_some(),
                _ => offset == 0,
            };
            starts.then_some((section, offset))
        };

        let mut spots = Vec::new();
        let names = unique_names(module);
        for (symbol, name) in module.symbols.iter().zip(&names) {
            let Home::Section(section) = symbol.home else { continue };
            let spot = (section, (symbol.value as i32).into());
            let function = (symbol.kind == SymbolKind::Function).then_some(symbol.size);
            match starts_statement(spot) {
                Some(place) => {
                    labels.placed.entry(place).or_default().push(Label { name: name.clone(), function })
                }
                None => spots.push(spot),
            }
        }
        labels.placed.values_mut().for_each(|here| here.sort_by_key(|label| label.function));

        spots.extend(references(module, objects));
        for spot in spots {
            let (section, offset) = starts_statement(spot).unwrap_or((spot.0, 0));
            let name = match section {
                CODE => format!(".L{:x}", module.address(CODE) + offset),
                CONSTANTS => format!(".Lobject{:x}", module.address(CONSTANTS) + offset),
                _ => format!(".Lsection{section}"),
            };
            labels.placed.entry((section, offset)).or_insert_with(|| vec![Label { name, function: None }]);
        }

        for (symbol, name) in module.symbols.iter().zip(names) {
            let value = match symbol.home {
                Home::Section(section) => {
                    let spot = (section, (symbol.value as i32).into());
                    starts_statement(spot).is_none().then(|| labels.name(spot))
                }
                Home::Absolute => Some(format!("{:#x}", symbol.value)),
                Home::Undefined => None,
            };
            labels.symbols.push((name, value));
        }
        labels
    }

    pub fn at(&self, section: usize, offset: u32) -> &[Label] {
        self.placed.get(&(section, offset)).map_or(&[], Vec::as_slice)
    }

    pub fn symbol(&self, index: usize) -> &str {
        &self.symbols[index].0
    }

    pub fn equated(&self, index: usize) -> Option<&str> {
        self.symbols[index].1.as_deref()
    }

    /// An expression for a spot that the module refers to.
    pub fn name(&self, (section, offset): Spot) -> String {
        match u32::try_from(offset).ok().and_then(|offset| self.at(section, offset).last()) {
            Some(label) => label.name.clone(),
            None => sum(&self.at(section, 0)[0].name, offset),
        }
    }

    /// An expression for what a relocation fills in.
    pub fn relocated(&self, relocation: &Relocation) -> String {
        match relocation.base {
            Base::Zero => format!("{:#x}", relocation.addend),
            Base::Section(section) => self.name((section, relocation.addend.into())),
            Base::Symbol(symbol) => sum(self.symbol(symbol), relocation.addend.into()),
        }
    }
}

fn sum(name: &str, addend: i64) -> String {
    match addend {
        0 => name.to_owned(),
        1.. => format!("{name} + {addend}"),
        _ => format!("{name} - {}", -addend),
    }
}

/// Files that were linked together may have had the same private names. Later ones get a number.
fn unique_names(module: &Module) -> Vec<String> {
    let all = || module.symbols.iter();
    let original: FxHashSet<&str> = all().map(|symbol| &*symbol.name).collect();
    let mut taken: FxHashSet<&str> =
        all().filter(|symbol| symbol.global).map(|symbol| &*symbol.name).collect();
    let mut serial = 1..;
    let mut names = Vec::new();
    for symbol in all() {
        names.push(if symbol.global || taken.insert(&symbol.name) {
            spelled(&symbol.name)
        } else {
            let mut numbered = serial.by_ref().map(|serial: u64| format!("{}.{serial}", symbol.name));
            spelled(&numbered.find(|name| !original.contains(&**name)).expect("the numbers do not end"))
        });
    }
    names
}

/// Every spot that an instruction, a pointer or a relocation refers to.
fn references(module: &Module, objects: &[ConstantObject]) -> impl Iterator<Item = Spot> {
    let words = |section, offsets: std::ops::Range<u32>| {
        offsets.step_by(WORD as usize).map(move |offset| (section, offset))
    };
    let pointers = objects.iter().flat_map(move |object| words(CONSTANTS, object.pointers.clone()));
    let finished = words(CODE, 0..module.sections[CODE].size())
        .chain(pointers)
        .filter(|&(section, offset)| relocation_at(&module.sections[section], offset).is_none())
        .filter_map(|place| destination(module, objects, place));
    let listed = module.sections.iter().filter(|section| section.name != module::LINES_NAME);
    finished.chain(listed.flat_map(|section| &section.relocations).filter_map(|relocation| {
        match relocation.base {
            Base::Section(section) => Some((section, relocation.addend.into())),
            _ => None,
        }
    }))
}

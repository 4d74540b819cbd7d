//! Where each section of each object goes: sections of one name lie end to end, in the order of the inputs.

use tagfree_source::Diagnostic;

use super::Object;
use crate::module::{CODE_NAME, CONSTANTS, CONSTANTS_NAME, Home, MAX_SECTIONS, loaded_range, too_large};

/// One object's share of a section of the executable.
#[derive(Clone, Copy)]
pub struct Part {
    pub section: usize,
    pub offset: u32,
    pub size: u32,
}

pub struct Layout {
    /// Of the executable's sections.
    pub names: Vec<String>,
    /// By object, then by the object's own index of the section.
    pub parts: Vec<Vec<Part>>,
}

impl Layout {
    pub fn new(objects: &[Object]) -> Result<Self, Diagnostic> {
        let mut names = vec![CODE_NAME.to_owned(), CONSTANTS_NAME.to_owned()];
        let (mut sizes, mut unloaded, mut parts) = (vec![0; MAX_SECTIONS], 0, Vec::new());
        for object in objects {
            let mut own_parts = Vec::new();
            for own in &object.module.sections {
                let section = names.iter().position(|name| *name == own.name).unwrap_or_else(|| {
                    names.push(own.name.clone());
                    names.len() - 1
                });
                let Some(size) = sizes.get_mut(section) else {
                    return Err(Diagnostic::new(format!(
                        "the program has more than {MAX_SECTIONS} sections"
                    )));
                };
                own_parts.push(Part { section, offset: *size, size: own.size() });
                *size += own.size();
                unloaded += if section > CONSTANTS { own.size() } else { 0 };
                let used = if section > CONSTANTS { unloaded } else { *size };
                if used as usize > loaded_range(section).len() {
                    return Err(Diagnostic::new(format!("with {}, {}", object.name, too_large(section))));
                }
            }
            parts.push(own_parts);
        }
        Ok(Self { names, parts })
    }

    /// Where a place in an object is in the executable.
    pub fn place(&self, object: usize, home: Home, value: u32) -> (Home, u32) {
        let Home::Section(section) = home else { return (home, value) };
        let part = self.parts[object][section];
        (Home::Section(part.section), part.offset.wrapping_add(value))
    }

    /// The address of a place in an object.
    pub fn address(&self, object: usize, home: Home, value: u32) -> u32 {
        match self.place(object, home, value) {
            (Home::Section(section), offset) => loaded_range(section).start.wrapping_add(offset),
            (_, value) => value,
        }
    }
}

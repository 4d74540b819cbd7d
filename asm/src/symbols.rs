//! The names of an executable's addresses.

use std::sync::OnceLock;

use tagfree_isa::layout::CONSTANT_BASE;

use crate::module::{self, CODE, CONSTANTS, Home, loaded_range};

/// What a symbol names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum SymbolKind {
    /// The code between `.func` and `.endfunc`.
    Function,
    /// A constant object.
    Object,
    /// Any other place in the code or among the constant objects.
    Label,
    /// No place in memory: a global `.equ`, or an offset into a section that is not loaded.
    Number,
}

impl SymbolKind {
    /// The kind of a symbol that has no size.
    pub(crate) fn plain(home: Home) -> Self {
        if matches!(home, Home::Section(CODE | CONSTANTS)) { Self::Label } else { Self::Number }
    }
}

/// A name for an address.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Symbol {
    /// The name, without quotes.
    pub name: String,
    /// The address, or the value of a [`SymbolKind::Number`].
    pub address: u32,
    /// The bytes of a function, or of an object with its header; otherwise zero.
    pub size: u32,
    /// What it names.
    pub kind: SymbolKind,
    /// Whether other files could refer to it.
    pub global: bool,
}

/// The symbols of an executable.
#[derive(Debug, Default)]
pub struct Symbols {
    /// By address, then kind.
    symbols: Vec<Symbol>,
    /// Indices of those with a size.
    sized: Vec<usize>,
    by_name: OnceLock<Vec<usize>>,
}

impl Symbols {
    pub(crate) fn new(symbols: &[module::Symbol]) -> Self {
        let placed = |symbol: &module::Symbol| {
            let base = if let Home::Section(section) = symbol.home { loaded_range(section).start } else { 0 };
            let (name, address) = (symbol.name.to_string(), base.wrapping_add(symbol.value));
            Symbol { name, address, size: symbol.size, kind: symbol.kind, global: symbol.global }
        };
        let mut symbols: Vec<_> = symbols.iter().map(placed).collect();
        symbols.sort_by_key(|symbol| (symbol.address, symbol.kind));
        let sized = (0..symbols.len()).filter(|&index| symbols[index].size > 0).collect();
        Self { symbols, sized, by_name: OnceLock::new() }
    }

    /// All of them, by address.
    pub fn iter(&self) -> std::slice::Iter<'_, Symbol> {
        self.symbols.iter()
    }

    /// The symbol with a name. Where several files use the name, it is the global one or else the first.
    pub fn named(&self, name: &str) -> Option<&Symbol> {
        let by_name = self.by_name.get_or_init(|| {
            let mut indices: Vec<_> = (0..self.symbols.len()).collect();
            indices.sort_by_key(|&index| (&self.symbols[index].name, !self.symbols[index].global));
            indices
        });
        let first = by_name.partition_point(|&index| *self.symbols[index].name < *name);
        Some(&self.symbols[*by_name.get(first)?]).filter(|symbol| symbol.name == name)
    }

    /// The function or object that holds an address. In other code, the nearest label before it.
    pub fn at(&self, address: u32) -> Option<&Symbol> {
        let sized = self.sized.partition_point(|&index| self.symbols[index].address <= address);
        let enclosing = sized.checked_sub(1).map(|last| &self.symbols[self.sized[last]]);
        if enclosing.is_some_and(|symbol| address - symbol.address < symbol.size) {
            return enclosing;
        }
        let floor = enclosing.map_or(0, |symbol| symbol.address + symbol.size);
        let before = &self.symbols[..self.symbols.partition_point(|symbol| symbol.address <= address)];
        let nearest = before.iter().rfind(|symbol| symbol.kind != SymbolKind::Number)?;
        Some(nearest)
            .filter(|label| label.address >= floor && (address < CONSTANT_BASE || label.address == address))
    }

    /// The symbol that stands exactly at an address: a function or an object if there is one, else a label.
    pub fn starting_at(&self, address: u32) -> Option<&Symbol> {
        let first = self.symbols.get(self.symbols.partition_point(|symbol| symbol.address < address))?;
        Some(first).filter(|symbol| symbol.address == address && symbol.kind != SymbolKind::Number)
    }
}

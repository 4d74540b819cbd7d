//! Reads ELF, trusting nothing in it: a module that comes from here has every index and offset in range.

use std::ffi::CStr;

use goblin::container::{Container, Ctx, Endian};
use goblin::elf::header::{EI_CLASS, EI_DATA, ELFCLASS32, ELFDATA2LSB, ELFMAG, ET_EXEC, ET_REL};
use goblin::elf::section_header::{SHN_ABS, SHN_UNDEF, SHT_PROGBITS, SHT_RELA, SHT_SYMTAB};
use goblin::elf::sym::{STB_GLOBAL, STT_FUNC, STT_OBJECT, STT_SECTION};
use goblin::elf::{Elf, Header, RelocSection, SectionHeader, Sym, Symtab};
use goblin::elf32::sym::SIZEOF_SYM;
use tagfree_isa::layout::WORD;

use super::FormatError::{self, Damaged};
use super::{FileKind, MACHINE, SITES_NAME, SUPERVISOR_FLAG, VERSION, sites};
use crate::SymbolKind;
use crate::module::{
    self, Base, CODE, CODE_NAME, CONSTANTS, CONSTANTS_NAME, ConstantObject, Entry, Home, MAX_SECTIONS,
    Module, Relocation, RelocationKind, Section, Symbol, loaded_range,
};

const CONTEXT: Ctx = Ctx { container: Container::Little, le: Endian::Little };

pub fn header(bytes: &[u8]) -> Result<(FileKind, Header), FormatError> {
    if !bytes.starts_with(ELFMAG) {
        return Err(FormatError::NotElf);
    }
    let header = Elf::parse_header(bytes).or(Err(Damaged("header")))?;
    let machine = (header.e_ident[EI_CLASS], header.e_ident[EI_DATA], header.e_machine);
    if machine != (ELFCLASS32, ELFDATA2LSB, MACHINE) {
        return Err(FormatError::Foreign);
    }
    match (header.e_flags as u8, header.e_type) {
        (version, _) if version > VERSION => Err(FormatError::Newer(version)),
        (VERSION, ET_REL) => Ok((FileKind::Object, header)),
        (VERSION, ET_EXEC) => Ok((FileKind::Executable, header)),
        _ => Err(Damaged("header")),
    }
}

/// A file whose sections have been found, and nothing more.
pub struct ElfFile<'a> {
    bytes: &'a [u8],
    headers: Vec<SectionHeader>,
    /// Present in an executable.
    pub entry: Option<Entry>,
    /// The names and contents of the module's sections, which follow the null section in the file.
    pub sections: Vec<(&'a str, &'a [u8])>,
    sites: &'a [u8],
}

impl<'a> ElfFile<'a> {
    pub fn parse(bytes: &'a [u8]) -> Result<Self, FormatError> {
        let (kind, header) = header(bytes)?;
        let supervisor = header.e_flags & SUPERVISOR_FLAG != 0;
        let entry =
            (kind == FileKind::Executable).then_some(Entry { address: header.e_entry as u32, supervisor });
        let headers = SectionHeader::parse(bytes, header.e_shoff as usize, header.e_shnum.into(), CONTEXT)
            .or(Err(Damaged("section headers")))?;
        let mut file = Self { bytes, headers, entry, sections: Vec::new(), sites: &[] };
        file.find_sections(header.e_shstrndx.into()).ok_or(Damaged("sections"))?;
        let code_size = file.sections[CODE].1.len() as u32;
        let entry_offset = entry.map(|entry| entry.address.wrapping_sub(loaded_range(CODE).start));
        if entry_offset.is_some_and(|offset| offset >= code_size || !offset.is_multiple_of(WORD)) {
            return Err(Damaged("entry point"));
        }
        Ok(file)
    }

    fn find_sections(&mut self, names: usize) -> Option<()> {
        let names = self.contents(self.headers.get(names)?)?;
        let with_data = self.headers.iter().skip(1).take_while(|header| header.sh_type == SHT_PROGBITS);
        let mut total = 0;
        for (index, header) in with_data.enumerate() {
            let (name, contents) = (string(names, header.sh_name)?, self.contents(header)?);
            if name == SITES_NAME {
                self.sites = contents;
                break;
            }
            // Sections that overlap could make a small file ask for any amount of memory.
            total += contents.len();
            let sound = index < MAX_SECTIONS
                && total <= self.bytes.len()
                && contents.len() <= loaded_range(index).len()
                && header.sh_addr == self.address(index).into()
                && self.sections.iter().all(|&(other, _)| other != name);
            sound.then(|| self.sections.push((name, contents)))?;
        }
        let [(CODE_NAME, code), (CONSTANTS_NAME, _), ..] = self.sections[..] else { return None };
        code.len().is_multiple_of(WORD as usize).then_some(())
    }

    fn address(&self, section: usize) -> u32 {
        if self.entry.is_some() { loaded_range(section).start } else { 0 }
    }

    fn contents(&self, header: &SectionHeader) -> Option<&'a [u8]> {
        self.bytes.get(header.sh_offset as usize..)?.get(..header.sh_size as usize)
    }

    /// The module's index of a section of the file.
    fn section(&self, elf_index: usize) -> Option<usize> {
        elf_index.checked_sub(1).filter(|&section| section < self.sections.len())
    }

    pub fn symbols(&self) -> Result<Vec<Symbol>, FormatError> {
        self.symbol_table().map(|(symbols, _)| symbols).ok_or(Damaged("symbol table"))
    }

    /// The symbols, and what each index of the table means to a relocation.
    fn symbol_table(&self) -> Option<(Vec<Symbol>, Vec<Base>)> {
        let header = self.headers.iter().find(|header| header.sh_type == SHT_SYMTAB)?;
        let (table, names) =
            (self.contents(header)?, self.contents(self.headers.get(header.sh_link as usize)?)?);
        let (mut symbols, mut bases) = (Vec::new(), vec![Base::Zero]);
        for symbol in Symtab::parse(table, 0, table.len() / SIZEOF_SYM, CONTEXT).ok()?.iter().skip(1) {
            if symbol.st_type() == STT_SECTION {
                bases.push(Base::Section(self.section(symbol.st_shndx)?));
            } else {
                bases.push(Base::Symbol(symbols.len()));
                symbols.push(self.symbol(&symbol, names)?);
            }
        }
        Some((symbols, bases))
    }

    fn symbol(&self, symbol: &Sym, names: &[u8]) -> Option<Symbol> {
        let (home, base) = match symbol.st_shndx as u32 {
            SHN_UNDEF => (Home::Undefined, 0),
            SHN_ABS => (Home::Absolute, 0),
            _ => self
                .section(symbol.st_shndx)
                .map(|section| (Home::Section(section), self.address(section)))?,
        };
        Some(Symbol {
            name: string(names, symbol.st_name).filter(|name| !name.is_empty())?.into(),
            home,
            value: (symbol.st_value as u32).wrapping_sub(base),
            size: symbol.st_size as u32,
            kind: match (symbol.st_type(), home) {
                (STT_FUNC, Home::Section(CODE)) => SymbolKind::Function,
                (STT_OBJECT, Home::Section(CONSTANTS)) => SymbolKind::Object,
                _ => SymbolKind::plain(home),
            },
            global: symbol.st_bind() == STB_GLOBAL,
            site: None,
        })
    }

    pub fn module(&self) -> Result<Module, FormatError> {
        let objects =
            module::constant_objects(self.sections[CONSTANTS].1).ok_or(Damaged("constant objects"))?;
        let (mut symbols, bases) = self.symbol_table().ok_or(Damaged("symbol table"))?;
        self.attach_sites(&mut symbols, &bases).ok_or(Damaged("quotations of the source"))?;
        let section =
            |&(name, bytes): &(&str, &[u8])| Section { bytes: bytes.to_vec(), ..Section::new(name) };
        let mut sections: Vec<_> = self.sections.iter().map(section).collect();
        for header in self.headers.iter().filter(|header| header.sh_type == SHT_RELA) {
            self.attach_relocations(header, &mut sections, &bases).ok_or(Damaged("relocations"))?;
        }
        if !sections[CONSTANTS].relocations.iter().all(|relocation| is_in_its_area(relocation, &objects)) {
            return Err(Damaged("relocations"));
        }
        Ok(Module { entry: self.entry, sections, symbols, included: Vec::new() })
    }

    fn attach_sites(&self, symbols: &mut [Symbol], bases: &[Base]) -> Option<()> {
        for line in sites::read(str::from_utf8(self.sites).ok()?) {
            let (index, site) = line?;
            let Base::Symbol(symbol) = *bases.get(index)? else { return None };
            symbols[symbol].site = Some(site);
        }
        Some(())
    }

    fn attach_relocations(
        &self,
        header: &SectionHeader,
        sections: &mut [Section],
        bases: &[Base],
    ) -> Option<()> {
        use RelocationKind::{Constant, Halves, Pointer, Target, Word};

        let (index, table) = (self.section(header.sh_info as usize)?, self.contents(header)?);
        let section = &mut sections[index];
        for entry in RelocSection::parse(table, 0, table.len(), true, CONTEXT).ok()?.iter() {
            let kind = RelocationKind::ALL.into_iter().find(|&kind| kind as u32 == entry.r_type)?;
            let (offset, base) = (entry.r_offset as u32, *bases.get(entry.r_sym)?);
            let belongs = match kind {
                Word => index != CODE,
                Pointer => index == CONSTANTS,
                Target | Constant | Halves => index == CODE && offset.is_multiple_of(WORD),
            };
            let free = section.relocations.last().map_or(0, |last| last.offset + last.kind.width());
            let sound = belongs && offset >= free && offset.checked_add(kind.width())? <= section.size();
            let addend = entry.r_addend? as i32;
            sound.then(|| section.relocations.push(Relocation { offset, kind, base, addend }))?;
        }
        Some(())
    }
}

/// Whether a relocation of the constants fills in a pointer, or else data, and so leaves the headers alone.
fn is_in_its_area(&Relocation { offset, kind, .. }: &Relocation, objects: &[ConstantObject]) -> bool {
    let object = &objects[objects.partition_point(|object| object.start <= offset) - 1];
    match kind {
        RelocationKind::Pointer => object.pointers.contains(&offset) && offset.is_multiple_of(WORD),
        _ => object.data.start <= offset && offset + WORD <= object.data.end,
    }
}

fn string(table: &[u8], offset: usize) -> Option<&str> {
    CStr::from_bytes_until_nul(table.get(offset..)?).ok()?.to_str().ok()
}

//! Writes a module as ELF. Every part is first reserved and then written, in the same order.

use object::write::elf::{FileHeader, ProgramHeader, Rel, SectionHeader, SectionIndex, Sym, Writer};
use object::{Endianness, elf};
use tagfree_isa::layout::{ALIGNMENT, WORD};

use super::{MACHINE, RELOCATIONS_PREFIX, SITES_NAME, SUPERVISOR_FLAG, VERSION, sites};
use crate::SymbolKind;
use crate::module::{Base, CODE, CONSTANTS, Home, Module, Relocation, Section, Symbol};

/// The order of the symbol table: the null symbol, an object's sections, the locals, the globals.
struct SymbolOrder {
    section_symbols: usize,
    /// Indices into the module's symbols.
    named: Vec<usize>,
    /// For each of the module's symbols, its index in the table.
    index: Vec<usize>,
    first_global: usize,
}

impl SymbolOrder {
    fn new(module: &Module) -> Self {
        let section_symbols = if module.entry.is_some() { 0 } else { module.sections.len() };
        let (mut named, globals): (Vec<_>, Vec<_>) =
            (0..module.symbols.len()).partition(|&symbol| !module.symbols[symbol].global);
        let first_global = 1 + section_symbols + named.len();
        named.extend(globals);
        let mut index = vec![0; named.len()];
        for (position, &symbol) in named.iter().enumerate() {
            index[symbol] = 1 + section_symbols + position;
        }
        Self { section_symbols, named, index, first_global }
    }

    fn relocation(&self, relocation: &Relocation) -> Rel {
        let symbol = match relocation.base {
            Base::Zero => 0,
            Base::Section(section) => 1 + section,
            Base::Symbol(symbol) => self.index[symbol],
        };
        Rel {
            r_offset: relocation.offset.into(),
            r_sym: symbol as u32,
            r_type: elf::RelocationType(relocation.kind as u32),
            r_addend: relocation.addend.into(),
        }
    }
}

pub fn write(module: &Module) -> Vec<u8> {
    try_write(module).expect("the limits on sections keep a module within what ELF32 can hold")
}

fn try_write(module: &Module) -> object::write::Result<Vec<u8>> {
    let order = SymbolOrder::new(module);
    let sites = site_section(module, &order);
    let sections: Vec<&Section> = module.sections.iter().chain(&sites).collect();
    let relocated: Vec<(usize, String)> = (0..sections.len())
        .filter(|&section| !sections[section].relocations.is_empty())
        .map(|section| (section, format!("{RELOCATIONS_PREFIX}{}", sections[section].name)))
        .collect();
    let loaded: Vec<usize> = [CODE, CONSTANTS]
        .into_iter()
        .filter(|&section| module.entry.is_some() && sections[section].size() > 0)
        .collect();

    let mut bytes = Vec::new();
    let mut out = Writer::new(Endianness::Little, false, &mut bytes);
    out.reserve_file_header();
    out.reserve_program_headers(loaded.len() as u32);
    out.reserve_null_section_index();
    let mut placed = Vec::new();
    for (index, section) in sections.iter().enumerate() {
        out.reserve_section_index();
        let offset = out.reserve(section.size().into(), alignment(index));
        placed.push((out.add_section_name(section.name.as_bytes()), offset));
    }
    out.reserve_null_symbol_index();
    for _ in 0..order.section_symbols + order.named.len() {
        out.reserve_symbol_index(None);
    }
    let names: Vec<_> = module.symbols.iter().map(|symbol| out.add_string(symbol.name.as_bytes())).collect();
    let mut placed_relocations = Vec::new();
    for (section, name) in &relocated {
        out.reserve_section_index();
        let offset = out.reserve_relocations(sections[*section].relocations.len(), true);
        placed_relocations.push((out.add_section_name(name.as_bytes()), offset));
    }
    let symbol_table = out.reserve_symtab_section_index();
    out.reserve_symtab();
    out.require_strtab();
    out.reserve_strtab_section_index();
    out.reserve_strtab()?;
    out.reserve_shstrtab_section_index();
    out.reserve_shstrtab()?;
    out.reserve_section_headers();

    out.write_file_header(&file_header(module))?;
    out.write_align_program_headers();
    for &section in &loaded {
        out.write_program_header(&program_header(module, section, placed[section].1));
    }
    for (index, section) in sections.iter().enumerate() {
        out.write_align(alignment(index));
        out.write(&section.bytes);
    }
    for (section, _) in &relocated {
        out.write_align_relocation();
        for relocation in &sections[*section].relocations {
            out.write_relocation(true, &order.relocation(relocation));
        }
    }
    out.write_null_symbol();
    for section in 0..order.section_symbols {
        out.write_symbol(&bare_symbol(Home::Section(section), elf::STB_LOCAL, elf::STT_SECTION));
    }
    for &index in &order.named {
        let st_name = out.string_offset(Some(names[index]));
        out.write_symbol(&Sym { st_name, ..named_symbol(module, &module.symbols[index]) });
    }
    out.write_strtab();
    out.write_shstrtab();

    out.write_null_section_header();
    for (index, &(name, sh_offset)) in placed.iter().enumerate() {
        let (sh_name, sh_size) = (out.section_name_offset(Some(name)), sections[index].size().into());
        out.write_section_header(&SectionHeader {
            sh_name,
            sh_offset,
            sh_size,
            ..section_header(module, index)
        });
    }
    for (&(section, _), &(name, offset)) in relocated.iter().zip(&placed_relocations) {
        let count = sections[section].relocations.len();
        out.write_relocation_section_header(name, elf_index(section), symbol_table, offset, count, true);
    }
    out.write_symtab_section_header(order.first_global as u32);
    out.write_strtab_section_header();
    out.write_shstrtab_section_header();
    Ok(bytes)
}

fn site_section(module: &Module, order: &SymbolOrder) -> Option<Section> {
    let mut section = Section::new(SITES_NAME);
    for (symbol, &index) in module.symbols.iter().zip(&order.index) {
        if let Some(site) = &symbol.site {
            sites::write(&mut section.bytes, index, &symbol.name, site);
        }
    }
    (section.size() > 0).then_some(section)
}

fn elf_index(section: usize) -> SectionIndex {
    SectionIndex(section as u32 + 1)
}

fn alignment(section: usize) -> u64 {
    match section {
        CODE => WORD.into(),
        CONSTANTS => ALIGNMENT.into(),
        _ => 1,
    }
}

fn file_header(module: &Module) -> FileHeader {
    let mode = if module.entry.is_some_and(|entry| entry.supervisor) { SUPERVISOR_FLAG } else { 0 };
    FileHeader {
        os_abi: elf::ELFOSABI_NONE,
        abi_version: 0,
        e_type: if module.entry.is_some() { elf::ET_EXEC } else { elf::ET_REL },
        e_machine: elf::Machine(MACHINE),
        e_entry: module.entry.map_or(0, |entry| entry.address.into()),
        e_flags: elf::FileFlags(u32::from(VERSION) | mode),
    }
}

fn program_header(module: &Module, section: usize, offset: u64) -> ProgramHeader {
    let (address, size) = (module.address(section).into(), module.sections[section].size().into());
    ProgramHeader {
        p_type: elf::PT_LOAD,
        p_flags: if section == CODE { elf::PF_R | elf::PF_X } else { elf::PF_R },
        p_offset: offset,
        p_vaddr: address,
        p_paddr: address,
        p_filesz: size,
        p_memsz: size,
        p_align: alignment(section),
    }
}

fn section_header(module: &Module, section: usize) -> SectionHeader {
    SectionHeader {
        sh_type: elf::SHT_PROGBITS,
        sh_flags: match section {
            CODE => elf::SHF_ALLOC | elf::SHF_EXECINSTR,
            CONSTANTS => elf::SHF_ALLOC,
            _ => elf::SectionFlags(0),
        },
        sh_addr: module.address(section).into(),
        sh_addralign: alignment(section),
        ..SectionHeader::default()
    }
}

fn bare_symbol(home: Home, binding: elf::SymbolBind, kind: elf::SymbolType) -> Sym {
    Sym {
        section: if let Home::Section(section) = home { Some(elf_index(section).0) } else { None },
        st_name: 0,
        st_info: elf::SymbolInfo::new(binding, kind),
        st_other: elf::SymbolOther(0),
        st_shndx: if home == Home::Absolute { elf::SHN_ABS } else { elf::SHN_UNDEF },
        st_value: 0,
        st_size: 0,
    }
}

fn named_symbol(module: &Module, symbol: &Symbol) -> Sym {
    let binding = if symbol.global { elf::STB_GLOBAL } else { elf::STB_LOCAL };
    let kind = match symbol.kind {
        SymbolKind::Function => elf::STT_FUNC,
        SymbolKind::Object => elf::STT_OBJECT,
        SymbolKind::Label | SymbolKind::Number => elf::STT_NOTYPE,
    };
    let base = if let Home::Section(section) = symbol.home { module.address(section) } else { 0 };
    Sym {
        st_value: base.wrapping_add(symbol.value).into(),
        st_size: symbol.size.into(),
        ..bare_symbol(symbol.home, binding, kind)
    }
}

//! The constant objects: strings, classes, lambdas, resources and tables.

use std::collections::BTreeSet;
use std::fmt::{Display, Write};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use tagfree_abi::assembly::write_list;
use tagfree_abi::object::class_flags::{LIBRARY, LOCAL, PRIMITIVE};
use tagfree_abi::object::{CONSTANT_STATUS, HEADER_BYTES};
use tagfree_abi::symbols;
use tagfree_isa::layout::WORD;

use super::emit::{Compiled, Reference};
use super::names;
use super::tables::{self, Traces};
use crate::Error;
use crate::index::Id;
use crate::input::{Mentions, Resource};
use crate::ir::{Object, Table};
use crate::optimise::Optimiser;
use crate::world::{ClassId, Failure, Shape, StringId, string_hash};

const NULL: &str = "null";
const TEXT_A_LINE: usize = 96;

/// The form of a table in which most rows are zero.
struct Sparse {
    directive: &'static str,
    row_bytes: usize,
    rows_a_line: usize,
}

const BYTES: Sparse = Sparse { directive: ".byte", row_bytes: 1, rows_a_line: 16 };
const WORDS: Sparse = Sparse { directive: ".word", row_bytes: WORD as usize, rows_a_line: 2 };

impl Sparse {
    /// A row without a text is zero.
    fn write<Row: PartialEq, Text: Display>(
        &self,
        out: &mut String,
        rows: &[Row],
        text: impl Fn(&Row) -> Option<Text>,
    ) {
        for run in rows.chunk_by(Row::eq) {
            match text(&run[0]) {
                Some(text) => write_list(out, self.directive, self.rows_a_line, run.iter().map(|_| &text)),
                None => _ = writeln!(out, "    .zero {}", self.row_bytes * run.len()),
            }
        }
    }
}

struct Constants<'a> {
    out: &'a mut String,
    optimiser: &'a Optimiser<'a>,
    traces: Traces<'a>,
    pending: Vec<Object>,
    wanted: FxHashSet<Object>,
    /// The strings that no code names. Their numbers follow those of the world.
    other_strings: Vec<Arc<[u16]>>,
    other_numbers: FxHashMap<Arc<[u16]>, StringId>,
    literals: Vec<StringId>,
    resources: Option<Arc<[Resource]>>,
    /// The last serial number given to an object.
    serial: u32,
}

pub(super) fn write(out: &mut String, optimiser: &Optimiser, functions: &[Compiled]) -> Result<(), Error> {
    tables::write_size(out, symbols::STATICS, optimiser.layout.statics);
    let used =
        functions.iter().flat_map(|function| &function.references).filter_map(|&reference| match reference {
            Reference::Object(object) => Some(object),
            Reference::Method(_) => None,
        });
    let for_debuggers =
        [Table::Classes, Table::Functions, Table::Lines, Table::MethodNames].map(Object::Table);
    let used: BTreeSet<_> = used.chain(for_debuggers).collect();
    let literal = |&object: &Object| if let Object::String(string) = object { Some(string) } else { None };
    let mut constants = Constants {
        out,
        optimiser,
        traces: Traces::new(optimiser, functions),
        pending: used.iter().rev().copied().collect(),
        other_strings: Vec::new(),
        other_numbers: FxHashMap::default(),
        literals: used.iter().filter_map(literal).collect(),
        wanted: used.into_iter().collect(),
        resources: None,
        serial: 0,
    };
    _ = writeln!(constants.out, ".global {}", symbols::STACK_OVERFLOW);
    constants.instance(symbols::STACK_OVERFLOW, optimiser.world.known.stack_overflow, &[], &[])?;
    while let Some(object) = constants.pending.pop() {
        constants.write(object)?;
    }
    Ok(())
}

impl Constants<'_> {
    /// The label of an object, which will be written.
    fn label(&mut self, object: Object) -> String {
        if self.wanted.insert(object) {
            self.pending.push(object);
        }
        names::object(object)
    }

    fn class(&mut self, class: Option<ClassId>) -> String {
        class.map_or_else(|| NULL.to_owned(), |class| self.label(Object::Class(class)))
    }

    fn text(&mut self, text: &str) -> String {
        let (world, units) = (self.optimiser.world, text.encode_utf16().collect::<Arc<[u16]>>());
        let string = world.known_string(&units).unwrap_or_else(|| {
            *self.other_numbers.entry(units).or_insert_with_key(|units| {
                self.other_strings.push(units.clone());
                StringId::new(world.strings.len() + self.other_strings.len() - 1)
            })
        });
        self.label(Object::String(string))
    }

    /// Writes an object up to the end of its header, and of any further words.
    fn begin(&mut self, label: &str, class: Option<ClassId>, pointers: &[String], words: &[u32]) {
        self.serial += 1;
        let header =
            [class.map_or(0, |class| self.optimiser.layout.words[class]), CONSTANT_STATUS | self.serial];
        _ = writeln!(self.out, "{label}: .object");
        write_list(self.out, ".pointers", 8, pointers);
        write_list(self.out, ".word", 8, header.iter().chain(words));
    }

    fn end(&mut self) {
        *self.out += ".endobject\n";
    }

    fn array(&mut self, label: &str, descriptor: &str, elements: &[String]) {
        self.begin(label, self.optimiser.world.loaded(descriptor), elements, &[]);
        self.end();
    }

    fn byte_array(&mut self, label: &str, bytes: &[u8]) {
        self.begin(label, self.optimiser.world.loaded("[B"), &[], &[]);
        for line in bytes.chunks(TEXT_A_LINE) {
            *self.out += "    .ascii \"";
            for &byte in line {
                match byte {
                    b'"' | b'\\' => self.out.extend(['\\', byte.into()]),
                    b' '..=b'~' => self.out.push(byte.into()),
                    _ => _ = write!(self.out, "\\x{byte:02x}"),
                }
            }
            *self.out += "\"\n";
        }
        self.end();
    }

    /// Writes an instance of a class, with some of its reference fields and of its `int` fields set.
    fn instance(
        &mut self,
        label: &str,
        class: ClassId,
        references: &[(&str, String)],
        ints: &[(&str, u32)],
    ) -> Result<(), Error> {
        let (world, layout) = (self.optimiser.world, self.optimiser.layout);
        let offset = |name| {
            world
                .field_named(class, name)
                .map(|field| layout.offsets[field] as usize)
                .map_err(Failure::in_library)
        };
        let size = layout.sizes[class];
        let (mut pointers, mut words) =
            (vec![NULL.to_owned(); size.pointers as usize], vec![0; size.bytes.div_ceil(WORD) as usize]);
        for (name, value) in references {
            pointers[offset(name)?].clone_from(value);
        }
        for &(name, value) in ints {
            words[offset(name)? / WORD as usize] = value;
        }
        self.begin(label, Some(class), &pointers, &words[(HEADER_BYTES / WORD) as usize..]);
        self.end();
        Ok(())
    }

    fn write(&mut self, object: Object) -> Result<(), Error> {
        let (optimiser, label) = (self.optimiser, names::object(object));
        let name = |method| names::method(optimiser.world, method);
        match object {
            Object::String(string) => self.string(&label, string)?,
            Object::Characters(string) => self.characters(&label, string),
            Object::Class(class) => self.class_object(&label, class)?,
            Object::Singleton(class) => self.instance(&label, class, &[], &[])?,
            Object::Table(table) => self.table(&label, table)?,
            Object::Address(method) => self.bare(object, |out| write_list(out, ".word", 1, [name(method)])),
            Object::Membership(class) => {
                let mut members = vec![false; optimiser.layout.by_id.len()];
                let tags =
                    optimiser.reach.instances[class].iter().flat_map(|&member| optimiser.layout.tags(member));
                tags.for_each(|tag| members[tag as usize] = true);
                self.bare(object, |out| BYTES.write(out, &members, |&is_member| is_member.then_some(1)));
            }
            Object::Dispatch(called) => {
                let rows = tables::dispatch_rows(optimiser, called);
                self.bare(object, |out| WORDS.write(out, &rows, |row| row.map(name)));
            }
        }
        Ok(())
    }

    /// Writes an object that Java never sees, and that so needs no class word.
    fn bare(&mut self, object: Object, contents: impl FnOnce(&mut String)) {
        let description = names::description(self.optimiser.world, object).unwrap_or_default();
        _ = writeln!(self.out, "{}: .object  ; {description}", names::object(object));
        contents(self.out);
        self.end();
    }

    fn units(&self, string: StringId) -> Arc<[u16]> {
        let (number, known) = (string.index(), &self.optimiser.world.strings);
        known.get(number).unwrap_or_else(|| &self.other_strings[number - known.len()]).clone()
    }

    fn string(&mut self, label: &str, string: StringId) -> Result<(), Error> {
        let (value, hash) = (self.label(Object::Characters(string)), string_hash(&self.units(string)));
        self.instance(label, self.optimiser.world.known.string, &[("value", value)], &[("hash", hash as u32)])
    }

    fn characters(&mut self, label: &str, string: StringId) {
        self.begin(label, self.optimiser.world.loaded("[C"), &[], &[]);
        for line in self.units(string).chunks(TEXT_A_LINE) {
            _ = writeln!(self.out, "    .utf16 {}", names::quoted_units(line.iter().copied()));
        }
        self.end();
    }

    fn class_object(&mut self, label: &str, id: ClassId) -> Result<(), Error> {
        let (world, layout) = (self.optimiser.world, self.optimiser.layout);
        let (class, name) = (&world[id], world[id].java_name());
        let interfaces: Vec<_> =
            class.interfaces.iter().map(|&interface| self.class(Some(interface))).collect();
        let interfaces_label = format!(".Linterfaces{}", id.index());
        self.array(&interfaces_label, Table::Classes.descriptor(), &interfaces);
        let flag = |is_set: bool, flag: u32| if is_set { flag } else { 0 };
        let flags = flag(class.shape == Shape::Primitive, PRIMITIVE)
            | flag(class.library, LIBRARY)
            | flag(class.nesting.local, LOCAL);
        let simple_start =
            name.encode_utf16().count().saturating_sub(class.simple_name().encode_utf16().count());
        let references = [
            ("name", self.text(&name)),
            (
                "sourceFile",
                class.source_file.as_ref().map_or_else(|| NULL.to_owned(), |file| self.text(file)),
            ),
            ("superclass", self.class(class.superclass.filter(|_| !class.is_interface()))),
            ("interfaces", interfaces_label),
            ("enclosing", self.class(class.nesting.outer)),
        ];
        let ints = [
            ("word", layout.words[id]),
            ("lastId", layout.last_ids[id]),
            ("flags", u32::from(class.access.0) | flags),
            ("simpleName", simple_start as u32),
        ];
        self.instance(label, world.known.class, &references, &ints)
    }

    /// Chosen once, for both of their tables.
    fn resources(&mut self) -> Arc<[Resource]> {
        let (world, reach) = (self.optimiser.world, self.optimiser.reach);
        let choose = || {
            let mut mentions = Mentions::default();
            for class in world.classes.iter().filter(|class| !class.library && class.file.is_some()) {
                mentions.add_class(&class.name);
            }
            for &string in &reach.own_strings {
                mentions.add_constant(&String::from_utf16_lossy(&world.strings[string]));
            }
            world.class_path.resources(&mentions).into()
        };
        self.resources.get_or_insert_with(choose).clone()
    }

    fn table(&mut self, label: &str, table: Table) -> Result<(), Error> {
        let (optimiser, world) = (self.optimiser, self.optimiser.world);
        let mut elements = Vec::new();
        match table {
            Table::Classes => elements.extend(optimiser.layout.by_id.iter().map(|&class| self.class(class))),
            Table::Named => {
                elements.extend(optimiser.reach.named.iter().map(|&class| self.class(Some(class))))
            }
            Table::MethodNames => {
                elements.extend(self.traces.method_names.clone().into_iter().map(|name| self.text(name)))
            }
            Table::Literals => {
                self.literals.sort_by_cached_key(|&string| string_hash(&world.strings[string]));
                elements.extend(self.literals.iter().map(|&string| names::object(Object::String(string))));
            }
            Table::ResourceNames => {
                elements.extend(self.resources().iter().map(|file| self.text(&file.name)))
            }
            Table::ResourceContents => {
                for (number, file) in self.resources().iter().enumerate() {
                    let Some(bytes) = &file.content else {
                        elements.push(NULL.to_owned());
                        continue;
                    };
                    elements.push(format!(".Lresource{number}"));
                    self.byte_array(&elements[number], bytes);
                }
            }
            Table::Lines => {
                let lines = self.traces.records.lines().to_vec();
                self.byte_array(label, &lines);
                return Ok(());
            }
            Table::Functions => {
                self.begin(label, world.loaded(table.descriptor()), &[], &[]);
                write_list(self.out, ".word", 2, self.traces.records.functions());
                self.end();
                return Ok(());
            }
        }
        self.array(label, table.descriptor(), &elements);
        Ok(())
    }
}

//! Each format is written, assembled, linked and read back. No damage to it makes a reader panic.

use std::fmt::Write;

use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use tagfree_abi::assembly::write_list;
use tagfree_abi::debug_info::{self, Record, Variable};
use tagfree_abi::frames::{self, Extent, FrameTable, Pointers, Row};
use tagfree_abi::stack_tables::{self, Map, StackTables};
use tagfree_abi::traces::{self, Run, Sites};
use tagfree_abi::{collector_section, symbols};
use tagfree_asm::{Executable, Input};
use tagfree_isa::layout::{CODE_BASE, WORD};
use tagfree_source::Source;

/// The compiled code starts after one instruction of assembly.
const BASE: u32 = CODE_BASE + WORD;

fn link(code: &str, constants: &str) -> Executable {
    let text = format!("_start: break\n_java_code:\n{code}\n_java_code_end:\n.const\n{constants}");
    let linked = tagfree_asm::link(&[Input::Source(&Source::new("test.s", text))]);
    Executable::read(linked.unwrap_or_else(|errors| panic!("{errors}")).to_bytes()).unwrap()
}

fn address_of(program: &Executable) -> impl Fn(&str) -> Option<u32> + Copy {
    |name| Some(program.symbols().unwrap().named(name)?.address)
}

fn returns(count: u32) -> String {
    format!(".rept {count}\nret\n.endrept\n")
}

/// Runs a reader on the program with each byte of its constants changed in turn.
fn damage(program: &Executable, read: impl Fn(&tagfree_isa::Image) -> bool) {
    let mut refused = 0;
    for position in 0..program.image().constants.len() {
        for byte in [0, 1, 0x5f, 0x80, 0xff] {
            let mut image = program.image().clone();
            image.constants[position] = byte;
            refused += usize::from(!read(&image));
        }
    }
    assert!(refused > 0 && read(program.image()));
}

#[test]
fn the_frame_table() {
    let extent = |pointers, bytes| Extent { pointers, bytes };
    let rows = [
        Row { start: 0, handler: None, extent: Extent::NONE },
        Row { start: 4, handler: None, extent: extent(Pointers::BeingPushed, 8) },
        Row { start: 12, handler: Some(20), extent: extent(Pointers::Count(2), 8) },
        Row { start: 16, handler: Some(20), extent: extent(Pointers::Count(2), 8) },
        Row { start: 20, handler: None, extent: extent(Pointers::Count(2), 8) },
    ];
    let mut text = String::new();
    frames::write(&mut text, rows, 24);
    let program = link(&returns(6), &text);
    let table = FrameTable::read(program.image(), address_of(&program)).unwrap();

    let end = Row { start: 24, ..rows[0] };
    assert_eq!(table.rows(), [rows[0], rows[1], rows[2], rows[4], end]);
    let frames =
        Vec::from_iter(table.frames().map(|frame| (frame.address - BASE, frame.pointers, frame.bytes)));
    assert_eq!(frames, [(0, 0, 0), (4, 0, 8), (8, 1, 8), (12, 2, 8), (16, 2, 8), (20, 2, 8)]);
    damage(&program, |image| {
        let table = FrameTable::read(image, address_of(&program));
        table.inspect(|table| assert!(table.frames().all(|frame| frame.address < BASE + 24))).is_some()
    });
}

#[test]
fn the_sites_of_stack_traces() {
    let outer = traces::Site { class: 17, name: 0, line: 70_000, caller: None };
    let inner = traces::Site { class: 32, name: 1, line: 31, caller: Some(0) };
    let run = |instructions, site| Run { instructions, site };
    let mut writer = traces::Writer::default();
    writer.add_function("first".into(), &[traces::Site::default()], [run(1, 0)]);
    writer.add_function("second".into(), &[outer, inner], [run(40, 0), run(2, 1)]);

    let mut text = String::from("_method_names: .object\n.pointers main, pi_\n.endobject\n");
    for (label, name) in [("main", "main"), ("pi_", "π")] {
        _ = writeln!(text, "{label}: .object\n.pointers {label}.value\n.endobject");
        _ = writeln!(text, "{label}.value: .object\n.word 0, 0\n.utf16 \"{name}\"\n.endobject");
    }
    text += "_functions: .object\n.word 0, 0\n";
    write_list(&mut text, ".word", 2, writer.functions());
    text += ".endobject\n_lines: .object\n.word 0, 0\n";
    write_list(&mut text, ".byte", 8, writer.lines());
    let program = link(&format!("first: ret\nsecond:\n{}", returns(42)), &(text + ".endobject\n"));

    let sites = Sites::read(program.image(), address_of(&program)).unwrap();
    let at = |instruction: u32| {
        let chain = sites.at(BASE + instruction * WORD);
        Vec::from_iter(chain.map(|site| (site.class, sites.method_name(site), site.line)))
    };
    assert_eq!(at(0), [(0, "main", 0)]);
    assert_eq!(at(40), [(17, "main", 70_000)]);
    assert_eq!(at(42), [(32, "π", 31), (17, "main", 70_000)]);
    assert_eq!((at(43), sites.at(CODE_BASE).count()), (vec![], 0));
    damage(&program, |image| {
        Sites::read(image, address_of(&program)).is_some_and(|sites| sites.at(BASE + 42 * WORD).count() > 0)
    });
}

#[test]
fn the_debug_information() {
    let variable = |name, descriptor, position| Variable { name, descriptor, position };
    let class =
        |source| Record::Class { id: 17, name: "a.Größe\"", superclass: 16, source, is_library: true };
    let mut records = vec![
        class("a/Two words.java"),
        Record::Field(variable("next", "La/Node;", 0)),
        Record::Static(variable("count", "J", 8)),
        Record::Method { start: 0, body: 12, descriptor: "(I)V" },
        Record::Local(variable("i", "I", 4), 12..40),
    ];
    let mut text = String::new();
    let mut writer = debug_info::Writer::new(&mut text);
    records.iter().for_each(|record| writer.add(record));
    let program = link("", &text);
    records[0] = class("a/Two_words.java");
    assert_eq!(debug_info::read(program.section(debug_info::NAME).unwrap()), Ok(records));

    let later = debug_info::read(b"version 1\nmodule m\nfield x I 8 final\n");
    assert_eq!(later, Ok(vec![Record::Field(variable("x", "I", 8))]));
    assert_eq!(debug_info::read(b"version 2\n"), Err(debug_info::Error::OtherVersion));
    assert_eq!(debug_info::read(b"version 1\nfield x I -8\n"), Err(debug_info::Error::Damaged));
}

#[test]
fn the_options_of_the_collector() {
    let options = ["--gc=generational", "--barrier=ssb"];
    let mut text = String::new();
    collector_section::write(&mut text, &options.map(str::to_owned));
    let program = link("", &text);
    let section = program.section(collector_section::NAME).unwrap();
    assert_eq!(section, b"1 --gc=generational --barrier=ssb");
    assert_eq!(collector_section::read(section).unwrap(), options);
    for other in [&b"2 --gc=rpa"[..], b"1", b"1 \xff"] {
        assert_eq!(collector_section::read(other), Err(collector_section::Error));
    }
}

/// A program with each site after so many other instructions, and the addresses of the sites.
fn with_stack_tables(map: Map, sites: &[(u32, stack_tables::LivePointers)]) -> (Executable, Vec<u32>) {
    let (mut code, mut offsets, mut end) = (String::new(), Vec::new(), 0);
    for (gap, site) in sites {
        code += &returns(*gap);
        code += if site.registers.is_some() { "alloc p2, 1, 8\n" } else { "call _start\n" };
        offsets.push(end + gap * WORD);
        end += (gap + 1) * WORD;
    }
    let mut text = String::new();
    frames::write(&mut text, [], end);
    stack_tables::write(&mut text, map, offsets.iter().copied().zip(sites.iter().map(|(_, site)| site)), end);
    (link(&code, &text), offsets.into_iter().map(|offset| BASE + offset).collect())
}

/// Frames of all three kinds of descriptor: compact, and escapes with one byte and two bytes a slot.
fn site() -> impl Strategy<Value = stack_tables::LivePointers> {
    prop_oneof![6 => 1..4u32, 2 => 18..23u32, 1 => 250..300u32].prop_flat_map(|frame| {
        let registers = proptest::option::of(prop_oneof![0..2u32, 0..1u32 << 11]);
        (registers, btree_set(0..frame, 0..=frame.min(12) as usize)).prop_map(move |(registers, slots)| {
            stack_tables::LivePointers { registers, slots: slots.into_iter().collect(), frame }
        })
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, failure_persistence: None, ..ProptestConfig::default() })]

    /// The long gaps carry the code over several segments of the two-level map.
    #[test]
    fn the_stack_tables(sites in vec((prop_oneof![30 => 0..3u32, 1 => Just(9000)], site()), 1..120)) {
        for map in Map::ALL {
            let (program, addresses) = with_stack_tables(map, &sites);
            let tables = StackTables::read(program.image(), address_of(&program)).unwrap();
            prop_assert_eq!((tables.map, tables.sites as usize), (map, sites.len()));
            for (address, (_, site)) in addresses.into_iter().zip(&sites) {
                let mut live = tables.live_at(address).unwrap();
                live.slots.retain(|&slot| slot < site.frame);
                prop_assert_eq!(&live.slots[..], &site.slots[..]);
                prop_assert!(site.registers.is_none_or(|registers| registers == live.registers));
            }
            let symbols = program.symbols().unwrap().iter();
            let objects = symbols.filter(|symbol| symbol.name.starts_with(symbols::STACK_TABLES));
            let total = objects.map(|symbol| u64::from(symbol.size)).sum::<u64>();
            prop_assert_eq!(tables.sizes().iter().map(|part| part.1).sum::<u64>(), total);
        }
    }
}

#[test]
fn damaged_stack_tables() {
    let site = |slots: &[u32]| {
        (1, stack_tables::LivePointers { registers: Some(5), slots: slots.into(), frame: 30 })
    };
    for map in Map::ALL {
        let (program, addresses) = with_stack_tables(map, &[site(&[1]), site(&[2, 25]), site(&[])]);
        damage(&program, |image| {
            let Some(tables) = StackTables::read(image, address_of(&program)) else { return false };
            addresses.iter().filter_map(|&address| tables.live_at(address)).count() == addresses.len()
        });
    }
}

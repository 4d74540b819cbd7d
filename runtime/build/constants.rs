//! The constants that the guest's Java and assembly share with Rust. Each is defined in `isa` or `abi`, and
//! only given its name on the guest here.

use tagfree_abi::barriers::{self, log_entry};
use tagfree_abi::object::{self, class_flags};
use tagfree_abi::stack_tables::{self, Map, Part, header, packed};
use tagfree_abi::{collector_memory, context, frames, saved_registers, traces};
use tagfree_isa::collector::{self, Entry, Event, Interrupted, Phase};
use tagfree_isa::rpa::{Pcr, queue};
use tagfree_isa::syscall::{self, file, heap_size, open, seek, stat};
use tagfree_isa::{Cause, Control, OPCODE_SHIFT, Syscall, layout};

pub enum Value {
    Number(i64),
    Text(String),
}

/// Constants that belong together: a class of the package `tagfree.abi`.
pub struct Group {
    pub name: &'static str,
    pub about: &'static str,
    pub constants: Vec<(String, Value)>,
}

impl Group {
    fn new(name: &'static str, about: &'static str) -> Self {
        Self { name, about, constants: Vec::new() }
    }

    /// Adds numbers, whose names become capitals with `_` between the words.
    fn with(mut self, numbers: impl IntoIterator<Item = (impl AsRef<str>, impl Into<i64>)>) -> Self {
        for (name, number) in numbers {
            self.constants.push((capitals(name.as_ref()), Value::Number(number.into())));
        }
        self
    }

    fn with_text(mut self, name: &str, text: String) -> Self {
        self.constants.push((name.to_owned(), Value::Text(text)));
        self
    }
}

/// `TWO_LEVEL` for `two-level`, `two_level` and `TwoLevel`.
fn capitals(name: &str) -> String {
    let (mut result, mut last) = (String::new(), '_');
    for letter in name.replace('-', "_").chars() {
        if letter.is_uppercase() && last.is_lowercase() {
            result.push('_');
        }
        result.push(letter.to_ascii_uppercase());
        last = letter;
    }
    result
}

/// Some constants of a module, under their own names.
macro_rules! items {
    ($($module:ident)::+ { $($name:ident),+ }) => {{
        use $($module)::+ as module;
        [$((stringify!($name), module::$name as i64)),+]
    }};
}

/// All members of a set that `isa` names and numbers.
macro_rules! members {
    ($set:ty) => {
        <$set>::ALL.iter().map(|&member| (member.name(), member as u32))
    };
}

pub fn groups() -> Vec<Group> {
    [machine(), system_calls(), java(), collectors()].into_iter().flatten().collect()
}

fn machine() -> Vec<Group> {
    let registers = [
        ("FIRST_QUEUE_ADDRESS", Pcr::QueueAddress(0).number()),
        ("FIRST_QUEUE_SIZE", Pcr::QueueSize(0).number()),
        ("QUEUE_STRIDE", Pcr::QueueAddress(1).number() - Pcr::QueueAddress(0).number()),
        ("FIRST_QUEUE_READERS", Pcr::QueueReaders(0).number()),
        ("FIRST_POOL", Pcr::Pool(0).number()),
    ];
    vec![
        Group::new("Isa", "The address space, and the shape of objects in it.")
            .with(items!(layout { WORD, HEADER, SEALED, STATIC_BASE, STATIC_PREFIX, HEAP_BASE, ALLOC_STEP }))
            .with(items!(layout { CODE_BASE, CONSTANT_BASE }))
            .with(items!(collector { OWN_WORD, STACK_SUFFIX, COARSE_BLOCKS }))
            .with([
                ("MAX_OBJECT_BITS", layout::MAX_OBJECT.ilog2()),
                ("FIRST_FINE_BLOCK", *collector::FINE_BLOCKS.start()),
                ("LAST_FINE_BLOCK", *collector::FINE_BLOCKS.end()),
            ]),
        Group::new(
            "Opcode",
            "Where an instruction has its opcode, and the first opcode of each kind of site.",
        )
        .with([("SHIFT", OPCODE_SHIFT)])
        .with(stack_tables::SITE_OPS.map(|op| (format!("{op:?}"), op.spec().opcode))),
        Group::new("Control", "The control registers.").with(members!(Control)),
        Group::new("Cause", "Why a core entered the supervisor.").with(members!(Cause)),
        Group::new("Rpa", "The profile control registers, and the queues of messages.")
            .with(registers)
            .with(items!(queue { MAX_MESSAGES, MESSAGE_BYTES, READY_OFFSET })),
    ]
}

fn system_calls() -> Vec<Group> {
    vec![
        Group::new("Syscall", "The system calls.").with(members!(Syscall)),
        Group::new("HostError", "Why a system call failed.").with(members!(syscall::Error)),
        Group::new("StandardFile", "The files that are open at the start.").with(items!(file {
            STDIN,
            STDOUT,
            STDERR
        })),
        Group::new("Open", "The flags of {@code sys open}.").with(items!(open {
            READ,
            WRITE,
            CREATE,
            TRUNCATE,
            APPEND,
            NEW
        })),
        Group::new("Seek", "The origins of {@code sys seek}.").with(items!(seek {
            FROM_START,
            FROM_POSITION,
            FROM_END
        })),
        Group::new("Stat", "The questions and the results of {@code sys stat}.").with(items!(stat {
            LENGTH,
            LAST_WRITTEN,
            FILE,
            FOLDER
        })),
        Group::new("HeapQuestion", "The questions of {@code sys heap_size}.").with(items!(heap_size {
            FREE,
            CAPACITY,
            LARGEST_CAPACITY
        })),
    ]
}

fn java() -> Vec<Group> {
    let letters: String = object::PRIMITIVES.iter().map(|primitive| primitive.descriptor).collect();
    vec![
        Group::new("JavaObject", "The layout of Java's objects.").with(items!(object {
            STATUS_OFFSET,
            HEADER_BYTES,
            TAG_SHIFT
        })),
        Group::new(
            "ClassId",
            "The ids of the primitive types, and their descriptors as a letter for each id.",
        )
        .with(object::PRIMITIVES.iter().map(|primitive| primitive.name).zip(1..))
        .with_text("LETTERS", format!(" {letters}")),
        Group::new("ClassFlag", "The flags that the compiler adds to those of a class file.")
            .with(items!(class_flags { PRIMITIVE, LIBRARY, LOCAL })),
        Group::new("FrameRow", "A row of the frame table.")
            .with(items!(frames::row { START, HANDLER, POINTERS, DATA_BYTES, BYTES }))
            .with([("SHIFT", frames::row::BYTES.ilog2())]),
        Group::new("LineTable", "How the numbers of the line table are written.").with(items!(traces {
            FIRST_CHARACTER,
            DIGIT_BITS,
            MORE
        })),
        Group::new("Field", "The fields of the running thread's Task that assembly reaches.")
            .with(context::FIELDS),
        Group::new("Saved", "The static object with the registers of a thread that is not running.")
            .with(items!(saved_registers { REGISTERS, PENDING, STACK, POINTERS, PC, BYTES })),
    ]
}

fn collectors() -> Vec<Group> {
    vec![
        Group::new("Entry", "Why a core entered collector mode.").with(members!(Entry)),
        Group::new("Interrupted", "What the core was doing then.").with(members!(Interrupted)),
        Group::new("Event", "What {@code sys report} tells the machine.").with(members!(Event)),
        Group::new("Phase", "The phases that the statistics know.").with(members!(Phase)),
        Group::new("Barriers", "What the write barriers know of the collectors' memory.")
            .with(items!(barriers { CARD_SHIFT, BLOCK_SHIFT, NURSERY, STORE_BUFFER_END })),
        Group::new("TopWords", "The last bytes of memory, which d0 reaches.")
            .with(items!(collector_memory { STATICS, STORE_BUFFER_CURSOR, SITE_CACHE })),
        Group::new("LogEntry", "An entry of the write log.").with(items!(log_entry {
            OBJECT,
            LOCATION,
            WIDTH,
            OLD_VALUE,
            BYTES
        })),
        Group::new("TableWord", "The words of the stack tables' header, by their index.")
            .with(items!(header { MAP, CODE, CODE_END, FRAMES }))
            .with(Part::ALL.map(|part| (part.name(), part.header_word() as u32))),
        Group::new("SiteMap", "The ways from a site to its set.")
            .with(members!(Map))
            .with(items!(stack_tables { SEGMENT_BITS })),
        Group::new("Descriptor", "A descriptor of live pointers, and its escape record.").with(items!(
            stack_tables { ESCAPE, REGISTER_SHIFT, SLOT_SHIFT, RECORD_REGISTERS, RECORD_COUNT }
        )),
        Group::new("PackedTable", "The data area of a table of packed numbers.").with(items!(packed {
            WIDTH,
            COUNT,
            NUMBERS
        })),
    ]
}

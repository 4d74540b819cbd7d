//! What `--help` says of each option in the driver's table, and of each of its values.

pub const INPUTS: &str =
    "Assembly (.s), objects (.o), one executable, Java sources, class files, jars or folders of classes";

pub const OPTIONS: &[(&str, &str)] = &[
    ("--main", "The class whose `main` starts a Java program"),
    ("-O", "-O0 turns the optimiser off"),
    (
        "--reflect",
        "Classes for Class.forName to find, besides those that the program names in a string constant",
    ),
    ("--gc", "The collector [default: hw, or a linked program's own]"),
    ("--barrier", "The write barrier of the generational collector [default: card]"),
    (
        "--stack-tables",
        "The tables with which a software collector nulls dead pointers in Java's frames [default: sparse; \
         off under --gc rpa]",
    ),
    ("--zeroing", "Who clears new objects under a software collector [default: alloc]"),
    ("--rate", "The bytes that the replicating collector copies for each one allocated [default: 2]"),
    (
        "--stop-the-world",
        "Make the replicating collector only parallel: the program waits while all cores copy",
    ),
    ("--load-balancing", "Whether the cores then share their work [default: on]"),
    ("--engine", "What runs the instructions. Results and counts are the same"),
    ("--heap", "The whole heap, as 8M or 512k [default: starts small and grows to 1G]"),
    ("--cores", "The number of cores [default: 1; 5 under --gc rpa, 4 under --gc replicating]"),
    ("--microcode", "Collect with this microprogram, as source or as an image"),
    ("--timing", "Count cycles, with the collector running beside the cores, and print a summary"),
    ("--machine", "Take the cycle model's parameters from this file. Implies --timing"),
    (
        "--timeline",
        "Write the cores, pauses and collections to FILE, as a trace for Perfetto. Implies --timing",
    ),
    (
        "--measure-from",
        "Run at full speed up to POINT, and measure from there. POINT is a count of instructions, or Class.method, a \
         label or FILE:LINE, with #N for the Nth time that it is reached",
    ),
    ("--measure-to", "Stop measuring at POINT, and run on at full speed. Its #N counts from --measure-from"),
    ("--warm", "Fill the caches in the N instructions before --measure-from"),
    ("--stress", "Collect often, interleave the collector at random, and verify the heap at each cycle"),
    ("--max-instructions", "Stop with status 124 after this many instructions"),
    ("--trace", "Print each instruction on stderr, with its place and the registers that it changed"),
    ("--dir", "Let the program reach the files under PATH, as well as those under the current folder"),
    ("--read-only", "Let the program create, change and remove no file"),
    ("--rpa", "Attach the RPA queries in FILE"),
    ("--records", "Write the records that queries send to FILE, as JSON Lines"),
    ("--sample-seed", "Decides which instructions the attached queries sample"),
    ("--stats", "Write the run's statistics to FILE, as JSON. For any output, - is stdout"),
];

pub const VALUES: &[(&str, &str)] = &[
    ("--gc hw", "The coprocessor"),
    ("--gc none", "Never collect"),
    ("--gc semispace", "Cheney's, stopping the world"),
    ("--gc generational", "A nursery, a tenured space and large objects. For Java"),
    (
        "--gc rpa",
        "Heil and Smith's: concurrent mark and sweep on service cores, with RPA as its barrier. For Java",
    ),
    ("--gc replicating", "Cheng and Blelloch's: parallel, real-time copying. For Java"),
    ("--barrier card", "Mark the card of the object's header"),
    ("--barrier ssb", "Test the order of the addresses, and append to a sequential store buffer"),
    ("--stack-tables off", "Let dead pointers in frames keep their objects"),
    ("--stack-tables plain", "A 32-bit address for each set of call sites"),
    ("--stack-tables two-level", "16-bit offsets within segments"),
    ("--stack-tables sparse", "Few addresses, and disassembly for the rest"),
    ("--zeroing alloc", "Each `alloc` clears its object"),
    ("--zeroing bulk", "The collector clears each allocation area"),
    ("--engine jit", "Compile hot code to host code"),
    ("--engine interp", "Only interpret"),
];

/// The defaults that clap shows itself.
pub const DEFAULTS: &[(&str, &str)] = &[("--engine", "jit"), ("--sample-seed", "0")];

pub fn find(table: &[(&str, &'static str)], key: &str) -> Option<&'static str> {
    table.iter().find(|row| row.0 == key).map(|row| row.1)
}

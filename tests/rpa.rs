//! `tagfree rpa`, `tagfree profile`, and the options that attach queries to a run.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::time::Duration;

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::{Value, json};
use tempfile::TempDir;

/// `outer` calls `inner` 100 times, which allocates 32 bytes and goes round a loop 10 times.
const PROGRAM: &str = "\
.func _start
    call outer
    sys exit
.endfunc
.func outer
    li d5, 100
1:  call inner
    addi d5, d5, -1
    bnez d5, 1b
    ret
.endfunc
.func inner
    alloc p2, 2, 12
    li d3, 10
1:  addi d3, d3, -1
    bnez d3, 1b
    ret
.endfunc
";

/// A folder that holds `loops.s` and a copy of `samples/rpa`.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write("loops.s", PROGRAM);
        for sample in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("samples/rpa")).unwrap() {
            let sample = sample.unwrap();
            fs::copy(sample.path(), folder.0.path().join(sample.file_name())).unwrap();
        }
        folder
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn json(&self, name: &str) -> Vec<Value> {
        serde_json::Deserializer::from_str(&self.read(name)).into_iter().map(Result::unwrap).collect()
    }

    /// Runs a command that must end with `status`. Gives its stdout if that is 0, and otherwise its stderr.
    fn tagfree(&self, arguments: &str, status: i32) -> String {
        let mut command = cargo_bin_cmd!("tagfree");
        command.current_dir(&self.0).args(arguments.split(' ')).timeout(Duration::from_secs(300));
        let output = command.assert().code(status).get_output().clone();
        String::from_utf8(if status == 0 { output.stdout } else { output.stderr }).unwrap()
    }
}

#[test]
fn queries_are_listed_or_refused() {
    let folder = Folder::new();
    assert!(folder.tagfree("rpa store-barrier.rpa", 0).ends_with("if op1 <> 0 then send 3 stop else stop\n"));
    folder.write("bad.rpa", "for opLOAD always collect pc;\nif op1 = 0 then stop else stop;");
    for (command, status) in [("rpa bad.rpa -o out", 1), ("run loops.s --rpa bad.rpa --records out", 125)] {
        let error = folder.tagfree(command, status);
        assert!(error.contains("`op1` is not collected") && error.contains("bad.rpa:2:4"), "{error}");
        assert!(!folder.0.path().join("out").exists());
    }
    assert!(folder.tagfree("run loops.s --rpa misses.rpa", 125).contains("run with --timing"));
}

#[test]
fn no_output_replaces_an_input() {
    let folder = Folder::new();
    let queries = folder.read("hot.rpa");
    folder.tagfree("rpa hot.rpa -o hot.rpa", 1);
    folder.tagfree("run loops.s --rpa hot.rpa --records hot.rpa", 125);
    folder.tagfree("run loops.s --rpa hot.rpa --records loops.s", 125);
    folder.tagfree("profile loops.s -o loops.s", 1);
    assert_eq!((folder.read("hot.rpa"), folder.read("loops.s")), (queries, PROGRAM.to_owned()));
}

#[test]
fn records_name_their_place() {
    let folder = Folder::new();
    folder.write("q.rpa", "for opBRANCH always collect taken pc op1; if op1 = taken then send 7; stop;");
    folder.tagfree("run loops.s --rpa q.rpa --records out.jsonl --stats stats.json", 0);
    let (records, stats) = (folder.json("out.jsonl"), &folder.json("stats.json")[0]);
    let first = json!({
        "pool": 7, "taken": 1, "op1": 1, "pc": 0x1_0028, "symbol": "inner", "file": "loops.s", "line": 16,
    });
    assert_eq!((&records[0], records.len()), (&first, 202));
    assert_eq!((&stats["rpa"]["records"], &stats["rpa"]["sent"]), (&json!(1100), &json!(202)));
    assert_eq!(folder.read("out.jsonl").matches("op1").count(), 202);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_ends_the_run() {
    let folder = Folder::new();
    folder.write("endless.s", "_start: j _start");
    let error = folder.tagfree("run endless.s --rpa hot.rpa --records /dev/full", 125);
    assert!(error.contains("cannot write /dev/full"), "{error}");
}

#[test]
fn an_object_of_queries_links_and_loads() {
    let folder = Folder::new();
    let manual = fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/rpa-hardware.md")).unwrap();
    let loader = manual.split("```").nth(1).unwrap();
    folder.write("boot.s", &format!("_boot:{loader}alloc p2, 1, 0\nsp p2, p2[0] @1\nli d3, 0\nsys exit\n"));
    folder.tagfree("rpa store-barrier.rpa -o barrier.o", 0);
    folder.tagfree("run boot.s barrier.o --records out.jsonl", 0);
    let records = folder.json("out.jsonl");
    assert_eq!(records, [json!({"pool": 3, "op1": records[0]["op2"], "op2": records[0]["op1"]})]);
}

#[test]
fn the_manual_s_queries_assemble() {
    let folder = Folder::new();
    let manual = fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/rpa.md")).unwrap();
    folder.write("manual.rpa", manual.split("```").find(|block| block.contains("Figure 2.")).unwrap());
    assert!(folder.tagfree("rpa manual.rpa", 0).contains("opBRANCH 3"));
    for field in tagfree_isa::rpa::Field::ALL {
        let row = format!("| {} | `{}` | {} |", *field as u32, field.name(), field.meaning());
        assert!(manual.contains(&row), "docs/rpa.md lacks {row}");
    }
}

#[test]
fn the_service_core_counts_every_edge() {
    let (mut even, mut odd) = (0, 0);
    for mut number in 1..=100 {
        while number != 1 {
            *if number % 2 == 0 { &mut even } else { &mut odd } += 1;
            number = if number % 2 == 0 { number / 2 } else { 3 * number + 1 };
        }
    }
    let edges = [(8, 40, 100), (8, 12, even + odd), (16, 28, odd), (16, 20, even), (44, 4, 99), (44, 48, 1)];
    let expected =
        edges.map(|(from, to, count)| format!("collatz+{from} -> collatz+{to}: {count}\n")).concat();
    let folder = Folder::new();
    for engine in ["jit", "interp"] {
        assert_eq!(folder.tagfree(&format!("run edge-profile.s --cores 2 --engine {engine}"), 0), expected);
    }
    assert!(folder.tagfree("run edge-profile.s", 1).contains("--cores 2"));
}

#[test]
fn a_profile_of_every_instruction_is_exact() {
    let folder = Folder::new();
    let report = "
Hot methods (all counted)
  share  instructions  method
  88.3%         2,300  inner
  11.6%           302  outer

Hot lines (all counted)
  share  instructions  line
  38.4%         1,000  loops.s:15  inner
  38.4%         1,000  loops.s:16  inner

Branch bias (all counted)
  share  executions  taken  branch
  90.9%       1,000  90.0%  loops.s:16  inner+12
   9.1%         100  99.0%  loops.s:9  outer+12

Allocation sites (3,200 bytes in all)
   share  bytes  objects  line
  100.0%  3,200      100  loops.s:13  inner

Cache misses need --timing.
";
    assert_eq!(folder.tagfree("profile loops.s --every 1 --top 2 --folded out.folded", 0), report);
    assert_eq!(folder.read("out.folded"), "_start 2\n_start;outer 302\n_start;outer;inner 2300\n");
}

/// The fields of a protocol buffer, by number. A number stands as the bytes of its value.
fn fields(mut bytes: &[u8]) -> BTreeMap<u64, Vec<Vec<u8>>> {
    fn varint(bytes: &mut &[u8]) -> u64 {
        let digits = bytes.split_off(..=bytes.iter().position(|byte| byte & 0x80 == 0).unwrap()).unwrap();
        digits.iter().rev().fold(0, |value, digit| value << 7 | u64::from(digit & 0x7f))
    }
    let mut fields = BTreeMap::<_, Vec<_>>::new();
    while !bytes.is_empty() {
        let (key, value) = (varint(&mut bytes), varint(&mut bytes));
        let content = match key & 7 {
            0 => value.to_le_bytes().to_vec(),
            _ => bytes.split_off(..value as usize).unwrap().to_vec(),
        };
        fields.entry(key >> 3).or_default().push(content);
    }
    fields
}

#[test]
fn pprof_gets_the_same_totals() {
    let folder = Folder::new();
    assert_eq!(folder.tagfree("profile loops.s --every 1 --pprof out.pb -o report.txt", 0), "");
    let profile = fields(&fs::read(folder.0.path().join("out.pb")).unwrap());
    let value = |sample: &Vec<u8>, figure: usize| {
        u64::from_le_bytes(fields(sample)[&2][figure][..].try_into().unwrap())
    };
    let totals = [0, 1, 2].map(|figure| profile[&2].iter().map(|sample| value(sample, figure)).sum::<u64>());
    assert_eq!(totals, [2604, 100, 3200]);
    assert!(profile[&6][0].is_empty() && profile[&6].contains(&b"inner".to_vec()));
    assert_eq!((profile[&4].len(), profile[&5].len()), (12, 3));
}

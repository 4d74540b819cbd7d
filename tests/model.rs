//! The command line of the collector and the cycle model.

use std::fs;
use std::path::Path;
use std::time::Duration;

use assert_cmd::cargo::cargo_bin_cmd;
use tempfile::TempDir;

const KERNEL: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/samples/asm/kernel.s");

/// The status, stdout and stderr of a command run in `folder`.
fn tagfree(folder: &Path, arguments: &[&str]) -> (i32, String, String) {
    let mut command = cargo_bin_cmd!("tagfree");
    let output =
        command.current_dir(folder).args(arguments).timeout(Duration::from_secs(300)).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn kernel(folder: &Path, options: &[&str]) -> (i32, String, String) {
    tagfree(folder, &[&["run", KERNEL, "--heap", "256k", "--stats", "stats.json"], options].concat())
}

fn statistics(folder: &Path) -> serde_json::Value {
    serde_json::from_slice(&fs::read(folder.join("stats.json")).unwrap()).unwrap()
}

#[test]
fn the_kernel_prints_the_same_under_timing_and_stress() {
    let folder = TempDir::new().unwrap();
    let folder = folder.path();
    let (status, expected, quiet) = kernel(folder, &[]);
    assert_eq!((status, quiet.as_str()), (0, ""));
    assert!(statistics(folder)["cycles"].is_null() && statistics(folder)["gc"]["mmu"].is_null());
    assert_eq!(kernel(folder, &["--stress", "7"]), (0, expected.clone(), String::new()));

    let (status, output, summary) = kernel(folder, &["--timing"]);
    assert_eq!((status, output), (0, expected));
    for heading in
        ["cycles", "CPI", "stall cycles", "cache misses", "collections", "roots", "minimum mutator"]
    {
        assert!(summary.contains(heading), "{summary}");
    }
    let figures = statistics(folder);
    let stalls: u64 =
        figures["stall_cycles"].as_object().unwrap().values().filter_map(|it| it.as_u64()).sum();
    assert_eq!(figures["cycles"], figures["instructions"].as_u64().unwrap() + stalls);
    assert!(figures["gc"]["max_pause_cycles"].as_u64() > Some(0) && figures["gc"]["starved_cycles"].is_u64());
    assert_eq!(figures["gc"]["mmu"][0]["window_cycles"], 100);
}

#[test]
fn the_microcode_is_what_collects() {
    let folder = TempDir::new().unwrap();
    let folder = folder.path();
    let (expected, (_, meyer, _)) = (kernel(folder, &[]), tagfree(folder, &["ucode", "--builtin"]));
    fs::write(folder.join("mine.ucode"), &meyer).unwrap();
    assert!(tagfree(folder, &["ucode", "mine.ucode"]).1.contains("evacuate:"));
    assert_eq!(tagfree(folder, &["ucode", "mine.ucode", "-o", "mine.img"]).0, 0);
    assert_eq!(kernel(folder, &["--microcode", "mine.img"]), expected);

    // It forgets to update the pointers in static objects, and so those of the task that waits.
    fs::write(folder.join("mine.ucode"), meyer.replace("[from] = value", "nop")).unwrap();
    assert_ne!(kernel(folder, &["--microcode", "mine.ucode"]).1, expected.1);
    let (status, _, error) = kernel(folder, &["--microcode", "mine.ucode", "--stress", "1"]);
    assert!(status == 134 && error.contains("heap check failed"), "{error}");

    for (text, options, status, message) in [
        (
            "start: [roots] = free, halt",
            &[][..],
            134,
            "stored to 0x10, which is not writable\n  at start: [roots] = free",
        ),
        ("start: goto start", &["--max-instructions", "20000"], 124, "--max-instructions"),
        ("goto strat\nstart: halt", &[], 125, "mine.ucode:1:6"),
    ] {
        fs::write(folder.join("mine.ucode"), text).unwrap();
        let outcome = kernel(folder, &[&["--microcode", "mine.ucode"], options].concat());
        assert!(outcome.0 == status && outcome.2.contains(message), "{outcome:?}");
    }
    assert_eq!(tagfree(folder, &["ucode", "mine.ucode", "-o", "bad.img"]).0, 1);
    assert!(!folder.join("bad.img").exists());
}

#[test]
fn a_machine_file_changes_the_model_however_it_is_saved() {
    let folder = TempDir::new().unwrap();
    let cycles = |bytes: &[u8]| {
        fs::write(folder.path().join("my machine.toml"), bytes).unwrap();
        let (status, _, error) = kernel(folder.path(), &["--machine", "my machine.toml"]);
        assert_eq!(status, 0, "{error}");
        statistics(folder.path())["cycles"].as_u64().unwrap()
    };
    let text = "version = 1\n[data_cache]\nbytes = \"32k\"\n[memory]\nread_cycles = 40\n";
    let slow = cycles(text.as_bytes());
    assert!(slow > cycles(b""));
    let utf16 = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    assert_eq!(cycles(&utf16.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()), slow);
    assert_eq!(cycles(b"# caf\xe9\nDATA_CACHE.Bytes\xa0=\t0x8000\nmemory = { read_cycles = 4_0 }"), slow);
}

#[test]
fn a_bad_machine_file_is_refused_by_name() {
    let folder = TempDir::new().unwrap();
    for (text, place, message) in [
        ("[data_cache]\nwasy = 4", "2:1", "did you mean `ways`?"),
        ("[date_cache]\nways = 4", "1:2", "did you mean `data_cache`?"),
        ("ways = 4", "1:1", "no parameter `ways`"),
        ("[data_cache]\nways = 0", "2:8", "`data_cache.ways` cannot be 0: it must be from 1 to 64"),
        ("[data_cache]\nways = 3", "2:8", "`data_cache.bytes` cannot be 8192"),
        ("[attribute_cache]\nline_words = 6", "2:14", "a power of two"),
        ("[memory]\nread_cycles = -1", "2:15", "`memory.read_cycles` cannot be -1"),
        ("[memory]\nread_cycles = 1.5", "2:15", "`memory.read_cycles` must be a whole number"),
        ("[memory]\nread_cycles = 99999999999999999999", "2:15", "far too large"),
        ("version = 2", "1:11", "version 1 only"),
        ("[memory", "1:8", "expected `]`"),
    ] {
        fs::write(folder.path().join("m.toml"), text).unwrap();
        let (status, _, error) = kernel(folder.path(), &["--machine", "m.toml"]);
        assert!(
            status == 125 && error.contains(&format!("m.toml:{place}")) && error.contains(message),
            "{error}"
        );
    }
}

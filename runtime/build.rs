//! Lists the guest's sources for `lib.rs` to embed, and hashes them so that no run has to.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let mut code = String::new();
    let mut hasher = blake3::Hasher::new();
    for (name, folder, extension) in
        [("JAVA", "java", "java"), ("ASSEMBLY", "asm", "s"), ("COLLECTOR", "collector", "s")]
    {
        println!("cargo::rerun-if-changed={folder}");
        let mut paths = Vec::new();
        list(Path::new(folder), "", extension, &mut paths)?;
        paths.sort();
        let _ = writeln!(code, "static {name}: &[File] = &[");
        for path in paths {
            let text = format!("include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/{folder}/{path}\"))");
            let _ = writeln!(code, "    File {{ path: {path:?}, text: {text} }},");
            if name == "JAVA" {
                hasher.update(blake3::hash(path.as_bytes()).as_bytes());
                hasher.update(blake3::hash(&fs::read(Path::new(folder).join(path))?).as_bytes());
            }
        }
        let _ = writeln!(code, "];");
    }
    let _ = writeln!(code, "static JAVA_HASH: [u8; 32] = {:?};", hasher.finalize().as_bytes());
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    fs::write(out.join("files.rs"), code)
}

/// Adds the files under `folder` that have the extension, each after `prefix` and with `/` between names.
fn list(folder: &Path, prefix: &str, extension: &str, paths: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let (path, name) = (entry.path(), format!("{prefix}{}", entry.file_name().display()));
        if path.is_dir() {
            list(&path, &format!("{name}/"), extension, paths)?;
        } else if path.extension().is_some_and(|found| found == extension) {
            paths.push(name);
        }
    }
    Ok(())
}

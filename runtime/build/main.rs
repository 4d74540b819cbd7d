//! Makes the guest's sources ready for `lib.rs` to embed: adds the constants that they share with Rust, lists
//! them, and hashes them so that no run has to.

mod constants;
mod generate;

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// The text of each source, by its path below the root of its language's sources.
type Sources = BTreeMap<String, String>;

fn main() -> io::Result<()> {
    let groups = constants::groups();
    let mut java = read("java", "java")?;
    java.extend(groups.iter().map(generate::java_class));
    let (mut assembly, mut collector) = (read("asm", "s")?, read("collector", "s")?);
    for text in assembly.values_mut().chain(collector.values_mut()) {
        *text += &generate::equates_for(text, &groups);
    }

    let mut code = format!("static JAVA_HASH: [u8; 32] = {:?};\n", hash(&java).as_bytes());
    for (name, sources) in [("JAVA", java), ("ASSEMBLY", assembly), ("COLLECTOR", collector)] {
        _ = writeln!(code, "static {name}: &[File] = &[");
        for (path, text) in sources {
            _ = writeln!(code, "    File {{ path: {path:?}, text: {text:?} }},");
        }
        code += "];\n";
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    fs::write(out.join("files.rs"), code)
}

fn hash(sources: &Sources) -> blake3::Hash {
    let mut hasher = blake3::Hasher::new();
    for part in sources.iter().flat_map(|(path, text)| [path, text]) {
        hasher.update(blake3::hash(part.as_bytes()).as_bytes());
    }
    hasher.finalize()
}

/// The files under a folder that have the extension.
fn read(root: &str, extension: &str) -> io::Result<Sources> {
    println!("cargo::rerun-if-changed={root}");
    let mut sources = Sources::new();
    add_folder(Path::new(root), "", extension, &mut sources)?;
    Ok(sources)
}

/// Each path gets `prefix` before it, and has `/` between its names.
fn add_folder(folder: &Path, prefix: &str, extension: &str, sources: &mut Sources) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let (path, name) = (entry.path(), format!("{prefix}{}", entry.file_name().display()));
        if path.is_dir() {
            add_folder(&path, &format!("{name}/"), extension, sources)?;
        } else if path.extension().is_some_and(|found| found == extension) {
            sources.insert(name, fs::read_to_string(path)?);
        }
    }
    Ok(())
}

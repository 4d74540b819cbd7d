//! The user's Java source files: decoding them, finding the ones that they use, and compiling them.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::{OsStr, OsString};
use std::path::{self, Path, PathBuf};
use std::{env, fs};

use tagfree_compiler::ClassSummary;

use super::archive::Archive;
use super::cache::{Cache, Key, Kind};
use super::javac::{Javac, RELEASE, Verdict};
use crate::error::{Error, Result};
use crate::folder;

/// Source files, laid out as javac will see them: under one numbered folder for each root of packages.
#[derive(Default)]
pub struct Sources {
    /// The texts in UTF-8, both of the files that the user named and of those that they may use.
    files: Archive,
    /// Those of `files` that the user named.
    named: BTreeSet<String>,
    /// Where each of `files` really is.
    origins: BTreeMap<String, PathBuf>,
    roots: Vec<PathBuf>,
}

impl Sources {
    pub fn is_empty(&self) -> bool {
        self.named.is_empty()
    }

    /// Adds a file that the user named.
    pub fn add(&mut self, path: &Path, bytes: Vec<u8>) {
        let text = to_utf8(bytes);
        let package = package_of(&String::from_utf8_lossy(&text));
        let (root, package) = match folder::package_root(path, &package) {
            Some(root) => (root, package),
            None => (path.parent().unwrap_or(Path::new("")).to_owned(), String::new()),
        };
        let index = self.roots.iter().position(|known| *known == root).unwrap_or_else(|| {
            self.roots.push(root);
            self.roots.len() - 1
        });
        let mut parts = vec![root_name(index), package];
        parts.push(path.file_name().unwrap_or_default().to_string_lossy().into_owned());
        parts.retain(|part| !part.is_empty());
        let name = parts.join("/");
        self.named.insert(name.clone());
        self.origins.insert(name.clone(), path.to_owned());
        self.files.insert(name, text);
    }

    /// Adds the files under the same roots that javac might look for: those whose package and name are made
    /// of words in the files so far. That is more than it needs, but spares asking it what it read.
    pub fn add_companions(&mut self) {
        let mut known = BTreeSet::new();
        let mut fresh: Vec<String> = self.files.keys().cloned().collect();
        while !fresh.is_empty() {
            for name in fresh.drain(..) {
                known.extend(words(&String::from_utf8_lossy(&self.files[&name])).map(str::to_owned));
            }
            let mut folders: Vec<_> = (0..).map(root_name).zip(self.roots.iter().cloned()).collect();
            while let Some((prefix, folder)) = folders.pop() {
                for entry in fs::read_dir(folder.join(".")).into_iter().flatten().flatten() {
                    let Ok(file) = entry.file_name().into_string() else { continue };
                    let (name, path) = (format!("{prefix}/{file}"), folder.join(&file));
                    let is_source = file.strip_suffix(".java").is_some_and(|class| known.contains(class));
                    // A link could lead in a circle.
                    if known.contains(&file) && entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                        folders.push((name, path));
                    } else if is_source
                        && !self.files.contains_key(&name)
                        && let Ok(bytes) = fs::read(&path)
                    {
                        self.files.insert(name.clone(), to_utf8(bytes));
                        self.origins.insert(name.clone(), path);
                        fresh.push(name);
                    }
                }
            }
        }
    }

    /// Where each file is.
    pub fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.origins.values()
    }

    pub fn add_to(&self, key: &mut Key) {
        key.add_archive(&self.files).add(format!("{:?}", self.named));
    }

    /// Tells whether a class comes from a source that the user named.
    pub fn is_named(&self, class: &ClassSummary) -> bool {
        let file = class.source_file().unwrap_or_default();
        self.named.iter().any(|name| Path::new(name).ends_with(file))
    }

    /// Compiles against the JDK and the class files, jars and folders in `compiled`, whose contents have the
    /// hash `given`.
    pub fn compile(
        &self,
        javac: &Javac,
        cache: &Cache,
        compiled: &[&Path],
        given: &blake3::Hash,
    ) -> Result<Archive> {
        if self.is_empty() {
            return Ok(Archive::new());
        }
        let mut key = Key::new(Kind::Classes);
        self.add_to(key.add(env!("CARGO_PKG_VERSION")).add(&javac.identity).add(given.as_bytes()));
        cache.get_or_make(&key, || {
            let class_path =
                compiled.iter().map(|path| class_path_entry(path)).collect::<Result<Vec<_>>>()?;
            let mut arguments: Vec<OsString> =
                ["--release", RELEASE, "-Xprefer:source"].map(Into::into).into();
            arguments.extend(["-cp".into(), search_path(class_path)?]);
            arguments.extend(["-sourcepath".into(), search_path((0..self.roots.len()).map(root_name))?]);
            match javac.compile(&self.files, arguments, &self.named)? {
                Verdict::Accepted(classes) => Ok(classes),
                Verdict::Refused(said) => Err(Error::Javac(self.relocate(&said))),
            }
        })
    }

    /// Puts the user's paths into javac's diagnostics.
    fn relocate(&self, diagnostics: &str) -> String {
        let relocate_line = |line: &str| {
            let bare = line.strip_prefix("./").unwrap_or(line);
            let found =
                self.origins.iter().find_map(|(name, origin)| Some((origin, bare.strip_prefix(name)?)));
            found.map_or_else(|| line.to_owned(), |(origin, rest)| format!("{}{rest}", origin.display()))
        };
        diagnostics.lines().map(relocate_line).collect::<Vec<_>>().join("\n")
    }
}

/// javac takes a class file only as part of its folder tree.
fn class_path_entry(path: &Path) -> Result<PathBuf> {
    let mut entry = path.to_owned();
    if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("class")) {
        let bytes = folder::read_file(path)?;
        let root = ClassSummary::parse(&path.display().to_string(), &bytes)
            .ok()
            .and_then(|class| folder::package_root(path, class.package()));
        entry = root.unwrap_or_default().join(".");
    }
    path::absolute(entry).map_err(Error::io("find", path))
}

fn search_path(entries: impl IntoIterator<Item: AsRef<OsStr>>) -> Result<OsString> {
    env::join_paths(entries).map_err(|cause| Error::Input(cause.to_string()))
}

fn root_name(index: usize) -> String {
    format!("source{index}")
}

/// The runs of characters that could be identifiers.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == '$')).filter(|word| !word.is_empty())
}

/// The package that a source declares, as `a/b`, or else nothing.
fn package_of(text: &str) -> String {
    let mut rest = text.trim_start();
    while let Some((open, close)) = [("//", "\n"), ("/*", "*/")].iter().find(|pair| rest.starts_with(pair.0))
    {
        rest = rest[open.len()..].split_once(close).map_or("", |(_, after)| after).trim_start();
    }
    let mut declaration = words(rest.split(';').next().unwrap_or_default());
    match declaration.next() {
        Some("package") => declaration.collect::<Vec<_>>().join("/"),
        _ => String::new(),
    }
}

/// Drops a byte-order mark and converts UTF-16. Any other fault in the encoding is javac's to report.
///
/// A `Source` will not do here: it makes unusual spaces plain, which would change a text block.
fn to_utf8(bytes: Vec<u8>) -> Vec<u8> {
    // Without a mark, UTF-16 shows in the first character, which in Java source is ASCII.
    let unit: fn([u8; 2]) -> u16 = match bytes[..] {
        [0xef, 0xbb, 0xbf, ref rest @ ..] => return rest.to_vec(),
        [0xff, 0xfe, ..] | [1..=127, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, 1..=127, ..] => u16::from_be_bytes,
        _ => return bytes,
    };
    let (pairs, odd) = bytes.as_chunks();
    match String::from_utf16(&pairs.iter().copied().map(unit).collect::<Vec<_>>()) {
        Ok(text) if odd.is_empty() => text.trim_start_matches('\u{feff}').into(),
        _ => bytes,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_unicode_encoding_becomes_plain_utf8() {
        let plain = "class Größe {} // 😀";
        for text in [plain.to_owned(), format!("\u{feff}{plain}")] {
            let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
            for encoded in [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
                assert_eq!(to_utf8(encoded), plain.as_bytes());
            }
        }
    }

    #[test]
    fn the_package_is_found_behind_comments() {
        assert_eq!(package_of("/* package no; */ // package no;\n package a . b;\nclass C {}"), "a/b");
        assert_eq!(package_of("import a.b;"), "");
        assert_eq!(package_of("/* never closed"), "");
    }
}

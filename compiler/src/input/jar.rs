//! Jars and their manifests.

use std::fmt::Display;
use std::io::{Cursor, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use zip::ZipArchive;

use crate::Error;

#[derive(Debug)]
pub(super) struct Jar {
    pub path: PathBuf,
    archive: ZipArchive<Cursor<Arc<[u8]>>>,
}

fn corrupt(path: &Path, reason: impl Display) -> Error {
    Error::CorruptJar { path: path.to_owned(), reason: reason.to_string() }
}

impl Jar {
    /// Refuses a jar whose entries together claim more bytes than the limit.
    pub fn open(path: &Path, bytes: Vec<u8>, limit: u64) -> Result<Self, Error> {
        let mut archive = ZipArchive::new(Cursor::new(bytes.into())).map_err(|error| corrupt(path, error))?;
        let mut total = 0u64;
        for index in 0..archive.len() {
            let entry = archive.by_index_raw(index).map_err(|error| corrupt(path, error))?;
            total = total.saturating_add(entry.size());
        }
        if total > limit {
            return Err(Error::Inflation { path: path.to_owned(), limit });
        }
        Ok(Self { path: path.to_owned(), archive })
    }

    /// The names of its files.
    pub fn names(&self) -> Vec<String> {
        let names = self.archive.file_names().flatten();
        names.filter(|name| !name.ends_with('/')).map(|name| name.into_owned()).collect()
    }

    pub fn read(&self, name: &str) -> Result<Option<Vec<u8>>, Error> {
        let Some(index) = self.archive.index_for_name(name) else { return Ok(None) };
        let failed = |reason: &dyn Display| corrupt(&self.path, format_args!("{name}: {reason}"));
        let mut archive = self.archive.clone();
        let entry = archive.by_index(index).map_err(|error| failed(&error))?;
        // The limit was checked against the claimed sizes, so an entry must not pass its claim.
        let claimed = entry.size();
        let mut bytes = Vec::new();
        entry.take(claimed + 1).read_to_end(&mut bytes).map_err(|error| failed(&error))?;
        if bytes.len() as u64 > claimed {
            return Err(failed(&"it inflates past its stated size"));
        }
        Ok(Some(bytes))
    }

    /// An attribute of the manifest's main section.
    pub fn manifest_attribute(&self, name: &str) -> Result<Option<String>, Error> {
        let Some(bytes) = self.read("META-INF/MANIFEST.MF")? else { return Ok(None) };
        let text =
            String::from_utf8_lossy(&bytes).replace("\r\n", "\n").replace('\r', "\n").replace("\n ", "");
        let attributes =
            text.lines().take_while(|line| !line.is_empty()).filter_map(|line| line.split_once(':'));
        let mut matching = attributes.filter(|(key, _)| key.eq_ignore_ascii_case(name));
        Ok(matching.next().map(|(_, value)| value.trim().to_owned()))
    }

    /// The paths in the manifest's `Class-Path`, which are URLs relative to the jar.
    pub fn class_path(&self) -> Result<Vec<PathBuf>, Error> {
        let urls = self.manifest_attribute("Class-Path")?.unwrap_or_default();
        let real = self.path.canonicalize().unwrap_or_else(|_| self.path.clone());
        let folder = real.parent().unwrap_or(Path::new(""));
        Ok(urls
            .split_whitespace()
            .map(|url| folder.join(unescaped(url.trim_start_matches("file:"))))
            .collect())
    }
}

fn unescaped(url: &str) -> String {
    let mut parts = url.split('%');
    let mut bytes = parts.next().unwrap_or_default().as_bytes().to_vec();
    for part in parts {
        match part.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok()) {
            Some(byte) => bytes.extend([byte].iter().chain(&part.as_bytes()[2..])),
            None => bytes.extend(b"%".iter().chain(part.as_bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

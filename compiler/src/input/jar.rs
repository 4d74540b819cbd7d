//! Jars. Opening one reads its directory and its manifest; an entry is read when it is asked for.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use zip::ZipArchive;

use super::class_file::NEWEST_RELEASE;
use super::manifest::Manifest;
use super::store::{Reading, locked, unreadable};
use crate::{ClassPath, Error};

const MANIFEST: &str = "META-INF/MANIFEST.MF";
const VERSIONS: &str = "META-INF/versions/";
/// The first release whose folder under `VERSIONS` counts.
const OLDEST_VERSION: u16 = 8;

/// A zip file ends with a record that starts with these bytes, and has a comment of up to 64 KB.
const END_SIGNATURE: &[u8] = b"PK\x05\x06";
const LONGEST_END: u64 = 22 + 0xffff;

#[derive(Debug)]
pub(super) struct Jar {
    pub path: PathBuf,
    pub manifest: Manifest,
    /// Covers the name, size and checksum of every entry, and the time of the file.
    pub fingerprint: blake3::Hash,
    /// Its files, by the names under which a program finds them.
    pub files: BTreeMap<String, Member>,
    archive: ZipArchive<Reopened>,
    inflated: Mutex<Inflated>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Member {
    index: usize,
    pub size: u64,
}

/// How many bytes have been read, counting each member once.
#[derive(Debug, Default)]
struct Inflated {
    total: u64,
    by_member: BTreeMap<usize, u64>,
}

/// A file that is opened on first use, and again by each clone. A class path may have more jars than a process
/// may have open files.
#[derive(Debug)]
struct Reopened {
    path: Arc<Path>,
    file: Option<BufReader<File>>,
}

impl Reopened {
    fn file(&mut self) -> io::Result<&mut BufReader<File>> {
        let file = match self.file.take() {
            Some(file) => file,
            None => BufReader::new(File::open(&self.path)?),
        };
        Ok(self.file.insert(file))
    }

    /// A jar may start with anything, such as a script that runs it, so it is known by its end.
    fn ends_as_zip(&mut self) -> io::Result<bool> {
        let (length, mut end) = (self.seek(SeekFrom::End(0))?, Vec::new());
        self.seek(SeekFrom::Start(length.saturating_sub(LONGEST_END)))?;
        self.take(LONGEST_END).read_to_end(&mut end)?;
        Ok(end.windows(END_SIGNATURE.len()).any(|bytes| bytes == END_SIGNATURE))
    }
}

impl Clone for Reopened {
    fn clone(&self) -> Self {
        Self { path: self.path.clone(), file: None }
    }
}

impl Read for Reopened {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.file()?.read(buffer)
    }
}

impl Seek for Reopened {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.file()?.seek(to)
    }

    fn stream_position(&mut self) -> io::Result<u64> {
        self.file()?.stream_position()
    }
}

fn corrupt(path: &Path, reason: impl Display) -> Error {
    Error::CorruptJar { path: path.to_owned(), reason: reason.to_string() }
}

impl Jar {
    pub fn open(path: &Path) -> Result<Self, Error> {
        let metadata = path.metadata().map_err(unreadable(path))?;
        let mut file = Reopened { path: path.into(), file: None };
        if !metadata.is_file() || !file.ends_as_zip().map_err(unreadable(path))? {
            return Err(corrupt(path, "it does not end as a zip file does"));
        }
        let archive = ZipArchive::new(file).map_err(|error| corrupt(path, error))?;
        let mut fingerprint = blake3::Hasher::new();
        fingerprint.update(format!("{} {:?}", metadata.len(), metadata.modified().ok()).as_bytes());
        let mut files = BTreeMap::new();
        for (index, name) in archive.file_names_raw().enumerate() {
            let entry = archive.by_index_data(index).map_err(|error| corrupt(path, error))?;
            fingerprint.update(name).update(&entry.size().to_le_bytes()).update(&entry.crc32().to_le_bytes());
            if !name.ends_with(b"/") {
                // In a jar, names are UTF-8 whatever their flags say.
                files
                    .insert(String::from_utf8_lossy(name).into_owned(), Member { index, size: entry.size() });
            }
        }
        let mut jar = Self {
            path: path.to_owned(),
            manifest: Manifest::default(),
            fingerprint: fingerprint.finalize(),
            files,
            archive: archive.clone(),
            inflated: Mutex::default(),
        };
        if let Some(name) = jar.files.keys().find(|name| name.eq_ignore_ascii_case(MANIFEST)) {
            jar.manifest = Manifest::parse(&jar.read(name, Reading::Whole)?.unwrap_or_default());
        }
        if jar.manifest.multi_release {
            jar.lay_versions_over();
        }
        Ok(jar)
    }

    /// Makes each name stand for its file of the newest release that is not too new.
    fn lay_versions_over(&mut self) {
        for release in OLDEST_VERSION..=NEWEST_RELEASE {
            let folder = format!("{VERSIONS}{release}/");
            let inside =
                self.files.iter().filter_map(|(name, &member)| Some((name.strip_prefix(&folder)?, member)));
            let versioned = inside.filter(|(name, _)| !name.starts_with("META-INF/"));
            let versioned: Vec<_> = versioned.map(|(name, member)| (name.to_owned(), member)).collect();
            self.files.extend(versioned);
        }
    }

    pub fn read(&self, name: &str, reading: Reading) -> Result<Option<Vec<u8>>, Error> {
        let Some(&Member { index, size }) = self.files.get(name) else { return Ok(None) };
        let mut inflated = locked(&self.inflated);
        let others = inflated.total - inflated.by_member.get(&index).unwrap_or(&0);
        if others.saturating_add(size) > ClassPath::INFLATION_LIMIT {
            return Err(Error::Inflation { path: self.path.clone(), limit: ClassPath::INFLATION_LIMIT });
        }
        let failed = |reason: &dyn Display| corrupt(&self.path, format_args!("{name}: {reason}"));
        let mut archive = self.archive.clone();
        let entry = archive.by_index(index).map_err(|error| failed(&error))?;
        // The limit was checked against the stated size, so the entry must not pass that.
        let bytes = reading.read(entry.take(size + 1), size).map_err(|error| failed(&error))?;
        if bytes.len() as u64 > size {
            return Err(failed(&"it inflates past its stated size"));
        }
        inflated.total = others + bytes.len() as u64;
        inflated.by_member.insert(index, bytes.len() as u64);
        Ok(Some(bytes))
    }
}

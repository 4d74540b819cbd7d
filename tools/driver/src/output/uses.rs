//! All the files that a command reads and writes, so that no output destroys an input or another output.

use std::collections::HashMap;
use std::ffi::OsString;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use super::{check_writable, folder_of, is_descriptor, is_stdout, replaced_file};
use crate::error::{Error, Result};
use crate::options::Options;

/// The files of one command. More are added as a build finds them, and each [check](FileUses::check) covers all.
#[derive(Clone, Default)]
pub struct FileUses {
    /// With what a message calls each.
    inputs: HashMap<Identity, String>,
    outputs: Vec<PathBuf>,
    /// The files that a program's stdout and stderr have been sent to.
    streams: HashMap<Identity, &'static str>,
}

impl FileUses {
    /// The files that the options of a run name, and those behind its standard streams.
    pub fn of_run(options: &Options) -> Self {
        let Options { build, run, outputs } = options;
        let mut uses = Self::default();
        uses.read(&build.inputs).read(&run.machine).read(&run.microcode).read(&run.queries);
        uses.write(&outputs.stats).write(&outputs.records).write(&outputs.timeline);
        let behind = |name| Identity::of_file(&Path::new("/dev").join(name));
        uses.inputs.extend(behind("stdin").map(|file| (file, "stdin".into())));
        uses.streams.extend(["stderr", "stdout"].into_iter().filter_map(|name| Some((behind(name)?, name))));
        uses
    }

    /// Adds files that are read.
    pub fn read(&mut self, paths: impl IntoIterator<Item: AsRef<Path>>) -> &mut Self {
        for path in paths {
            if let Some(file) = Identity::of_file(path.as_ref()) {
                self.inputs.entry(file).or_insert_with(|| path.as_ref().display().to_string());
            }
        }
        self
    }

    /// Adds files that are written. `-` is the standard output.
    pub fn write(&mut self, paths: impl IntoIterator<Item: AsRef<Path>>) -> &mut Self {
        self.outputs.extend(paths.into_iter().map(|path| path.as_ref().to_owned()));
        self
    }

    /// Whether one of the outputs is `-`.
    pub fn takes_stdout(&self) -> bool {
        self.outputs.iter().any(|path| is_dash(path))
    }

    /// Fails now, and not after a run of hours, if an output cannot be written or would destroy another file.
    pub fn check(&self) -> Result<()> {
        if self.outputs.iter().filter(|path| is_dash(path)).count() > 1 {
            return Err(Error::Input("two outputs cannot both go to `-`, which is stdout".into()));
        }
        let mut written = HashMap::<Identity, &Path>::new();
        for path in &self.outputs {
            if let Some(file) = Identity::of_output(path) {
                if let Some(clash) = self.clash(path, &file, written.get(&file).copied()) {
                    return Err(Error::io("write", path)(io::Error::other(clash)));
                }
                written.insert(file, path);
            }
            check_writable(path)?;
        }
        Ok(())
    }

    /// Why `path`, which is `file`, must not be written. An `earlier` output may be the same file.
    fn clash(&self, path: &Path, file: &Identity, earlier: Option<&Path>) -> Option<String> {
        let alias =
            |name: String| if Path::new(&name) == path { String::new() } else { format!(" ({name})") };
        if let Some(input) = self.inputs.get(file) {
            return Some(format!("it is also an input{}", alias(input.clone())));
        }
        // An open descriptor is only added to, so two of them lose nothing.
        if let Some(earlier) = earlier.filter(|earlier| !is_descriptor(earlier) || !is_descriptor(path)) {
            return Some(format!("two outputs cannot both go to it{}", alias(earlier.display().to_string())));
        }
        let stream = self.streams.get(file).filter(|_| !is_descriptor(path))?;
        Some(format!("{stream} goes to it too"))
    }
}

fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// The same for all the names of one plain file. Devices and pipes have none, since writing destroys nothing there.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Identity {
    File(Node),
    /// A name in a folder, which no file has yet.
    Absent(Node, OsString),
}

impl Identity {
    fn of_file(path: &Path) -> Option<Self> {
        path.is_file().then(|| node(path))?.map(Self::File)
    }

    fn of_output(path: &Path) -> Option<Self> {
        Self::of_file(if is_stdout(path) { Path::new("/dev/stdout") } else { path }).or_else(|| {
            let file = replaced_file(path).ok()??;
            Some(Self::Absent(node(folder_of(&file))?, file.file_name()?.to_owned()))
        })
    }
}

/// A device and an inode.
#[cfg(unix)]
type Node = (u64, u64);

#[cfg(unix)]
fn node(path: &Path) -> Option<Node> {
    use std::os::unix::fs::MetadataExt;

    fs::metadata(path).ok().map(|metadata| (metadata.dev(), metadata.ino()))
}

#[cfg(not(unix))]
type Node = PathBuf;

#[cfg(not(unix))]
fn node(path: &Path) -> Option<Node> {
    fs::canonicalize(path).ok()
}

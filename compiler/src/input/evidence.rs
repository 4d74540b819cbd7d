//! What a cache needs to know of a class path.
//!
//! A build depends on the entries, which are known before it starts, and on what it finds or misses in the folders
//! among them, which is known only afterwards. The first is the *identity* and the second the *evidence*.

use std::path::PathBuf;

use super::folder::{Folder, Question};
use super::store::Store;
use crate::ClassPath;

#[doc(hidden)]
impl ClassPath {
    /// Covers the program's entries, and the contents of all but the folders.
    pub fn identity(&self) -> [u8; blake3::OUT_LEN] {
        let mut hasher = blake3::Hasher::new();
        for entry in &self.entries {
            hasher.update(format!("{:?} {:?}", entry.real_path, entry.roles).as_bytes());
            match &*entry.store {
                Store::Folder(_) => {}
                Store::Jar(jar) => _ = hasher.update(jar.fingerprint.as_bytes()),
                Store::Memory(files) => {
                    files.values().for_each(|bytes| _ = hasher.update(blake3::hash(bytes).as_bytes()))
                }
            }
        }
        hasher.finalize().into()
    }

    /// Each question that the folders were asked, as `folder question name` and a zero, and then a hash of the
    /// answers.
    pub fn evidence(&self) -> Vec<u8> {
        let (mut evidence, mut answers) = (Vec::new(), blake3::Hasher::new());
        for (index, folder) in self.folders().enumerate() {
            for ((question, name), answer) in folder.answers() {
                evidence.extend(format!("{index} {} {name}\0", question as usize).bytes());
                answers.update(answer.as_bytes());
            }
        }
        evidence.extend(answers.finalize().as_bytes());
        evidence
    }

    /// Asks again what an earlier build with this identity asked, and tells whether the answers are the same. It
    /// must come before any other use of the class path.
    pub fn confirms(&self, evidence: &[u8]) -> bool {
        let folders: Vec<_> = self.folders().collect();
        let ask = |line: &str| {
            let (index, rest) = line.split_once(' ')?;
            let (question, name) = rest.split_once(' ')?;
            let question = Question::ALL.get(question.parse::<usize>().ok()?)?;
            folders.get(index.parse::<usize>().ok()?).map(|folder| folder.ask(*question, name))
        };
        let questions = String::from_utf8_lossy(&evidence[..evidence.len().saturating_sub(blake3::OUT_LEN)]);
        let holds =
            questions.split_terminator('\0').all(|line| ask(line).is_some()) && self.evidence() == evidence;
        if !holds {
            folders.iter().for_each(|folder| folder.forget());
        }
        holds
    }

    /// The files of the program that have been read so far.
    pub fn files_read(&self) -> Vec<PathBuf> {
        let single = self.entries.iter().filter(|entry| entry.store.as_folder().is_none());
        single
            .map(|entry| entry.real_path.clone())
            .chain(self.folders().flat_map(Folder::files_read))
            .collect()
    }

    fn folders(&self) -> impl Iterator<Item = &Folder> {
        self.entries.iter().filter_map(|entry| entry.store.as_folder())
    }
}

//! Compiles the embedded class library, once for each version of it and each JDK.
//!
//! A cache entry holds the class files, and a hash of each source under the source's name. The hashes let
//! a changed library start from an earlier one, as long as the change cannot bear on the other sources.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use tagfree_compiler::ClassSummary;

use super::archive::Archive;
use super::cache::{Cache, Key, Kind};
use super::java_text::Names;
use super::javac::{Javac, RELEASE, Verdict};
use crate::error::{Error, Result};
use crate::folder;
use crate::toolchain::{Notice, Notices, Toolchain};

/// Names the part of an entry that tells how it was compiled.
const COMPILER: &str = "compiler";

/// How many earlier libraries are considered as a start.
const CANDIDATES: usize = 4;

const OPTIONS: [&str; 10] = [
    "-source",
    RELEASE,
    "-target",
    RELEASE,
    "--patch-module",
    "java.base=.",
    "--limit-modules",
    "java.base",
    "-implicit:none",
    "-XDstringConcat=inline",
];

/// The embedded library, with the toolchain's own files laid over it.
pub struct Library {
    own_sources: Archive,
    own_classes: Archive,
    notices: Notices,
}

impl Library {
    pub fn new(toolchain: &Toolchain) -> Result<Self> {
        let own = toolchain.library.as_deref().map_or(Ok(Archive::new()), folder::read_java);
        let mut own_classes = own.map_err(|error| Error::Toolchain(format!("TAGFREE_LIBRARY: {error}")))?;
        let own_sources = own_classes.extract_if(.., |name, _| name.ends_with(".java")).collect();
        Ok(Self { own_sources, own_classes, notices: toolchain.notices.clone() })
    }

    pub fn add_to(&self, key: &mut Key) {
        key.add(tagfree_runtime::java_hash()).add_archive(&self.own_sources).add_archive(&self.own_classes);
    }

    /// The class files, by path.
    pub fn classes(&self, javac: &Javac, cache: &Cache) -> Result<Archive> {
        let mut key = Key::new(Kind::Library);
        key.add(tagfree_runtime::java_hash()).add_archive(&self.own_sources).add(compiler(javac));
        let mut classes = cache.get_or_make(&key, || {
            let embedded =
                tagfree_runtime::java().iter().map(|file| (file.path.to_owned(), file.text.into()));
            let sources = embedded.chain(self.own_sources.clone()).collect();
            build(&sources, javac, cache.recent(Kind::Library), &self.notices)
        })?;
        classes.retain(|name, _| name.ends_with(".class"));
        classes.extend(self.own_classes.clone());
        Ok(classes)
    }
}

fn compiler(javac: &Javac) -> Vec<u8> {
    format!("{} {} {OPTIONS:?}", env!("CARGO_PKG_VERSION"), javac.identity).into_bytes()
}

/// Makes the cache entry for `sources`, from the nearest of the `earlier` ones if possible.
fn build(
    sources: &Archive,
    javac: &Javac,
    earlier: impl Iterator<Item = Archive>,
    notices: &Notices,
) -> Result<Archive> {
    let hash = |(name, text): (&String, &Vec<u8>)| (name.clone(), blake3::hash(text).as_bytes().to_vec());
    let mut entry: Archive = sources.iter().map(hash).collect();
    entry.insert(COMPILER.to_owned(), compiler(javac));

    let nearest = earlier
        .take(CANDIDATES)
        .filter_map(|old| Some((stale_sources(sources, &entry, &old)?, old)))
        .min_by_key(|(stale, _)| stale.len());
    let updated = match nearest {
        Some((stale, old)) if stale.len() < sources.len() / 2 => update(sources, &stale, old, javac)?,
        _ => None,
    };
    entry.extend(match updated {
        Some(classes) => classes,
        None => {
            notices.send(Notice::CompilingLibrary);
            match compile(sources, sources.keys(), javac)? {
                Verdict::Accepted(classes) => classes,
                Verdict::Refused(said) => {
                    return Err(Error::Toolchain(format!("javac failed on the class library\n{said}")));
                }
            }
        }
    });
    Ok(entry)
}

/// The sources whose classes in `old` cannot be kept: those that changed, and those in which a name may
/// now mean a new class. Gives nothing if `old` is of no use.
fn stale_sources<'a>(sources: &'a Archive, entry: &Archive, old: &Archive) -> Option<BTreeSet<&'a String>> {
    let is_removed = |name: &String| name.ends_with(".java") && !sources.contains_key(name);
    if old.get(COMPILER) != entry.get(COMPILER) || old.keys().any(is_removed) {
        return None;
    }
    let added = sources.keys().filter(|name| !old.contains_key(*name));
    let new_names: BTreeSet<_> = added.filter_map(|name| Path::new(name).file_stem()?.to_str()).collect();
    let is_stale = |name: &&String| {
        let mentions_new_name =
            || Names::of(&sources[*name]).identifiers.iter().any(|word| new_names.contains(&**word));
        old.get(*name) != entry.get(*name) || !new_names.is_empty() && mentions_new_name()
    };
    Some(sources.keys().filter(is_stale).collect())
}

/// Compiles only the `stale` sources. Gives nothing if other sources may need compiling too.
fn update(
    sources: &Archive,
    stale: &BTreeSet<&String>,
    old: Archive,
    javac: &Javac,
) -> Result<Option<Archive>> {
    let (mut kept, hashes): (Archive, Archive) =
        old.into_iter().partition(|(name, _)| name.ends_with(".class"));
    if stale.is_empty() {
        return Ok(Some(kept));
    }
    let Verdict::Accepted(fresh) = compile(sources, stale.iter().copied(), javac)? else { return Ok(None) };
    let is_stale = |name: &str, bytes: &[u8]| {
        ClassSummary::parse(name, bytes).is_ok_and(|class| stale.contains(&source_of(&class)))
    };
    let replaced: Archive = kept.extract_if(.., |name, bytes| is_stale(name, bytes)).collect();

    // Whatever could use a class of a new source was found stale already.
    let interfaces = |classes: &Archive| -> Result<BTreeMap<_, _>> {
        let mut interfaces = BTreeMap::new();
        for (name, bytes) in classes {
            let class = ClassSummary::parse(name, bytes)?;
            if hashes.contains_key(&source_of(&class)) {
                interfaces.extend(class.interface()?.map(|interface| (name.clone(), interface)));
            }
        }
        Ok(interfaces)
    };
    if interfaces(&replaced)? != interfaces(&fresh)? {
        return Ok(None);
    }
    kept.extend(fresh);
    Ok(Some(kept))
}

fn source_of(class: &ClassSummary) -> String {
    format!("{}/{}", class.package(), class.source_file().unwrap_or_default())
}

fn compile<'a>(sources: &Archive, names: impl Iterator<Item = &'a String>, javac: &Javac) -> Result<Verdict> {
    javac.compile(sources, OPTIONS, names)
}

#[cfg(test)]
mod tests {
    use super::*;

    const USER: &str = "p/User.class";

    /// `User` copies the constant of `Base` into its own code.
    fn library(constant: u32, body: &str) -> Archive {
        let base =
            format!("class Base {{ static final int N = {constant}; Object f() {{ return {body}; }} }}");
        let others = (0..2).map(|n| (format!("Other{n}"), format!("class Other{n} {{}}")));
        [("Base".to_owned(), base), ("User".to_owned(), "class User { int n = Base.N; }".to_owned())]
            .into_iter()
            .chain(others)
            .map(|(name, text)| (format!("p/{name}.java"), format!("package p; {text}").into_bytes()))
            .collect()
    }

    #[test]
    fn only_a_change_of_interface_compiles_the_other_sources() {
        let javac =
            Javac::find(&Toolchain::from_variables(|name| std::env::var_os(name)).javac_folders).unwrap();
        let build = |sources, earlier: Option<Archive>| {
            build(&sources, &javac, earlier.into_iter(), &Notices::default())
        };
        let mut first = build(library(1, "new Object() {}"), None).unwrap();
        assert!(first.contains_key("p/Base$1.class"));
        first.insert(USER.to_owned(), b"kept".to_vec());

        let new_body = build(library(1, "null"), Some(first.clone())).unwrap();
        assert_eq!(new_body[USER], b"kept");
        assert_ne!(new_body["p/Base.class"], first["p/Base.class"]);
        assert!(!new_body.contains_key("p/Base$1.class"));

        let new_constant = build(library(2, "null"), Some(first)).unwrap();
        assert_ne!(new_constant[USER], b"kept");
    }
}

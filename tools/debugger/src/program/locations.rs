//! From a label, a method or a line, as a user writes it, to the addresses at which to stop.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path};

use tagfree_abi::symbols::THROW;
use tagfree_abi::traces::Site;
use tagfree_asm::{Line, SymbolKind};

use super::Program;
use super::classes::Class;
use crate::error::{Error, Result, unknown};

/// Whether two paths could be one file's, each being perhaps only the end of its whole path.
fn is_same_file(left: &str, right: &str) -> bool {
    let parts =
        |path| Path::new(path).components().rev().take_while(|part| matches!(part, Component::Normal(_)));
    parts(left).next().is_some() && parts(left).zip(parts(right)).all(|(left, right)| left == right)
}

impl<'a> Program<'a> {
    /// The file of the line table that a user's path means.
    pub fn file(&self, path: &str) -> Result<&'a str> {
        let matches: BTreeSet<_> = self.lines.files().filter(|file| is_same_file(path, file)).collect();
        let is_own = |file: &&str| !tagfree_runtime::java().iter().any(|library| library.path == *file);
        let own: Vec<_> = matches.iter().copied().filter(is_own).collect();
        match (matches.get(path), &own[..]) {
            (Some(&file), _) | (_, &[file]) => Ok(file),
            (_, []) => matches.first().copied().ok_or_else(|| {
                let names = self.lines.files().filter_map(|file| Path::new(file).file_name()?.to_str());
                unknown("source file", path, names)
            }),
            _ => Err(Error::Location(format!("`{path}` could be any of {}", own.join(", ")))),
        }
    }

    /// The instructions that `FILE:LINE`, a method or a label means, in order. There is at least one.
    pub fn addresses_of_location(&self, location: &str) -> Result<Vec<u32>> {
        if let Some((file, number)) = location.rsplit_once(':')
            && let Ok(number) = number.parse()
        {
            return self.addresses_of_line(Line { file: self.file(file)?, number });
        }
        let addresses = self.addresses_of_name(location.strip_suffix("()").unwrap_or(location));
        if addresses.is_empty() { Err(self.unknown_place(location)) } else { Ok(addresses) }
    }

    pub(crate) fn unknown_place(&self, name: &str) -> Error {
        let what = if self.is_java() { "compiled method or label" } else { "label" };
        unknown(what, name, self.names().iter().map(String::as_str))
    }

    /// Where a line starts, or the next line that has code.
    pub fn addresses_of_line(&self, Line { file, number }: Line) -> Result<Vec<u32>> {
        let is_wanted = |line: Line| line.file == file && line.number >= number;
        let sites = || self.unwinder.addresses().flat_map(|pc| self.shown_sites(pc));
        // The runtime's own classes have no sites, which keeps them out of stack traces.
        let has_sites = sites().any(|(_, class)| class.source == file);
        let is_plain = |start| !(has_sites && self.is_compiled(start));
        let assembled = || self.lines.iter().filter(|(run, line)| is_wanted(*line) && is_plain(run.start));
        let compiled = |site: &Site, class: &Class| is_wanted(Line { file: class.source, number: site.line });
        let numbers = sites().filter(|(site, class)| compiled(site, class)).map(|(site, _)| site.line);
        let first = numbers.chain(assembled().map(|(_, line)| line.number)).min();
        if first.is_none() {
            return Err(Error::Location(format!("{file} has no code at line {number} or after it")));
        }

        let mut addresses = self.entries(|site, class| compiled(site, class) && Some(site.line) == first);
        addresses
            .extend(assembled().filter(|(_, line)| Some(line.number) == first).map(|(run, _)| run.start));
        Ok(addresses)
    }

    /// Where a Java method or a label starts. There are no addresses if nothing has the name.
    pub fn addresses_of_name(&self, name: &str) -> Vec<u32> {
        let (class_name, method) =
            name.rsplit_once('.').map_or((None, name), |(class, method)| (Some(class), method));
        let is_meant = |site: &Site, class: &Class| {
            let own = self.sites.method_name(site);
            (own == method || own == "<init>" && class.is_called(method))
                && class_name.is_none_or(|name| class.is_called(name))
        };
        let mut addresses = self.entries(|site, class| !class.is_library && is_meant(site, class));
        if addresses.is_empty() {
            let named =
                self.symbols.iter().filter(|symbol| symbol.name == name && symbol.kind != SymbolKind::Number);
            let code = named.map(|symbol| self.past_prologue(symbol.address));
            addresses.extend(code.filter(|&address| self.unwinder.contains(address)));
            addresses.extend(self.entries(is_meant));
        }
        addresses.sort_unstable();
        addresses.dedup();
        addresses
    }

    /// The first instruction with a wanted site, in each function and in each inlined copy.
    fn entries(&self, is_wanted: impl Fn(&Site, &Class) -> bool) -> Vec<u32> {
        let mut firsts = BTreeMap::new();
        for pc in self.unwinder.addresses() {
            for (site, _) in self.shown_sites(pc).filter(|(site, class)| is_wanted(site, class)) {
                let function = self.classes.method_at(pc).map(|(start, _)| start);
                firsts.entry((function, site.caller)).or_insert_with(|| self.past_prologue(pc));
            }
        }
        firsts.into_values().collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// The instructions that throw a Java exception. A fault may make one too.
    pub fn throws(&self) -> Vec<u32> {
        let routine = self.symbols.named(THROW).map(|symbol| symbol.address);
        self.unwinder
            .addresses()
            .filter(|&pc| routine.is_some() && self.unwinder.callee(pc) == routine)
            .collect()
    }
}

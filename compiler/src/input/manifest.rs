//! The attributes of a jar's manifest that bear on the class path.

use std::path::{Component, Path, PathBuf};

/// What the main section of a manifest says.
#[derive(Debug, Default, PartialEq, Eq)]
pub(super) struct Manifest {
    pub main_class: Option<String>,
    pub multi_release: bool,
    /// URLs with spaces between them.
    class_path: String,
}

/// An entry of `Class-Path`. Its spelling, and not what is there, tells which of the two it is.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Link {
    Folder(PathBuf),
    Jar(PathBuf),
}

impl Manifest {
    pub fn parse(bytes: &[u8]) -> Self {
        let mut manifest = Self::default();
        for line in main_section(bytes) {
            let line = String::from_utf8_lossy(&line);
            let Some((name, value)) = line.trim_start_matches('\u{feff}').split_once(':') else { continue };
            let value = value.trim();
            match &*name.to_ascii_lowercase() {
                "main-class" => manifest.main_class = Some(value.to_owned()),
                "multi-release" => manifest.multi_release = value.eq_ignore_ascii_case("true"),
                "class-path" => manifest.class_path = value.to_owned(),
                _ => {}
            }
        }
        manifest
    }

    /// The entries of `Class-Path` that are on this host, for a jar in `folder`.
    pub fn links(&self, folder: &Path) -> Vec<Link> {
        self.class_path.split_ascii_whitespace().filter_map(|url| link(folder, url)).collect()
    }
}

/// The lines up to the first empty one. They are joined as bytes, since a line may wrap inside a character.
fn main_section(mut rest: &[u8]) -> Vec<Vec<u8>> {
    let mut lines: Vec<Vec<u8>> = Vec::new();
    loop {
        let (line, after) =
            rest.split_at(rest.iter().position(|byte| b"\r\n".contains(byte)).unwrap_or(rest.len()));
        rest = after.strip_prefix(b"\r\n").or(after.get(1..)).unwrap_or_default();
        match (line, lines.last_mut()) {
            ([], _) => return lines,
            ([b' ', more @ ..], Some(last)) => last.extend(more),
            _ => lines.push(line.to_vec()),
        }
    }
}

fn link(folder: &Path, url: &str) -> Option<Link> {
    let mut text = url.split('#').next()?;
    if let Some((scheme, rest)) = text.split_once(':').filter(|(scheme, _)| !scheme.contains('/')) {
        text = scheme.eq_ignore_ascii_case("file").then_some(rest)?;
    }
    if let Some(rest) = text.strip_prefix("//") {
        let (host, path) = rest.split_at(rest.find('/')?);
        text = (host.is_empty() || host.eq_ignore_ascii_case("localhost")).then_some(path)?;
    }
    // In a URL, `..` cancels the name before it, even if that is a link or is not there.
    let mut path = PathBuf::new();
    for part in folder.join(unescaped(text)).components() {
        match part {
            Component::ParentDir => _ = path.pop(),
            part => path.push(part),
        }
    }
    match text.rsplit('/').next()? {
        "" | "." | ".." => (!text.is_empty()).then_some(Link::Folder(path)),
        _ => Some(Link::Jar(path)),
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_may_wrap_anywhere_and_end_in_any_way() {
        let line = "Main-Class: größe.Ä".as_bytes();
        for end in ["\n", "\r\n", "\r"].map(str::as_bytes) {
            for at in 1..line.len() {
                let bytes = [&line[..at], end, b" ", &line[at..], end, end, b"Main-Class: Later"].concat();
                assert_eq!(Manifest::parse(&bytes).main_class.as_deref(), Some("größe.Ä"));
            }
        }
    }

    #[test]
    fn class_path_entries_are_urls() {
        let text = "Class-Path: old.jar\nclass-path: a%20b.jar gone/../d/ .. file:c.jar  file:///e.jar \
                    file://localhost/f/ file://elsewhere/g.jar ftp:h.jar";
        let (jar, folder) = (|path: &str| Link::Jar(path.into()), |path: &str| Link::Folder(path.into()));
        assert_eq!(
            Manifest::parse(text.as_bytes()).links(Path::new("/x/y")),
            [
                jar("/x/y/a b.jar"),
                folder("/x/y/d"),
                folder("/x"),
                jar("/x/y/c.jar"),
                jar("/e.jar"),
                folder("/f")
            ]
        );
    }
}

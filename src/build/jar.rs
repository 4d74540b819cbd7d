//! Writes jars, which is how classes are handed to the compiler.

use std::fs;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::archive::Archive;

/// Gives the path of the jar. It is read once and thrown away, so it is not compressed.
pub fn write(folder: &Path, name: &str, files: &Archive) -> Result<PathBuf> {
    let mut jar = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        jar.start_file(name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored))?;
        jar.write_all(content)?;
    }
    let path = folder.join(name);
    fs::write(&path, jar.finish()?.into_inner())
        .with_context(|| format!("cannot write {}", path.display()))?;
    Ok(path)
}

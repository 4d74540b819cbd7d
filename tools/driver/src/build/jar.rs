//! Writes jars, which is how classes are handed to javac and to the compiler.

use std::fs;
use std::io::{self, Cursor, Write};
use std::path::{Path, PathBuf};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::archive::Archive;
use crate::error::{Error, Result};

/// Gives the path of the jar. It is read once and thrown away, so it is not compressed.
pub fn write(folder: &Path, name: &str, files: &Archive) -> Result<PathBuf> {
    let path = folder.join(name);
    encode(files).and_then(|bytes| fs::write(&path, bytes)).map_err(Error::io("write", &path))?;
    Ok(path)
}

pub fn encode(files: &Archive) -> io::Result<Vec<u8>> {
    let mut jar = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        jar.start_file(name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored))?;
        jar.write_all(content)?;
    }
    Ok(jar.finish()?.into_inner())
}

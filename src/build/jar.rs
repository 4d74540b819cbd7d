//! Writes jars, which is how classes are handed to javac and to the compiler.

use std::io::{Cursor, Write};

use anyhow::Result;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::archive::Archive;

/// The jar is read once and thrown away, so it is not compressed.
pub fn pack(files: &Archive) -> Result<Vec<u8>> {
    let mut jar = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        jar.start_file(name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored))?;
        jar.write_all(content)?;
    }
    Ok(jar.finish()?.into_inner())
}

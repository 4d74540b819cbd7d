//! `--records`: the messages of RPA queries, streamed to a file as JSON Lines.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use serde_json::json;
use tagfree_asm::{Executable, Lines, Symbols};
use tagfree_emu::Message;
use tagfree_isa::rpa::Field;

use crate::error::{Error, Result};

/// A file of records that is being written.
pub struct Records<'a> {
    path: PathBuf,
    file: BufWriter<File>,
    symbols: &'a Symbols,
    lines: &'a Lines,
    /// The JSON that follows each `pc` seen so far. It grows with the code, not with the run.
    places: BTreeMap<u32, String>,
    failure: Option<io::Error>,
}

impl<'a> Records<'a> {
    /// Makes the file.
    pub fn create(path: &Path, program: &'a Executable) -> Result<Self> {
        let (symbols, lines) = (program.symbols()?, program.lines()?);
        let file = File::create(path).map_err(Error::io("write", path))?;
        let file = BufWriter::with_capacity(1 << 16, file);
        Ok(Self { path: path.to_owned(), file, symbols, lines, places: BTreeMap::new(), failure: None })
    }

    /// Writes one line. Gives false if the run should end, for a reason that [`Records::finish`] reports.
    pub fn add(&mut self, message: &Message) -> bool {
        self.failure = self.write(message).err();
        self.failure.is_none()
    }

    /// Writes what is left, and reports any failure.
    pub fn finish(mut self) -> Result<()> {
        match self.failure.map_or_else(|| self.file.flush(), Err) {
            // The reader of a pipe has had enough.
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            outcome => outcome.map_err(Error::io("write", &self.path)),
        }
    }

    /// Written piece by piece, since `write!` would take longer than making the record does.
    fn write(&mut self, message: &Message) -> io::Result<()> {
        self.file.write_all(b"{\"pool\":")?;
        serde_json::to_writer(&mut self.file, &message.pool)?;
        for (word, field) in message.fields.iter().enumerate() {
            // A field is held twice when a comparison needs it on the other side of the record.
            let Some(field) = field.filter(|_| !message.fields[..word].contains(field)) else { continue };
            let value = message.record[word];
            for piece in [",\"", field.name(), "\":"] {
                self.file.write_all(piece.as_bytes())?;
            }
            serde_json::to_writer(&mut self.file, &value)?;
            if field == Field::Pc {
                let (symbols, lines) = (self.symbols, self.lines);
                let place = self.places.entry(value).or_insert_with(|| place(symbols, lines, value));
                self.file.write_all(place.as_bytes())?;
            }
        }
        self.file.write_all(b"}\n")
    }
}

fn place(symbols: &Symbols, lines: &Lines, pc: u32) -> String {
    let (symbol, line) = (json!(symbols.at(pc).map(|symbol| &symbol.name)), lines.at(pc));
    let (file, line) = (json!(line.as_ref().map(|line| line.file)), json!(line.map(|line| line.number)));
    format!(",\"symbol\":{symbol},\"file\":{file},\"line\":{line}")
}

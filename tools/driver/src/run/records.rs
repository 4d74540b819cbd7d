//! `--records`: the messages of RPA queries, streamed to a file as JSON Lines.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde_json::json;
use tagfree_asm::{Executable, Lines, Symbols};
use tagfree_emu::Message;
use tagfree_isa::rpa::Field;

use crate::error::{Error, Result};

/// So many bytes of lines are gathered for one write.
const BATCH_BYTES: usize = 1 << 16;

/// A file of records that is being written.
pub struct Records<'a> {
    path: PathBuf,
    file: Box<dyn Write>,
    /// Only whole lines are passed on, so that none is cut by a kill or by the program's own output.
    batch: Vec<u8>,
    symbols: &'a Symbols,
    lines: &'a Lines,
    /// The JSON that follows each `pc` seen so far. It grows with the code, not with the run.
    places: BTreeMap<u32, String>,
    failure: Option<io::Error>,
}

impl<'a> Records<'a> {
    /// The records go to `file`, which messages call `path`.
    pub fn new(path: &Path, file: Box<dyn Write>, program: &'a Executable) -> Result<Self> {
        let (symbols, lines) = (program.symbols()?, program.lines()?);
        Ok(Self {
            path: path.to_owned(),
            file,
            batch: Vec::new(),
            symbols,
            lines,
            places: BTreeMap::new(),
            failure: None,
        })
    }

    /// Writes one line. Gives false if the run should end, for a reason that [`Records::finish`] reports.
    pub fn add(&mut self, message: &Message) -> bool {
        if self.failure.is_none() {
            self.failure = self.write(message).err();
        }
        self.failure.is_none()
    }

    /// Writes what is left, and reports any failure.
    pub fn finish(mut self) -> Result<()> {
        match self.failure.take().map_or_else(|| self.flush(), Err) {
            // The reader of a pipe has had enough.
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            outcome => outcome.map_err(Error::io("write", &self.path)),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.write_all(&self.batch)?;
        self.batch.clear();
        self.file.flush()
    }

    /// Written piece by piece, since `write!` would take longer than making the record does.
    fn write(&mut self, message: &Message) -> io::Result<()> {
        self.batch.write_all(b"{\"pool\":")?;
        serde_json::to_writer(&mut self.batch, &message.pool)?;
        for (word, field) in message.fields.iter().enumerate() {
            // A field is held twice when a comparison needs it on the other side of the record.
            let Some(field) = field.filter(|_| !message.fields[..word].contains(field)) else { continue };
            let value = message.record[word];
            for piece in [",\"", field.name(), "\":"] {
                self.batch.write_all(piece.as_bytes())?;
            }
            serde_json::to_writer(&mut self.batch, &value)?;
            if field == Field::Pc {
                let (symbols, lines) = (self.symbols, self.lines);
                let place = self.places.entry(value).or_insert_with(|| place(symbols, lines, value));
                self.batch.write_all(place.as_bytes())?;
            }
        }
        self.batch.write_all(b"}\n")?;
        if self.batch.len() >= BATCH_BYTES { self.flush() } else { Ok(()) }
    }
}

fn place(symbols: &Symbols, lines: &Lines, pc: u32) -> String {
    let (symbol, line) = (json!(symbols.at(pc).map(|symbol| &symbol.name)), lines.at(pc));
    let (file, line) = (json!(line.as_ref().map(|line| line.file)), json!(line.map(|line| line.number)));
    format!(",\"symbol\":{symbol},\"file\":{file},\"line\":{line}")
}

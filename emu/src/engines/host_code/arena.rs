//! Executable memory, in which functions lie end to end so that much hot code needs few of the host's pages.

#![allow(unsafe_code)]

use std::io;
use std::sync::Arc;

use memmap2::{MmapOptions, MmapRaw};
use region::Protection;
use wasmtime_internal_jit_icache_coherence as coherence;

use super::placement::CACHE_LINE;

/// Memory is mapped in pieces of at least this many bytes.
const PIECE: usize = 1 << 20;

#[derive(Default)]
pub(super) struct Arena {
    /// The piece that is being filled, and where in it the last function ends.
    piece: Option<(Arc<MmapRaw>, usize)>,
    /// So many functions are refused, as a host might.
    #[cfg(test)]
    pub refusals: u32,
}

impl Arena {
    /// Puts a function so many bytes after the start of a line of the cache.
    pub fn place(&mut self, code: &[u8], padding: usize) -> io::Result<HostCode> {
        #[cfg(test)]
        if self.refusals > 0 {
            self.refusals -= 1;
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let length = padding + code.len();
        let next = self.piece.take().map(|(piece, end)| (piece, end.next_multiple_of(CACHE_LINE)));
        let (page, has_room) = (region::page::size(), |piece: &MmapRaw, start| start + length <= piece.len());
        let (piece, mut offset) = match next {
            Some((piece, offset)) if has_room(&piece, offset.next_multiple_of(page)) => (piece, offset),
            _ => (Arc::new(MmapOptions::new().len(length.max(PIECE)).map_anon()?.into()), 0),
        };
        // Another thread may be running the functions in a page that has some, so it must stay executable while
        // it is written. Where the host forbids that, each function starts a page.
        if !offset.is_multiple_of(page) {
            // SAFETY: the page is within the piece, and loses no permission.
            let shared =
                unsafe { region::protect(piece.as_ptr().add(offset), 1, Protection::READ_WRITE_EXECUTE) };
            if shared.is_err() {
                offset = offset.next_multiple_of(page);
            }
        }
        offset += padding;
        let start = piece.as_mut_ptr().wrapping_add(offset);
        // SAFETY: the bytes are within the piece and writable, and no function has been placed in them.
        unsafe {
            start.copy_from_nonoverlapping(code.as_ptr(), code.len());
            // Only x86 keeps its instruction cache in step with stores.
            coherence::clear_cache(start.cast(), code.len()).map_err(io::Error::other)?;
            region::protect(start, code.len(), Protection::READ_EXECUTE).map_err(io::Error::other)?;
        }
        coherence::pipeline_flush_mt().map_err(io::Error::other)?;
        self.piece = Some((Arc::clone(&piece), offset + code.len()));
        Ok(HostCode { piece, offset })
    }
}

/// One compiled function, which can be called for as long as this lives.
pub(crate) struct HostCode {
    piece: Arc<MmapRaw>,
    offset: usize,
}

impl HostCode {
    pub fn entry(&self) -> *const u8 {
        self.piece.as_ptr().wrapping_add(self.offset)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn functions_keep_their_bytes_and_cannot_be_written() {
        let mut arena = Arena::default();
        let lengths = [1, 100, 4096, 5000, PIECE - 9000, 7, 2 * PIECE + 1, 64];
        let codes = Vec::from_iter(lengths.into_iter().zip(1..).map(|(length, byte)| vec![byte; length]));
        let placed =
            Vec::from_iter(codes.iter().map(|code| arena.place(code, code.len() % CACHE_LINE).unwrap()));
        drop(arena);
        for (code, host) in codes.iter().zip(&placed) {
            // SAFETY: `host` keeps these bytes mapped, and nothing writes to them.
            assert!(unsafe { std::slice::from_raw_parts(host.entry(), code.len()) } == code);
            for pages in region::query_range(host.entry(), code.len()).unwrap() {
                assert_eq!(pages.unwrap().protection(), Protection::READ_EXECUTE);
            }
        }
    }
}

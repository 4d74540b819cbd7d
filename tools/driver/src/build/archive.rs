//! Named byte strings: what the stages of a build hand on, and the form in which the cache stores them.

use std::collections::BTreeMap;

/// Contents by name. A name that is a path has `/` between its parts.
pub type Archive = BTreeMap<String, Vec<u8>>;

/// Opens every stored archive, and carries the format's version.
const MAGIC: &[u8] = b"tagfree cache 1\n";

/// The magic, then each name and content after its length, then a hash of all that.
pub fn encode(archive: &Archive) -> Vec<u8> {
    let mut bytes = MAGIC.to_vec();
    for field in archive.iter().flat_map(|(name, content)| [name.as_bytes(), content]) {
        bytes.extend((field.len() as u64).to_le_bytes());
        bytes.extend(field);
    }
    let hash = blake3::hash(&bytes);
    bytes.extend(hash.as_bytes());
    bytes
}

/// Gives nothing if the bytes are damaged or of another version.
pub fn decode(bytes: &[u8]) -> Option<Archive> {
    let (body, hash) = bytes.split_last_chunk::<{ blake3::OUT_LEN }>()?;
    let mut rest = body.strip_prefix(MAGIC).filter(|_| blake3::hash(body) == *hash)?;
    let mut archive = Archive::new();
    while !rest.is_empty() {
        let name = str::from_utf8(take_field(&mut rest)?).ok()?;
        archive.insert(name.to_owned(), take_field(&mut rest)?.to_vec());
    }
    Some(archive)
}

fn take_field<'a>(rest: &mut &'a [u8]) -> Option<&'a [u8]> {
    let length = u64::from_le_bytes(rest.split_off(..8)?.try_into().ok()?);
    rest.split_off(..usize::try_from(length).ok()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_damage_is_noticed() {
        let archive = Archive::from([("a/B.class".to_owned(), vec![1, 2, 3]), ("empty".to_owned(), vec![])]);
        let bytes = encode(&archive);
        assert_eq!(decode(&bytes), Some(archive));
        for at in 0..bytes.len() {
            let mut flipped = bytes.clone();
            flipped[at] ^= 1;
            assert_eq!(decode(&flipped), None);
            assert_eq!(decode(&bytes[..at]), None);
        }
    }
}

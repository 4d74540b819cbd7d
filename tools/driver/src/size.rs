//! Sizes and counts as people type and read them.

/// Bytes, with an optional `k`, `M` or `G` for a power of 1024.
pub fn bytes(text: &str) -> Result<u64, String> {
    let lower = text.trim().to_ascii_lowercase();
    let (number, unit) = lower.split_at(lower.find(|c: char| c.is_alphabetic()).unwrap_or(lower.len()));
    let scale: u32 = match unit {
        "" | "b" => Some(1),
        "k" | "kb" | "kib" => Some(1 << 10),
        "m" | "mb" | "mib" => Some(1 << 20),
        "g" | "gb" | "gib" => Some(1 << 30),
        _ => None,
    }
    .ok_or("the unit is k, M or G, as in 512k or 8M")?;
    let number = number.trim().replace('_', "").parse().ok().filter(|number: &f64| *number >= 0.0);
    Ok((number.ok_or("a size is a number and a unit, as in 512k or 8M")? * f64::from(scale)) as u64)
}

/// The bytes of a heap.
pub fn heap(text: &str) -> Result<u64, String> {
    Some(bytes(text)?)
        .filter(|bytes| (1 << 10..=2 << 30).contains(bytes))
        .ok_or("a heap is from 1k to 2G".into())
}

/// A whole number, which may have underscores or be written as `1e9`.
pub fn count(text: &str) -> Result<u64, String> {
    let text = text.trim().replace('_', "");
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
    let value = || digits.parse::<u64>().ok()?.checked_mul(10u64.checked_pow(exponent.parse().ok()?)?);
    value().ok_or("a count is a whole number below 2^64, as in 5000 or 1e9".into())
}

/// With commas between the thousands.
pub fn grouped(number: u64) -> String {
    if number < 1000 {
        number.to_string()
    } else {
        format!("{},{:03}", grouped(number / 1000), number % 1000)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes() {
        for (text, value) in [("512k", 512 << 10), ("8M", 8 << 20), ("1.5 GiB", 3 << 29), ("4_096", 4096)] {
            assert_eq!(heap(text), Ok(value), "{text}");
        }
        for text in ["", "M", "-1k", "8X", "3G", "8", "1e9", "nan"] {
            assert!(heap(text).is_err(), "{text}");
        }
    }

    #[test]
    fn counts() {
        assert_eq!(["0", "1_000", "2e3"].map(count), [Ok(0), Ok(1000), Ok(2000)]);
        for text in ["", "-1", "1.5", "1e20", "e3", "5k"] {
            assert!(count(text).is_err(), "{text}");
        }
    }
}

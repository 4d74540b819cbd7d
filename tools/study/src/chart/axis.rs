//! Chooses an axis's range and ticks, and maps values onto it.

/// A linear axis has at most about this many steps, and a logarithmic one twice as many.
const STEPS: f64 = 6.0;
/// [`Scale::Fitted`] is logarithmic once its values are this many times apart.
const WIDE: f64 = 8.0;

#[derive(Clone, Copy)]
pub enum Scale {
    /// Linear, and showing zero.
    FromZero,
    /// Linear, or by doublings if the values are far apart.
    Fitted,
    Doublings,
    Decades,
}

#[derive(Clone, Copy)]
pub struct Axis<'a> {
    /// The quantity and its unit.
    pub label: &'a str,
    pub scale: Scale,
}

/// An axis laid out between two coordinates.
pub struct Ruler {
    pub start: f64,
    pub end: f64,
    /// At least two, rising. The first is at `start` and the last at `end`.
    values: Vec<f64>,
    /// The base, if it is logarithmic.
    base: Option<f64>,
}

impl Ruler {
    /// There is at least one value, and for a logarithmic scale all are above zero.
    pub fn new(scale: Scale, values: impl Iterator<Item = f64>, start: f64, end: f64) -> Self {
        let (low, high) = values.fold((f64::MAX, f64::MIN), |(low, high), it| (low.min(it), high.max(it)));
        let (values, base) = match scale {
            Scale::FromZero => (steps(low.min(0.0), high.max(0.0)), None),
            Scale::Fitted if low <= 0.0 || high < low * WIDE => (steps(low, high), None),
            Scale::Fitted | Scale::Doublings => (powers(2.0, low, high), Some(2.0)),
            Scale::Decades => (powers(10.0, low, high), Some(10.0)),
        };
        Self { start, end, values, base }
    }

    pub fn place(&self, value: f64) -> f64 {
        let measure = |value: f64| if self.base.is_some() { value.ln() } else { value };
        let (low, high) = (measure(self.values[0]), measure(self.values[self.values.len() - 1]));
        self.start + (self.end - self.start) * (measure(value) - low) / (high - low)
    }

    /// The coordinate and the text of each.
    pub fn ticks(&self) -> impl Iterator<Item = (f64, String)> {
        let every = self.values.len().div_ceil(2 * STEPS as usize);
        let shown = self.values.iter().step_by(every);
        // Thousands are for round decimal numbers, and would hide a power of two.
        shown.map(|&value| {
            (self.place(value), if self.base == Some(2.0) { value.to_string() } else { short(value) })
        })
    }
}

/// Multiples of 1, 2 or 5 times a power of ten.
fn steps(low: f64, high: f64) -> Vec<f64> {
    let least = if high > low { (high - low) / STEPS } else { high.abs().max(1.0) / STEPS };
    let decade = 10f64.powf(least.log10().floor());
    let step =
        [1.0, 2.0, 5.0].into_iter().map(|it| it * decade).find(|it| *it >= least).unwrap_or(10.0 * decade);
    let first = (low / step).floor() as i64;
    (first..=((high / step).ceil() as i64).max(first + 1)).map(|number| number as f64 * step).collect()
}

fn powers(base: f64, low: f64, high: f64) -> Vec<f64> {
    // A logarithm of an exact power may be off in its last bit.
    const SLACK: f64 = 1e-9;
    let first = (low.log(base) + SLACK).floor() as i32;
    (first..=((high.log(base) - SLACK).ceil() as i32).max(first + 1)).map(|power| base.powi(power)).collect()
}

/// With `k`, `M` or `G` for the powers of a thousand.
fn short(value: f64) -> String {
    let units = [(1e9, 1e9, "G"), (1e6, 1e6, "M"), (1e4, 1e3, "k")];
    let (_, size, unit) = units.into_iter().find(|unit| value.abs() >= unit.0).unwrap_or((0.0, 1.0, ""));
    format!("{}{unit}", (value / size * 1e9).round() / 1e9)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ticks(scale: Scale, values: &[f64]) -> String {
        let ruler = Ruler::new(scale, values.iter().copied(), 0.0, 100.0);
        assert!(values.iter().all(|&value| (-1e-6..=100.000_001).contains(&ruler.place(value))));
        Vec::from_iter(ruler.ticks().map(|(_, text)| text)).join(" ")
    }

    #[test]
    fn ticks_are_round_and_cover_the_values() {
        assert_eq!(ticks(Scale::FromZero, &[-0.05, 0.3]), "-0.1 0 0.1 0.2 0.3");
        assert_eq!(ticks(Scale::FromZero, &[0.0]), "0 0.2");
        assert_eq!(ticks(Scale::FromZero, &[2.4e6]), "0 500k 1M 1.5M 2M 2.5M");
        assert_eq!(ticks(Scale::Fitted, &[125.0, 400.0]), "100 150 200 250 300 350 400");
        assert_eq!(ticks(Scale::Fitted, &[2048.0, 16384.0]), "2048 4096 8192 16384");
        assert_eq!(ticks(Scale::Decades, &[1000.0]), "1000 10k");
    }
}

//! A chart of horizontal bars, each made of parts laid end to end.

use std::fmt::Write;

use tagfree_driver::internal::grouped;

use super::axis::{Ruler, Scale};
use super::{Canvas, INK, MARGIN, TOP, WIDTH, colour, fitted, text_width};

const PITCH: f64 = 24.0;
const THICKNESS: f64 = 16.0;
/// The room for the names, at most, and for the totals.
const NAMES: f64 = 280.0;
const TOTALS: f64 = 84.0;

/// A chart with at least one bar.
pub struct Bars<'a> {
    pub title: &'a str,
    pub subtitle: &'a str,
    /// The quantity and its unit.
    pub label: &'a str,
    /// The legend.
    pub parts: Vec<&'a str>,
    /// The name of each bar, and the lengths of its parts.
    pub bars: Vec<(String, Vec<f64>)>,
}

impl Bars<'_> {
    pub fn svg(self) -> String {
        let names = self.bars.iter().map(|(name, _)| text_width(name)).fold(0.0, f64::max).min(NAMES);
        let totals = self.bars.iter().map(|(_, parts)| parts.iter().sum());
        let ruler = Ruler::new(Scale::FromZero, totals, MARGIN + names + 8.0, WIDTH - TOTALS);
        let (bottom, zero) = (TOP + PITCH * self.bars.len() as f64, ruler.place(0.0));

        let mut canvas = Canvas::new(self.title, self.subtitle, bottom);
        canvas.horizontal_axis(&ruler, self.label, bottom);
        for (number, (name, parts)) in self.bars.iter().enumerate() {
            let (y, mut total) = (TOP + PITCH * (number as f64 + 0.5), 0.0);
            canvas.text((MARGIN + names, y), r#"text-anchor="end""#, &fitted(name, NAMES));
            for (style, length) in parts.iter().enumerate() {
                canvas.block([ruler.place(total), ruler.place(total + length)], y, style);
                total += length;
            }
            let text = if total < 1000.0 { format!("{total:.2}") } else { grouped(total.round() as u64) };
            canvas.text((ruler.place(total).max(zero) + 5.0, y), "", &text);
        }
        canvas.rule((zero, TOP), (zero, bottom), INK);
        for (style, part) in self.parts.iter().enumerate() {
            let (x, y) = canvas.legend(part);
            canvas.block([x - 6.0, x + 12.0], y, style);
        }
        canvas.finish()
    }
}

impl Canvas {
    fn block(&mut self, [from, to]: [f64; 2], middle: f64, style: usize) {
        let (top, fill) = (middle - THICKNESS / 2.0, colour(style));
        let outline = format!("M{from:.1} {top:.1}H{to:.1}v{THICKNESS}H{from:.1}z");
        _ = writeln!(self.body, r#"<path d="{outline}" fill="{fill}" stroke="white" stroke-width="0.5"/>"#);
    }
}

//! Draws line charts and bar charts as SVG that needs no style sheet, script or font of its own.

mod axis;
mod bars;
mod lines;

use std::fmt::Write;

pub use self::axis::{Axis, Scale};
pub use self::bars::Bars;
pub use self::lines::{Lines, Point, Series};
use super::markup::escape;

/// Okabe and Ito's palette, which readers with the common kinds of colour blindness can tell apart.
const COLOURS: [&str; 7] = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const INK: &str = "#222222";
const GRID: &str = "#dddddd";

const WIDTH: f64 = 560.0;
const MARGIN: f64 = 16.0;
/// Where the plot starts, below the title and the subtitle.
const TOP: f64 = 58.0;
const LINE: f64 = 18.0;
/// No font is at hand to measure with, so a character is taken to be this wide.
const CHARACTER: f64 = 6.8;

fn colour(style: usize) -> &'static str {
    COLOURS[style % COLOURS.len()]
}

fn text_width(text: &str) -> f64 {
    text.chars().map(|c| if c.len_utf8() > 2 { 2.0 * CHARACTER } else { CHARACTER }).sum()
}

/// Cut short if it is wider than `width`.
fn fitted(text: &str, width: f64) -> String {
    let end = text.char_indices().map(|(at, _)| at).find(|&at| text_width(&text[..at]) > width - CHARACTER);
    end.map_or(text.to_owned(), |end| format!("{}…", &text[..end]))
}

struct Canvas {
    title: String,
    body: String,
    /// Where the legend's next entry would go.
    cursor: (f64, f64),
}

impl Canvas {
    /// The plot will end at `bottom`. The axis's label and the legend go below that.
    fn new(title: &str, subtitle: &str, bottom: f64) -> Self {
        let cursor = (MARGIN, bottom + 3.5 * LINE);
        let mut canvas = Self { title: format!("{title}: {subtitle}"), body: String::new(), cursor };
        canvas.text((MARGIN, 20.0), r#"font-size="15" font-weight="bold""#, title);
        canvas.text((MARGIN, 20.0 + LINE), "", &fitted(subtitle, WIDTH - 2.0 * MARGIN));
        canvas
    }

    /// `y` is the middle of the letters.
    fn text(&mut self, (x, y): (f64, f64), attributes: &str, text: &str) {
        _ = writeln!(
            self.body,
            r#"<text x="{x:.1}" y="{:.1}" {attributes}>{}</text>"#,
            y + 4.0,
            escape(text)
        );
    }

    fn rule(&mut self, (x1, y1): (f64, f64), (x2, y2): (f64, f64), colour: &str) {
        _ = writeln!(self.body, r#"<path d="M{x1:.1} {y1:.1}L{x2:.1} {y2:.1}" stroke="{colour}"/>"#);
    }

    /// The grid, the ticks and the label of a horizontal axis.
    fn horizontal_axis(&mut self, ruler: &axis::Ruler, label: &str, bottom: f64) {
        for (x, tick) in ruler.ticks() {
            self.rule((x, TOP), (x, bottom), GRID);
            self.text((x, bottom + 13.0), r#"text-anchor="middle""#, &tick);
        }
        self.rule((ruler.start, bottom), (ruler.end, bottom), INK);
        self.text((ruler.start.midpoint(ruler.end), bottom + 2.0 * LINE), r#"text-anchor="middle""#, label);
    }

    /// Adds a name to the legend, and gives the middle of the room for its symbol.
    fn legend(&mut self, name: &str) -> (f64, f64) {
        const SYMBOL: f64 = 32.0;
        let name = fitted(name, WIDTH - 2.0 * MARGIN - SYMBOL);
        let width = SYMBOL + text_width(&name);
        if self.cursor.0 > MARGIN && self.cursor.0 + width > WIDTH - MARGIN {
            self.cursor = (MARGIN, self.cursor.1 + LINE);
        }
        let (x, y) = self.cursor;
        self.text((x + SYMBOL, y), "", &name);
        self.cursor.0 += width + MARGIN;
        (x + SYMBOL / 2.0 - 2.0, y)
    }

    fn finish(self) -> String {
        let Self { title, body, cursor: (x, y) } = self;
        let (title, height) = (escape(&title), if x > MARGIN { y + LINE } else { y - LINE / 2.0 });
        let size = format!(r#"width="{WIDTH}" height="{height}""#);
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {WIDTH} {height}" role="img"
 font-family="Helvetica, Arial, sans-serif" font-size="12" fill="{INK}">
<title>{title}</title>
<rect {size} fill="white"/>
{body}</svg>
"#
        )
    }
}

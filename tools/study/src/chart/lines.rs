//! A line chart, whose series differ in marker as well as in colour.

use std::fmt::Write;

use super::axis::{Axis, Ruler};
use super::{COLOURS, Canvas, GRID, INK, MARGIN, TOP, WIDTH, colour, escape};

const LEFT: f64 = 72.0;
const BOTTOM: f64 = TOP + 260.0;

/// A circle, a square, a triangle, a diamond and a triangle on its tip, each drawn from its middle.
const MARKERS: [&str; 5] = [
    "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z",
    "m-3.5-3.5h7v7h-7z",
    "m0-5l4.5 8h-9z",
    "m0-5l5 5l-5 5l-5-5z",
    "m0 5l4.5-8h-9z",
];
/// For when the colours have come round again.
const DASHES: [&str; 3] = ["none", "6 3", "2 3"];

pub struct Point {
    pub x: f64,
    pub y: f64,
    pub hollow: bool,
}

impl Point {
    pub fn at(x: f64, y: f64) -> Self {
        Self { x, y, hollow: false }
    }
}

pub struct Series<'a> {
    pub name: &'a str,
    /// Chooses the colour, the marker and the dashes.
    pub style: usize,
    pub points: Vec<Point>,
}

/// A chart with at least one point.
pub struct Lines<'a> {
    pub title: &'a str,
    pub subtitle: &'a str,
    pub x: Axis<'a>,
    pub y: Axis<'a>,
    pub series: Vec<Series<'a>>,
    /// Shown in the legend if any point is hollow.
    pub hollow_means: &'a str,
}

impl Lines<'_> {
    pub fn svg(mut self) -> String {
        self.series.iter_mut().for_each(|series| series.points.sort_by(|a, b| a.x.total_cmp(&b.x)));
        let points = || self.series.iter().flat_map(|series| &series.points);
        let across = Ruler::new(self.x.scale, points().map(|point| point.x), LEFT, WIDTH - 1.5 * MARGIN);
        let up = Ruler::new(self.y.scale, points().map(|point| point.y), BOTTOM, TOP);

        let mut canvas = Canvas::new(self.title, self.subtitle, BOTTOM);
        for (y, tick) in up.ticks() {
            canvas.rule((across.start, y), (across.end, y), GRID);
            canvas.text((LEFT - 8.0, y), r#"text-anchor="end""#, &tick);
        }
        canvas.horizontal_axis(&across, self.x.label, BOTTOM);
        canvas.rule((LEFT, TOP), (LEFT, BOTTOM), INK);
        let turned = r#"text-anchor="middle" transform="rotate(-90)""#;
        canvas.text((-TOP.midpoint(BOTTOM), MARGIN + 4.0), turned, self.y.label);

        for Series { name, style, points } in &self.series {
            let places =
                Vec::from_iter(points.iter().map(|point| (across.place(point.x), up.place(point.y))));
            canvas.line(&places, *style);
            for (point, place) in points.iter().zip(places) {
                let [x, y] = [point.x, point.y].map(|value| (value * 100.0).round() / 100.0);
                canvas.marker(place, *style, colour(*style), point.hollow, &format!("{name}: {y} at {x}"));
            }
            let (x, y) = canvas.legend(name);
            canvas.line(&[(x - 13.0, y), (x + 13.0, y)], *style);
            canvas.marker((x, y), *style, colour(*style), false, name);
        }
        if points().any(|point| point.hollow) {
            let place = canvas.legend(self.hollow_means);
            canvas.marker(place, 0, INK, true, self.hollow_means);
        }
        canvas.finish()
    }
}

impl Canvas {
    fn line(&mut self, places: &[(f64, f64)], style: usize) {
        let points = Vec::from_iter(places.iter().map(|(x, y)| format!("{x:.1},{y:.1}"))).join(" ");
        let (colour, dashes) = (colour(style), DASHES[style / COLOURS.len() % DASHES.len()]);
        let stroke = format!(r#"stroke="{colour}" stroke-width="1.8" stroke-dasharray="{dashes}""#);
        _ = writeln!(self.body, r#"<polyline points="{points}" fill="none" {stroke}/>"#);
    }

    fn marker(&mut self, (x, y): (f64, f64), style: usize, colour: &str, hollow: bool, tip: &str) {
        let (shape, fill) = (MARKERS[style % MARKERS.len()], if hollow { "white" } else { colour });
        let paint = format!(r#"fill="{fill}" stroke="{colour}" stroke-width="1.5""#);
        _ = writeln!(
            self.body,
            r#"<path d="M{x:.1} {y:.1}{shape}" {paint}><title>{}</title></path>"#,
            escape(tip)
        );
    }
}

//! The markup of a picture. It uses no style sheet, so it keeps its look inside any page.

use std::collections::BTreeSet;

use super::layout::{LETTER, Layout, Panel, label};
use super::{Picture, Role};
use crate::error::Result;
use crate::text::name::raised;
use crate::text::write::sink::Sink;

const MARGIN: u64 = 16;
const LINE: u64 = 20;
pub(super) const INK: &str = "#1b2733";
pub(super) const GREY: &str = "#66727f";

/// The most characters in a line of the caption.
const CAPTION: usize = 60;

impl Role {
    /// Its name, the look of its tiles and the colour of their labels. The roles differ in
    /// lightness or in outline too, not only in hue.
    fn look(self) -> [&'static str; 3] {
        match self {
            Self::OrderIdeal => ["order ideal", r##"fill="#2f6db5""##, "#ffffff"],
            Self::Set => ["the set", r##"fill="#2f6db5""##, "#ffffff"],
            Self::Border => ["border", r##"fill="#eef2f7" stroke="#9aa7b5""##, INK],
            Self::Mark => ["mark", r##"fill="#ffd98a" stroke="#a86400" stroke-width="2""##, INK],
            Self::Witness => ["witness", r##"fill="#8f1d1d""##, "#ffffff"],
            Self::MissingDivisor => [
                "its missing divisor",
                r##"fill="#ffffff" stroke="#8f1d1d" stroke-width="2" stroke-dasharray="4 3""##,
                "#8f1d1d",
            ],
        }
    }
}

pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\'' => escaped += "&#39;",
            '\0'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => escaped.push('\u{fffd}'),
            _ => escaped.push(c),
        }
    }
    escaped
}

pub(super) fn text([x, y]: [u64; 2], anchor: &str, colour: &str, words: &str) -> String {
    let words = escape(words);
    format!("<text x=\"{x}\" y=\"{y}\" text-anchor=\"{anchor}\" fill=\"{colour}\">{words}</text>\n")
}

fn tile([x, y]: [u64; 2], [width, height]: [u64; 2], role: Role, title: &str) -> String {
    let (look, title, radius) = (role.look()[1], escape(title), height / 8);
    let place = format!(r#"x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}""#);
    format!("<rect {place} {look}><title>{title}</title></rect>\n")
}

fn wrap(caption: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in caption.split(' ') {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < CAPTION => line.extend([" ", word]),
            _ => lines.push(word.into()),
        }
    }
    lines
}

/// The key to the roles that occur, on one line, and where it ends.
fn legend(picture: Option<&Picture>, y: u64) -> (String, u64) {
    let (mut markup, mut x) = (String::new(), MARGIN);
    for &role in picture.iter().flat_map(|p| p.tiles.values()).collect::<BTreeSet<_>>() {
        let name = role.look()[0];
        markup += &tile([x, y - 12], [14, 14], role, name);
        markup += &text([x + 20, y], "start", INK, name);
        x += 34 + (LETTER - 1) * name.len() as u64;
    }
    (markup, x + MARGIN / 2)
}

pub(super) fn draw(picture: Option<&Picture>, caption: &str, sink: &mut Sink) -> Result<()> {
    let lines = wrap(caption);
    let below_caption = MARGIN + LINE * lines.len() as u64;
    let (legend, legend_end) = legend(picture, below_caption + LINE);
    let layout = picture.map(|picture| Layout::new(picture, below_caption + LINE));
    let [width, height] = layout.as_ref().map_or([0, below_caption], |layout| layout.size);
    let longest = lines.iter().map(|line| line.chars().count() as u64).max().unwrap_or(0);
    let (width, height) = (width.max(legend_end).max(2 * MARGIN + LETTER * longest), height + 8);
    sink.push(&format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{width}\" \
         height=\"{height}\" viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" \
         font-size=\"13\">\n<title>{}</title>\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#ffffff\"/>\n",
        escape(caption)
    ));
    for (row, line) in (0..).zip(&lines) {
        sink.push(&text([MARGIN, MARGIN + 12 + row * LINE], "start", INK, line));
    }
    sink.push(&legend);
    if let Some((picture, layout)) = picture.zip(layout.as_ref()) {
        for (&power, panel) in &layout.panels {
            axes(picture, layout, panel, power, sink);
            sink.pass()?;
        }
        tiles(picture, layout, sink)?;
    }
    sink.push("</svg>\n");
    Ok(())
}

fn axes(picture: &Picture, layout: &Layout, panel: &Panel, power: u32, sink: &mut Sink) {
    let (names, [x, y], [width, height]) = (picture.ring.variables(), panel.origin, layout.tile);
    let (right, top) = (x + panel.columns * width + 6, y - panel.rows * height - 6);
    let start = if names.len() > 1 { top } else { y + 2 };
    let path = format!("M{} {start}V{}H{right}", x - 2, y + 2);
    sink.push(&format!("<path d=\"{path}\" fill=\"none\" stroke=\"{GREY}\"/>\n"));
    sink.push(&text([right + 5, y + 6], "start", INK, &names[0]));
    let step = |count: u64| if layout.is_labelled { 1 } else { 5 * count.div_ceil(1000) as usize };
    for column in (0..panel.columns).step_by(step(panel.columns)) {
        let middle = x + column * width + width / 2;
        sink.push(&text([middle, y + 18], "middle", GREY, &column.to_string()));
    }
    if let Some(name) = names.get(1) {
        sink.push(&text([x - 6, top - 6], "start", INK, name));
        for row in (0..panel.rows).step_by(step(panel.rows)) {
            let middle = y - row * height - height / 2 + 4;
            sink.push(&text([x - 8, middle], "end", GREY, &row.to_string()));
        }
    }
    if let Some(name) = names.get(2) {
        let heading = format!("times {name}{}", raised(power));
        sink.push(&text([x - 6, top - 24], "start", GREY, &heading));
    }
}

fn tiles(picture: &Picture, layout: &Layout, sink: &mut Sink) -> Result<()> {
    let ([width, height], gap) = (layout.tile, if layout.is_labelled { 2 } else { 1 });
    for (point, &role) in &picture.tiles {
        let ([x, y], term) = (layout.corner(point), label(picture, point));
        let [name, _, colour] = role.look();
        let size = [width - 2 * gap, height - 2 * gap];
        sink.push(&tile([x + gap, y + gap], size, role, &format!("{term}: {name}")));
        if layout.is_labelled {
            sink.push(&text([x + width / 2, y + height / 2 + 5], "middle", colour, &term));
        }
        sink.pass()?;
    }
    Ok(())
}

//! The real solutions as dots in the plane of two variables, with the curves of the generators
//! where there are no others. It is drawn in doubles, and proves nothing.

use std::fmt::Write;

use super::contour::contour;
use super::drawing::{GREY, INK, escape, text};
use crate::api::Solutions;
use crate::boxes::Solution;
use crate::error::{Error, Result};
use crate::limits::MAX_PICTURE;
use crate::text::write::sink::Sink;

/// The side of the plot, and where its corner lies in the picture.
const SIDE: f64 = 480.0;
const CORNER: [f64; 2] = [88.0, 44.0];

/// Colours that people with any common colour blindness tell apart (Okabe and Ito).
const CURVES: [&str; 6] = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00"];

/// The range of one axis.
#[derive(Clone, Copy)]
struct Axis {
    middle: f64,
    width: f64,
}

impl Axis {
    fn around(values: impl Iterator<Item = f64> + Clone) -> Self {
        let [low, high] =
            [f64::min, f64::max].map(|pick| values.clone().reduce(pick).unwrap_or(0.0));
        let middle = low.midpoint(high);
        let width = match high - low {
            spread if spread > 1e-9 * middle.abs() => 1.6 * spread,
            _ if middle == 0.0 => 8.0,
            _ => 4.0 * middle.abs(),
        };
        Self { middle, width }
    }

    /// The place of a value, from 0 to 1.
    fn share(self, value: f64) -> f64 {
        0.5 + (value - self.middle) / self.width
    }

    fn value(self, share: f64) -> f64 {
        self.middle + (share - 0.5) * self.width
    }

    /// Three to seven round values, with their labels.
    fn ticks(self) -> impl Iterator<Item = (f64, String)> {
        let power = (self.width / 7.0).log10().floor() as i32;
        let unit = 10f64.powi(power);
        let step = [1, 2, 5]
            .into_iter()
            .find(|&step| self.width <= 7.0 * step as f64 * unit)
            .unwrap_or(10);
        let [first, last] = [0.0, 1.0].map(|share| self.value(share) / unit / step as f64);
        (first.ceil() as i64..=last.floor() as i64).map(move |count| {
            let value: f64 = format!("{}e{power}", count * step).parse().unwrap_or(0.0);
            let is_plain = value == 0.0 || (1e-3..1e6).contains(&value.abs());
            (self.share(value), if is_plain { value.to_string() } else { format!("{value:e}") })
        })
    }
}

fn pixel([x, y]: [f64; 2]) -> [f64; 2] {
    [CORNER[0] + SIDE * x, CORNER[1] + SIDE * (1.0 - y)]
}

/// A ring of one variable has no second axis, and its solutions lie on a line.
pub(in crate::text::write) fn draw(
    solutions: &Solutions,
    plane: [usize; 2],
    sink: &mut Sink,
) -> Result<()> {
    let (ring, is_modular) = (solutions.ring(), solutions.ring().characteristic() != 0);
    let place = |s: &Solution| plane.map(|variable| s.approximate(variable).map_or(0.0, |z| z[0]));
    let shown = solutions.iter().filter(|solution| is_modular || solution.is_real());
    let dots: Vec<([f64; 2], &Solution)> =
        shown.map(|solution| (place(solution), solution)).collect();
    if dots.len() > MAX_PICTURE {
        return Err(Error::limit(format!("a picture shows at most {MAX_PICTURE} solutions")));
    }
    if dots.iter().flat_map(|dot| dot.0).any(|value| value.abs() > 1e300) {
        return Err(Error::limit("a picture shows coordinates of at most 1e300"));
    }
    let mut axes = [0, 1].map(|axis| Axis::around(dots.iter().map(|dot| dot.0[axis])));
    // Where that wastes little room, a circle stays round.
    let widest = axes[0].width.max(axes[1].width);
    axes.iter_mut().filter(|axis| 8.0 * axis.width > widest).for_each(|axis| axis.width = widest);

    let kind = if is_modular { "" } else { "real " };
    let caption =
        format!("{} {kind}solution{}", dots.len(), if dots.len() == 1 { "" } else { "s" });
    let [width, height] = [CORNER[0] + SIDE + 32.0, CORNER[1] + SIDE + 52.0];
    sink.push(&format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" font-size=\"13\">\n\
         <title>{caption}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n"
    ));
    sink.push(&text(
        [CORNER[0] as u64, 26],
        "start",
        INK,
        &format!("{caption} ({})", solutions.certainty().name()),
    ));
    sink.push(&grid(axes, plane.map(|variable| ring.variables().get(variable))));
    for (curve, colour) in
        solutions.curves.iter().filter(|_| !is_modular).zip(CURVES.iter().cycle())
    {
        let mut path = String::new();
        let point = |share: [f64; 2]| [0, 1].map(|i| axes[plane[i]].value(share[plane[i]]));
        for [[x, y], [u, v]] in
            contour(curve, &point, sink.control)?.into_iter().map(|ends| ends.map(pixel))
        {
            _ = write!(path, "M{x:.1} {y:.1}L{u:.1} {v:.1}");
        }
        let (look, title) = (
            r#"fill="none" stroke-width="2" stroke-linecap="round""#,
            escape(&format!("{curve:.200}")),
        );
        sink.push(&format!(
            "<path d=\"{path}\" stroke=\"{colour}\" {look}><title>{title}</title></path>\n"
        ));
        sink.pass()?;
    }
    for (values, solution) in dots {
        let [x, y] = pixel([0, 1].map(|axis| axes[axis].share(values[axis])));
        let named = plane
            .iter()
            .zip(values)
            .filter_map(|(&i, x)| Some(format!("{} = {x}", ring.variables().get(i)?)));
        let title = escape(&format!(
            "{}, multiplicity {}",
            named.collect::<Vec<_>>().join(", "),
            solution.multiplicity()
        ));
        let look = format!(
            r##"r="{}" fill="{INK}" stroke="#ffffff""##,
            if solution.multiplicity() > 1 { 7 } else { 5 }
        );
        sink.push(&format!(
            "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" {look}><title>{title}</title></circle>\n"
        ));
        sink.pass()?;
    }
    sink.push("</svg>\n");
    Ok(())
}

/// The frame, and for each axis that has a name its lines and labels.
fn grid(axes: [Axis; 2], names: [Option<&String>; 2]) -> String {
    let ([left, top], mut markup) = (CORNER, String::new());
    let label = |[x, y]: [f64; 2], anchor, colour, words: &str| {
        text([x as u64, y as u64], anchor, colour, words)
    };
    for (is_vertical, axis, name) in [(false, axes[0], names[0]), (true, axes[1], names[1])] {
        let Some(name) = name else { continue };
        for (share, words) in axis.ticks() {
            let [x, y] = pixel([share; 2]);
            let (line, words) = match is_vertical {
                false => (
                    format!("M{x:.1} {top}v{SIDE}"),
                    label([x, top + SIDE + 18.0], "middle", GREY, &words),
                ),
                true => (
                    format!("M{left} {y:.1}h{SIDE}"),
                    label([left - 6.0, y + 4.0], "end", GREY, &words),
                ),
            };
            _ = write!(markup, "<path d=\"{line}\" stroke=\"#dfe5ec\"/>\n{words}");
        }
        markup += &match is_vertical {
            false => label([left + SIDE / 2.0, top + SIDE + 40.0], "middle", INK, name),
            true => label([12.0, top + SIDE / 2.0 + 4.0], "start", INK, name),
        };
    }
    markup
        + &format!(
            "<path d=\"M{left} {top}h{SIDE}v{SIDE}H{left}z\" fill=\"none\" stroke=\"{GREY}\"/>\n"
        )
}

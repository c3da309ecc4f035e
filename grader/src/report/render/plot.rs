//! A log-log plot of one series, as SVG.
//!
//! Colours are plain attributes, which every viewer understands. A page restyles them through the classes.

use std::fmt::Write;

use minijinja::HtmlEscape;

use crate::evidence::{Point, Series};
use crate::sys::text::{clip, thousands, visible};

const WIDTH: f64 = 480.0;
const HEIGHT: f64 = 320.0;
const LEFT: f64 = 68.0;
const RIGHT: f64 = WIDTH - 28.0;
const TOP: f64 = 60.0;
const BOTTOM: f64 = HEIGHT - 46.0;
const LEGEND: f64 = 38.0;
/// Zero has no logarithm: it gets a place of its own, this far before the scale starts.
const ZERO_GAP: f64 = 26.0;
const MOST_INTERVALS: u32 = 7;

/// Markers are paths from their point. Like the lines, they differ in size, so that all show where counts are equal.
const DASH: &str = "m-9 0h18";
const SQUARE: &str = "m-5-5h10v10h-10z";
const DOT: &str = "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0";
const ARROW: &str = "m0 0v-9h-4l4-6l4 6h-4";

/// A whole SVG document, which can also stand inside a page.
pub fn svg(series: &Series) -> String {
    let title = visible(&format!("{} {}", series.meter, series.family));
    let bound = format!("bound {}", clip(&visible(&series.bound), 22));
    let mut out = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' class='plot' role='img' width='{WIDTH}' height='{HEIGHT}' \
         viewBox='0 0 {WIDTH} {HEIGHT}' font-family='system-ui,sans-serif' font-size='12' fill='#1b2129'>\n\
         <title>Log-log plot of {}: yours, the reference and the {}</title>\n\
         <rect class='paper' width='{WIDTH}' height='{HEIGHT}' fill='#fff'/>\n\
         <text x='8' y='18' font-size='13' font-weight='600'>{}</text>\n",
        HtmlEscape(&title),
        HtmlEscape(&bound),
        HtmlEscape(&clip(&title, 60)),
    );
    let points = &series.points;
    if points.is_empty() {
        return out + &text(WIDTH / 2.0, HEIGHT / 2.0, "middle", "nothing was measured") + "</svg>\n";
    }
    let x = Axis::new(2, points.iter().map(|p| p.n), LEFT, RIGHT);
    let y = Axis::new(10, points.iter().flat_map(|p| [p.count, p.reference, p.bound]), BOTTOM, TOP);
    out += &grid(&x, &y);
    for curve in [Curve::Bound, Curve::Reference, Curve::Yours] {
        out += &curve.draw(points, &x, &y, &bound);
    }
    let stopped = points.iter().any(|point| point.stopped);
    let caption = if stopped { "input size n (↑ stopped: the true count is higher)" } else { "input size n" };
    out + &text((LEFT + RIGHT) / 2.0, HEIGHT - 6.0, "middle", caption) + "</svg>\n"
}

/// A logarithmic scale between two whole powers of `base`.
struct Axis {
    base: u32,
    low: u32,
    high: u32,
    /// Powers from one tick to the next.
    step: u32,
    zero: Option<f64>,
    start: f64,
    end: f64,
}

impl Axis {
    fn new(base: u32, values: impl Iterator<Item = u64> + Clone, start: f64, end: f64) -> Self {
        let positive = values.clone().filter(|&value| value > 0);
        let low = positive.clone().min().map_or(0, |least| least.ilog(base.into()));
        let high = positive.max().and_then(|most| (most - 1).checked_ilog(base.into())).map_or(0, |below| below + 1);
        let high = high.max(low + 1);
        let zero = values.into_iter().any(|value| value == 0).then_some(start);
        let start = if zero.is_some() { start + ZERO_GAP.copysign(end - start) } else { start };
        Self { base, low, high, step: (high - low).div_ceil(MOST_INTERVALS), zero, start, end }
    }

    fn place(&self, value: u128) -> f64 {
        self.zero.filter(|_| value == 0).unwrap_or_else(|| {
            let along = ((value as f64).log(self.base.into()) - f64::from(self.low)) / f64::from(self.high - self.low);
            self.start + along * (self.end - self.start)
        })
    }

    /// Places and labels, counted from the large end, where the verdict is decided.
    fn ticks(&self) -> Vec<(f64, String)> {
        let value = |power| u128::from(self.base).pow(power);
        let label = |power| match value(self.high) {
            ..=100_000 => thousands(value(power)),
            _ => format!("{}<tspan dy='-5' font-size='10'>{power}</tspan>", self.base),
        };
        let powers = (self.low..=self.high).rev().step_by(self.step as usize);
        let zero = self.zero.map(|place| (place, "0".to_owned()));
        powers.map(|power| (self.place(value(power)), label(power))).chain(zero).collect()
    }
}

fn grid(x: &Axis, y: &Axis) -> String {
    let (mut rules, mut labels) = (String::new(), String::new());
    for (place, label) in x.ticks() {
        let _ = write!(rules, "M{place:.1} {TOP}V{:.1}", y.start);
        labels += &text(place, BOTTOM + 20.0, "middle", &label);
    }
    for (place, label) in y.ticks() {
        let _ = write!(rules, "M{:.1} {place:.1}H{RIGHT}", x.start);
        labels += &text(LEFT - 11.0, place + 4.0, "end", &label);
    }
    format!("<path class='rules' stroke='#d8dde3' d='{rules}'/>\n<g class='labels' fill='#57616d'>\n{labels}</g>\n")
}

fn text(x: f64, y: f64, anchor: &str, markup: &str) -> String {
    format!("<text x='{x:.0}' y='{y:.0}' text-anchor='{anchor}'>{markup}</text>\n")
}

#[derive(Clone, Copy, PartialEq)]
enum Curve {
    Yours,
    Reference,
    Bound,
}

impl Curve {
    /// The line, its markers and its entry in the legend.
    fn draw(self, points: &[Point], x: &Axis, y: &Axis, bound: &str) -> String {
        let (class, label, colour, width, dashes, marker, legend) = match self {
            Self::Yours => ("yours", "yours", "#0b5cbd", 2.0, "none", DOT, 8.0),
            Self::Reference => ("reference", "reference", "#57616d", 1.2, "2 2", SQUARE, 100.0),
            Self::Bound => ("bound", bound, "#d98e32", 5.0, "7 5", "", 218.0),
        };
        let value = |point: &Point| match self {
            Self::Yours => point.count,
            Self::Reference => point.reference,
            Self::Bound => point.bound,
        };
        let stopped = |point: &Point| self == Self::Yours && point.stopped;
        // A line to zero or to a stopped run would show a slope that nobody measured.
        let joined = |a: &Point, b: &Point| a.n > 0 && (value(a) == 0) == (value(b) == 0) && !stopped(a) && !stopped(b);
        let (mut line, mut markers) = (String::new(), String::new());
        for (index, point) in points.iter().enumerate() {
            let at = format!("{:.1} {:.1}", x.place(point.n.into()), y.place(value(point).into()));
            let from_last = index > 0 && joined(&points[index - 1], point);
            let alone = !from_last && !points.get(index + 1).is_some_and(|next| joined(point, next));
            let _ = write!(line, "{}{at}", if from_last { 'L' } else { 'M' });
            let marker = if alone && marker.is_empty() { DASH } else { marker };
            if !marker.is_empty() {
                let _ = write!(markers, "M{at}{marker}");
            }
            if stopped(point) {
                let _ = write!(markers, "M{at}{ARROW}");
            }
        }
        let fill = if self == Self::Yours { "currentColor" } else { "none" };
        format!(
            "<g class='{class}' color='{colour}' stroke='currentColor' stroke-width='{width}' stroke-linejoin='round'>\n\
             <path fill='none' stroke-dasharray='{dashes}' d='{line}'/>\n\
             <path fill='{fill}' d='{markers}'/>\n\
             <path fill='none' stroke-dasharray='{dashes}' d='M{legend} {LEGEND}h34'/>\
             <path fill='{fill}' d='M{} {LEGEND}{marker}'/>\n</g>\n{}",
            legend + 17.0,
            text(legend + 40.0, LEGEND + 4.0, "start", &HtmlEscape(label).to_string()),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::course::Meter;
    use crate::report::sample;

    fn series(counts: &[(u64, u64)]) -> Series {
        let points =
            counts.iter().map(|&(n, count)| Point { n, count, reference: n, bound: n, stopped: false, on_line: None });
        let (family, bound) = ("on any input".into(), "O(n)".into());
        Series { family, meter: Meter::Steps, bound, at_fault: false, line: None, points: points.collect() }
    }

    /// The runs of joined points on one curve.
    fn strokes(series: &Series, class: &str) -> Vec<Vec<(f64, f64)>> {
        let svg = svg(series);
        let document = roxmltree::Document::parse(&svg).unwrap();
        let group = document.descendants().find(|node| node.attribute("class") == Some(class)).unwrap();
        let path = group.first_element_child().unwrap().attribute("d").unwrap();
        let point = |at: &str| at.split_once(' ').map(|(x, y)| (x.parse().unwrap(), y.parse().unwrap())).unwrap();
        path.split('M').skip(1).map(|stroke| stroke.split('L').map(point).collect()).collect()
    }

    #[test]
    fn a_series_is_drawn() {
        insta::assert_snapshot!(svg(sample::mixed().exercises[2].details.focus().unwrap()));
    }

    #[test]
    fn a_square_is_straight_and_twice_as_steep_as_a_line() {
        let series = series(&[(4, 16), (16, 256), (1024, 1 << 20)]);
        let slope = |class, i: usize| {
            let line = &strokes(&series, class)[0];
            (line[i].1 - line[i + 1].1) / (line[i + 1].0 - line[i].0)
        };
        assert!(slope("reference", 0) > 0.0);
        assert!((0..2).all(|i| (slope("yours", i) / slope("reference", 0) - 2.0).abs() < 0.02));
    }

    #[test]
    fn every_point_lies_in_the_frame() {
        let edges = [0, 1, 2, 999, 1000, 1001, (1 << 63) - 1, 1 << 63, u64::MAX];
        let pairs = edges.iter().flat_map(|&a| edges.map(|b| (a, b)));
        for counts in pairs.flat_map(|(a, b)| [vec![(a, b)], vec![(a.min(b), a), (a.max(b), b)]]) {
            let drawn = strokes(&series(&counts), "yours").concat();
            let inside = |(x, y): &(f64, f64)| (LEFT..=RIGHT).contains(x) && (TOP..=BOTTOM).contains(y);
            assert!(drawn.len() == counts.len() && drawn.iter().all(inside), "{counts:?} at {drawn:?}");
        }
    }

    #[test]
    fn no_line_leads_from_zero_or_to_a_stopped_run() {
        let mut series = series(&[(1, 0), (2, 1), (4, 9), (8, 50)]);
        assert!(!svg(&series).contains("stopped"));
        series.points[3].stopped = true;
        let yours = strokes(&series, "yours");
        assert_eq!(yours.iter().map(Vec::len).collect::<Vec<_>>(), [1, 2, 1]);
        assert!(yours[0][0].1 > yours[1][0].1, "zero lies below one");
        assert_eq!(strokes(&series, "reference").len(), 1);
        assert!(svg(&series).contains(ARROW) && svg(&series).contains("stopped"));
    }

    #[test]
    fn labels_stay_text_with_or_without_points() {
        for counts in [&[][..], &[(1, 1)]] {
            let svg = svg(&Series { family: sample::HOSTILE.into(), bound: "<b>&".into(), ..series(counts) });
            let document = roxmltree::Document::parse(&svg).unwrap();
            assert!(!document.descendants().any(|node| ["script", "img", "b"].contains(&node.tag_name().name())));
        }
    }
}

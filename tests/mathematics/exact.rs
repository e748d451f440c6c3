//! Algebraic coordinates: planted minimal polynomials, and every radical evaluated against its box.

use borderbasis::{BigRational, Certainty, Options, Over, Solution, solve};
use num_traits::ToPrimitive;

use crate::support::random::streams;
use crate::support::*;

type Complex = [f64; 2];

fn times([a, b]: Complex, [c, d]: Complex) -> Complex {
    [a * c - b * d, a * d + b * c]
}

/// The principal value of a real power.
fn power([re, im]: Complex, exponent: f64) -> Complex {
    let (size, angle) = (re.hypot(im).powf(exponent), (im + 0.0).atan2(re) * exponent);
    [size * angle.cos(), size * angle.sin()]
}

/// Reads radicals by recursive descent, with the usual precedence.
struct Reader<'a>(&'a str);

impl Reader<'_> {
    fn takes(&mut self, token: &str) -> bool {
        self.0.trim_start().strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    fn sum(&mut self) -> Complex {
        let (mut sum, mut sign) = ([0.0; 2], if self.takes("-") { -1.0 } else { 1.0 });
        loop {
            let term = self.product();
            sum = [sum[0] + sign * term[0], sum[1] + sign * term[1]];
            sign = match () {
                () if self.takes("+") => 1.0,
                () if self.takes("-") => -1.0,
                () => return sum,
            };
        }
    }

    fn product(&mut self) -> Complex {
        let mut product = self.factor();
        loop {
            product = match () {
                () if self.takes("*") => times(product, self.factor()),
                () if self.takes("/") => times(product, power(self.factor(), -1.0)),
                () => return product,
            };
        }
    }

    fn factor(&mut self) -> Complex {
        let base = if self.takes("I") {
            [0.0, 1.0]
        } else if self.takes("sqrt") {
            power(self.factor(), 0.5)
        } else if self.takes("(") {
            let inner = self.sum();
            assert!(self.takes(")"));
            inner
        } else {
            let text = self.0.trim_start();
            let digits;
            (digits, self.0) =
                text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
            [digits.parse().unwrap(), 0.0]
        };
        if self.takes("^") { power(base, self.factor()[0]) } else { base }
    }
}

/// Checks each radical against its box, and that each polynomial vanishes there. It counts the radicals.
fn check(solution: &Solution) -> usize {
    let numbers = solution.algebraic().unwrap();
    for (x, number) in numbers.iter().enumerate() {
        let value = solution.approximate(x).unwrap();
        let (mut sum, mut size) = ([0.0; 2], 0.0);
        for k in (0..number.polynomial().len()).rev() {
            let c = number.polynomial().get(k).unwrap().to_f64().unwrap();
            (sum, size) = (times(sum, value), size * value[0].hypot(value[1]) + c.abs());
            sum[0] += c;
        }
        assert!(sum[0].hypot(sum[1]) <= 1e-12 * size, "{number:?} at {value:?}");
        let Some(text) = number.radicals() else { continue };
        let mut reader = Reader(&text);
        let found = reader.sum();
        assert!(reader.0.is_empty(), "{text}");
        // Long numbers can cancel, and doubles then keep only so much of the largest.
        let largest = text
            .split(|c: char| !c.is_ascii_digit())
            .filter_map(|digits| digits.parse().ok())
            .fold(1.0, f64::max);
        let slack = 1e-9 * found[0].hypot(found[1]) + 1e-14 * largest.sqrt();
        for (side, part) in [0, 2].into_iter().zip(found) {
            let [low, high] = [0, 1].map(|end| {
                solution.bounds().unwrap().get(4 * x + side + end).unwrap().to_f64().unwrap()
            });
            assert!(low - slack <= part && part <= high + slack, "{text} at {value:?}");
        }
    }
    numbers.iter().filter(|number| number.radicals().is_some()).count()
}

fn exact() -> Options {
    Options::new().exact(true)
}

#[test]
fn radicals_are_short_and_have_no_square_under_a_root() {
    for (generator, expected) in [
        ("x^2 - 12", "-2*sqrt(3), 2*sqrt(3)"),
        ("2*x^2 - 1", "-sqrt(2)/2, sqrt(2)/2"),
        ("x^2 - x - 1", "(1 - sqrt(5))/2, (1 + sqrt(5))/2"),
        ("x^2 + 1", "-I, I"),
        ("x^2 - 2*x + 9", "1 - 2*sqrt(2)*I, 1 + 2*sqrt(2)*I"),
        ("x^3 + 16", "-2*2^(1/3), none, none"),
        ("3*x^5 - 2", "(2/3)^(1/5), none, none, none, none"),
        ("x^4 - 2", "-2^(1/4), 2^(1/4), -sqrt(sqrt(2))*I, sqrt(sqrt(2))*I"),
        (
            "x^4 - 24*x^2 + 112",
            "-2*sqrt(3 + sqrt(2)), -2*sqrt(3 - sqrt(2)), 2*sqrt(3 - sqrt(2)), 2*sqrt(3 + sqrt(2))",
        ),
        ("x^2 - 1000003^2*1000033", "-1000003*sqrt(1000033), 1000003*sqrt(1000033)"),
        (
            "x^2 - 2*(10^30 + 57)^2",
            "-1000000000000000000000000000057*sqrt(2), 1000000000000000000000000000057*sqrt(2)",
        ),
        ("x^3 - x - 1", "none, none, none"),
        ("x*(3*x + 2)", "-2/3, 0"),
    ] {
        let found = solve(&ideal(&format!("x\n0\n{generator}")), &exact()).unwrap();
        found.iter().for_each(|solution| _ = check(solution));
        let texts: Vec<_> = found
            .iter()
            .map(|s| s.algebraic().unwrap()[0].radicals().unwrap_or("none".into()))
            .collect();
        assert_eq!((texts.join(", ").as_str(), found.certainty()), (expected, Certainty::Proved));
    }
}

#[test]
fn every_root_of_a_tower_of_squares_has_radicals_in_its_box() {
    for mut random in streams(60) {
        let mut tower = "x".to_owned();
        for _ in 0..=random.below(3) {
            tower = format!(
                "({}*({tower})^2 + ({}))",
                1 + random.below(3),
                random.below(19) as i64 - 9
            );
        }
        let tower = tower.replace('x', &format!("(x + {}/2)", random.below(3)));
        let system = ideal(&format!("x,y\n0\n{tower}, y - 2*x + 1"));
        let found = solve(&system, &exact().digits(random.pick(&[15, 30]))).unwrap();
        let radicals: usize = found.iter().map(check).sum();
        // A factor of a tower need not be a tower itself, but a whole one is.
        let is_whole = found[0].algebraic().unwrap()[0].polynomial().len() == found.len() + 1;
        assert!(!is_whole || radicals == 2 * found.len(), "{system}");
    }
}

#[test]
fn exact_solutions_are_the_plain_ones_under_every_setting() {
    for mut random in streams(60) {
        let (system, _) = random.small(&[1, 2, 3], &[0], 12);
        let over = random.pick(&[Over::Complex, Over::Complex, Over::Real, Over::Field]);
        let plain = solve(&system, &Options::new().over(over)).unwrap();
        let found = solve(&system, &exact().over(over).certify(true)).unwrap();
        assert_eq!((found.len(), found.certainty()), (plain.len(), Certainty::Proved), "{system}");
        for (ours, theirs) in found.iter().zip(&plain) {
            check(ours);
            assert_eq!(
                (ours.multiplicity(), ours.exact(), theirs.algebraic()),
                (theirs.multiplicity(), theirs.exact(), None)
            );
        }
        assert_eq!(
            found,
            solve(&system, &exact().over(over).certify(true).seed(5).threads(2)).unwrap()
        );
    }
}

#[test]
fn a_box_holds_one_root_of_its_polynomial_even_at_one_digit() {
    // The two values of x differ by 10⁻⁴⁰, and y keeps the solutions apart.
    let system = ideal("x,y\n0\ny^2 - 2, 10^40*(x - 1) - y");
    let found = solve(&system, &exact().digits(1)).unwrap();
    let bound = |solution: usize, side| -> BigRational {
        found[solution].bounds().unwrap().get(side).unwrap()
    };
    assert!(bound(0, 1) < bound(1, 0));
}

#[test]
fn shortcuts_and_prime_fields_give_algebraic_numbers_too() {
    let blocks =
        solve(&ideal("a,b,c,d,e\n0\na^2 - 2, b^2 - b, c^2 + 3, d^3 - 5, e - 1/2"), &exact())
            .unwrap();
    assert_eq!(blocks.iter().map(check).sum::<usize>(), 24 * 4 + 8);
    let modular = solve(&ideal("x\n7\nx^2 - 2"), &exact()).unwrap();
    let number = &modular[0].algebraic().unwrap()[0];
    assert_eq!(
        (number.polynomial().get(0).unwrap().to_string(), number.radicals().unwrap()),
        ("4".into(), "3".into())
    );
}

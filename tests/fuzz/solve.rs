//! Any bytes as a small system. The ways to its solutions must agree with each other.
#![no_main]

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use borderbasis::{Ideal, Options, Over, Parts, decompose, radical, solve};

const FIELDS: [&str; 7] = ["0", "0", "0", "2", "3", "32003", "2^89 - 1"];

/// A characteristic, and then three bytes for each monomial.
fn system(bytes: &[u8]) -> Option<Ideal> {
    let (first, monomials) = bytes.split_first()?;
    let mut text = format!("x,y,z\n{}\n0", FIELDS[usize::from(*first) % FIELDS.len()]);
    for &[powers, size, flags] in monomials.as_chunks().0.iter().take(24) {
        let [x, y, z] = [0, 2, 4].map(|shift| powers >> shift & 3);
        let scale = [0, 0, 0, 0, 0, 1, -9, 30][usize::from(flags & 7)];
        let joint = if powers >> 6 == 3 { "," } else { "+" };
        text += &format!("{joint} ({})*10^{scale}*x^{x}*y^{y}*z^{z}", size as i8 / 8);
    }
    Ideal::parse(text).ok()
}

fn options() -> Options {
    let check_points = AtomicUsize::new(0);
    Options::new().threads(1).memory_limit(Some(16 << 20)).on_progress(move |_| match check_points
        .fetch_add(1, Relaxed)
    {
        ..20_000 => ControlFlow::Continue(()),
        _ => ControlFlow::Break(()),
    })
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(ideal) = system(bytes) else { return };
    let isolated = solve(&ideal, &options().isolated(true));
    let Ok(all) = solve(&ideal, &options()) else { return };
    if let Ok(isolated) = isolated {
        assert_eq!(isolated.dimension(), all.dimension());
    }
    // Each real solution lies on one side of a plane, or on it.
    let count = |condition: &str| {
        let system = Ideal::parse(format!("{ideal}, {condition}")).ok()?;
        system.count_solutions(&options().over(Over::Real)).ok().map(|count| count.value)
    };
    if let (Some(above), Some(others)) = (count("x + y > z"), count("x + y <= z")) {
        assert_eq!(above + others, all.iter().filter(|s| s.is_real()).count());
    }
    if let Ok(reduced) = radical(&ideal, &options()) {
        assert_eq!(reduced.dimension(), all.distinct());
    }
    if let Ok(components) = decompose(&ideal, Parts::Primary, &options()) {
        assert_eq!(components.dimension(), all.dimension());
        assert_eq!(components.iter().map(|c| c.degree()).sum::<usize>(), all.distinct());
    }
    if let Ok(exact) = solve(&ideal, &options().exact(true)) {
        assert_eq!(exact.len(), all.len());
    }
    if all.over() == Over::Complex {
        assert_eq!(all.len(), all.distinct());
        assert_eq!(all.iter().map(|s| s.multiplicity()).sum::<usize>(), all.dimension());
        // These come by Descartes' rule, and those above by Aberth's iteration.
        if let Ok(real) = solve(&ideal, &options().over(Over::Real).certify(true)) {
            assert_eq!(real.len(), all.iter().filter(|s| s.is_real()).count());
        }
    }
});

//! The loop over primes in pieces, and checkpoints, against the ordinary calls.

use std::hash::Hasher;
use std::path::Path;

use borderbasis::{
    Certainty, ErrorKind, Format, Ideal, Lifting, Options, Plan, Solutions, TermOrder, solve,
};

use crate::common::{contents, scratch};
use crate::support::random::streams;
use crate::support::*;

const LONG: &str = "x,y,z\n0\nx^2 - 10^60*y + z, y^2 - x*z - 1/7^40, z^2 - 3*x - y";

fn text(solutions: Solutions) -> String {
    let mut text = Vec::new();
    solutions.write(&mut text, Format::Json, &Options::new()).unwrap();
    String::from_utf8(text).unwrap()
}

fn start(ideal: &Ideal, options: &Options) -> (Plan, Lifting) {
    let plan = Plan::for_solutions(ideal, options).unwrap();
    let lifting = Lifting::new(&plan, options).unwrap();
    (plan, lifting)
}

/// An image with one word changed, counted from its end, and with the checksum that fits.
fn forged(image: &[u8], word: usize, change: impl Fn(u32) -> u32) -> Vec<u8> {
    let mut bytes = image[..image.len() - 8].to_vec();
    let word = bytes.as_chunks_mut().0.iter_mut().nth_back(word).unwrap();
    *word = change(u32::from_le_bytes(*word)).to_le_bytes();
    let mut hasher = siphasher::sip::SipHasher13::new_with_keys(0, 0);
    hasher.write(&bytes);
    bytes.extend(hasher.finish().to_le_bytes());
    bytes
}

#[test]
fn images_come_in_any_order_from_another_plan_and_some_are_lost() {
    let (options, mut handed_in) = (&Options::new().cheap_proofs(false), 0);
    for mut random in streams(30) {
        let ideal = unmarked(&random.small(&[2, 3], &[0], 16).0);
        let order = random.pick(&[None, Some(TermOrder::DegRevLex), Some(TermOrder::Lex)]);
        let [ours, workers] = [options, &options.clone().seed(7)].map(|options| match order {
            Some(order) => Plan::for_groebner_basis(&ideal, order, options).unwrap(),
            None => Plan::for_solutions(&ideal, options).unwrap(),
        });
        let (mut lifting, mut pending) = (Lifting::new(&ours, options).unwrap(), Vec::new());
        while let Some(prime) = lifting.next_prime(options).unwrap() {
            pending.push(workers.image(prime, options).unwrap());
            if pending.len() > 3 {
                let image = pending.swap_remove(random.below(4));
                (0..random.below(3)).for_each(|_| lifting.add(&image, options).unwrap());
                handed_in += 1;
            }
        }
        let count = lifting.image_count();
        match order {
            Some(order) => assert_eq!(
                lifting.groebner_basis(options).unwrap().value,
                ideal.groebner_basis(order, options).unwrap().value
            ),
            None => assert_eq!(
                text(lifting.solve(options).unwrap()),
                text(solve(&ideal, options).unwrap())
            ),
        }
        assert_eq!(lifting.image_count(), count, "{ideal}");
    }
    assert!(handed_in >= 30, "{handed_in}");
}

#[test]
fn damaged_and_foreign_images_are_refused() {
    let options = &Options::new();
    let (plan, mut lifting) = start(&ideal(LONG), options);
    let prime = lifting.next_prime(options).unwrap().unwrap();
    let (image, count) = (plan.image(prime, options).unwrap(), lifting.image_count());
    let mut refusal = |bytes: &[u8]| {
        let no = lifting.add(bytes, options).unwrap_err();
        assert_eq!((no.kind(), lifting.image_count()), (ErrorKind::InvalidInput, count));
        no.to_string()
    };
    for place in 0..image.len() {
        let mut flipped = image.clone();
        flipped[place] ^= 1 << (place % 8);
        assert!(
            refusal(&flipped).contains("damaged") && refusal(&image[..place]).contains("damaged")
        );
    }
    assert!(refusal(&forged(&image, 0, |_| prime as u32)).contains("damaged"));
    assert!(refusal(&forged(&image, image.len() / 4 - 5, |_| 2)).contains("format 2"));
    let other_ideal = Plan::for_solutions(&ideal(&LONG.replace("3*x", "4*x")), options);
    for other in [other_ideal, Plan::for_groebner_basis(&ideal(LONG), TermOrder::Lex, options)] {
        assert!(refusal(&other.unwrap().image(prime, options).unwrap()).contains("another"));
    }
    assert_eq!(kind(plan.image(prime + 1, options)), Some(ErrorKind::InvalidInput));
}

#[test]
fn wrong_images_never_give_a_wrong_answer() {
    let options = &Options::new().cheap_proofs(false);
    let expected = text(solve(&ideal(LONG), options).unwrap());
    for wrong_in in [1, 9] {
        let (plan, mut lifting) = start(&ideal(LONG), options);
        for count in 0..400 {
            let Some(prime) = lifting.next_prime(options).unwrap() else { break };
            let image = plan.image(prime, options).unwrap();
            let image = forged(&image, 0, |x| if count % wrong_in == 0 { x ^ 1 } else { x });
            lifting.add(&image, options).unwrap();
        }
        assert_eq!(text(lifting.solve(options).unwrap()), expected);
        let proved = lifting.solve(&options.clone().certify(true)).unwrap();
        assert_eq!(proved.certainty(), Certainty::Proved);
    }
}

#[test]
fn a_checkpoint_is_resumed_and_mended_and_other_files_stay() {
    let (directory, long) = (scratch(), ideal(LONG));
    let options = &Options::new().threads(1).checkpoint(Some(&directory));
    let expected = text(solve(&long, &Options::new()).unwrap());
    solve(&ideal(&LONG.replace("3*x", "4*x")), options).unwrap();
    let others = contents(&directory);

    assert_eq!(text(solve(&long, options).unwrap()), expected);
    let all = contents(&directory);
    let ours: Vec<_> = all.iter().filter(|(path, _)| !others.contains_key(*path)).collect();
    let resumed = || start(&long, options).1.image_count();
    assert!(ours.len() > 20 && resumed() == ours.len(), "{}", ours.len());
    // Another seed draws other primes, so a solve that began anew would leave as many images again.
    assert_eq!(text(solve(&long, &options.clone().seed(9)).unwrap()), expected);
    assert!(contents(&directory).len() < all.len() + ours.len() / 4);

    for (i, (path, bytes)) in ours.iter().enumerate().step_by(2) {
        std::fs::write(path, &bytes[..i * 37 % bytes.len()]).unwrap();
    }
    assert!(resumed() <= ours.len() / 2 + 6);
    assert_eq!(text(solve(&long, options).unwrap()), expected);
    assert!(resumed() >= ours.len());
    let now = contents(&directory);
    assert!(others.iter().all(|(path, bytes)| now[path] == *bytes));
}

#[test]
fn images_of_format_1_are_written_and_read_as_they_were() {
    let cases = Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases"));
    let (ideal, directory) = (ideal(include_str!("../cases/checkpoint-1.ideal")), scratch());
    let stored = contents(&cases.join("checkpoint-1"));
    for (path, bytes) in &stored {
        std::fs::write(directory.join(path.file_name().unwrap()), bytes).unwrap();
    }
    let options = &Options::new().checkpoint(Some(&directory));
    let groebner = Plan::for_groebner_basis(&ideal, TermOrder::Lex, options);
    let plans = [Plan::for_solutions(&ideal, options).unwrap(), groebner.unwrap()];
    for plan in &plans {
        assert_eq!(Lifting::new(plan, options).unwrap().next_prime(options).unwrap(), None);
    }
    for bytes in stored.values() {
        let prime = u32::from_le_bytes(bytes.as_chunks().0[3]).into();
        assert!(plans.iter().any(|plan| plan.image(prime, options).unwrap() == *bytes));
    }
}

//! Any bytes as changes to true images, under a checksum that fits. Whatever the reader takes, the
//! result must be the right one.
#![no_main]

use std::hash::Hasher;
use std::sync::LazyLock;

use borderbasis::{ErrorKind, Ideal, Lifting, Options, Plan, Polynomial, TermOrder};

static PLAN: LazyLock<(Plan, Vec<Polynomial>)> = LazyLock::new(|| {
    let ideal = Ideal::parse("x, y\n0\nx^2 - 10^12*y + 1/3, y^2 - 7*x*y - 5").unwrap();
    let (order, options) = (TermOrder::Lex, &Options::new());
    let expected = ideal.groebner_basis(order, options).unwrap().value;
    (Plan::for_groebner_basis(&ideal, order, options).unwrap(), expected)
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let ((plan, expected), options) = (&*PLAN, &Options::new().threads(1).cheap_proofs(false));
    let mut lifting = Lifting::new(plan, options).unwrap();
    assert!(lifting.add(bytes, options).is_err());
    for changes in bytes.chunks(13).take(6) {
        let Some(prime) = lifting.next_prime(options).unwrap() else { break };
        let mut image = plan.image(prime, options).unwrap();
        let length =
            (image.len() - 8).saturating_add_signed(isize::from(changes[0] as i8) / 64 * 4);
        image.resize(length, 0);
        for &[place, byte] in changes[1..].as_chunks().0 {
            image.get_mut(usize::from(place)).into_iter().for_each(|old| *old = byte);
        }
        let mut hasher = siphasher::sip::SipHasher13::new_with_keys(0, 0);
        hasher.write(&image);
        image.extend(hasher.finish().to_le_bytes());
        assert!(
            lifting
                .add(&image, options)
                .err()
                .is_none_or(|no| no.kind() == ErrorKind::InvalidInput)
        );
    }
    assert_eq!(&lifting.groebner_basis(options).unwrap().value, expected);
});

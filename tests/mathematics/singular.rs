//! Singular as the referee. Each test writes one script of claims, and Singular reports those that
//! fail.

use std::fmt::{Display, Write as _};
use std::io::Write;
use std::process::{Command, Stdio};

use borderbasis::{
    Basis, Error, ErrorKind, Ideal, Method, Options, Over, Scope, TermOrder, Weighting, Witness,
    compute,
};

use crate::common::is_installed;
use crate::support::oracle::{admissible, binding_marks};
use crate::support::random::{LARGE_PRIMES, SMALL_FIELDS, streams};
use crate::support::*;

#[derive(Default)]
struct Script {
    text: String,
    /// For each claim, what to show if it fails.
    claims: Vec<String>,
    subject: String,
}

fn list(items: impl IntoIterator<Item: Display>) -> String {
    let items: Vec<String> = items.into_iter().map(|item| format!(", {item}")).collect();
    format!("ideal(poly(0){})", items.concat())
}

impl Script {
    /// Makes `G` the reduced Gröbner basis of an ideal in the ring `r`, under an ordering.
    fn start(&mut self, ideal: &Ideal, ordering: &str) {
        let (p, names) = (ideal.ring().exact_characteristic(), ideal.ring().variables().join(","));
        let p = if p.bits() < 32 { p.to_string() } else { format!("(integer, {p})") };
        self.run(format!("if (defined(r)) {{kill r;}} ring r = {p}, ({names}), {ordering};"));
        self.run(format!("option(redSB); ideal G = std({});", list(ideal.generators())));
        self.subject = ideal.to_string();
    }

    fn run(&mut self, statements: impl Display) {
        writeln!(self.text, "{statements}").unwrap();
    }

    fn claim(&mut self, condition: impl Display) {
        self.run(format!("print({condition});"));
        self.claims.push(format!("{condition}\nfails for\n{}", self.subject));
    }

    fn claim_members(&mut self, items: impl IntoIterator<Item: Display>) {
        self.claim(format!("size(reduce({}, G)) == 0", list(items)));
    }

    /// Polynomials of the ideal that rewrite the whole border into dim P/I terms are its basis.
    fn claim_basis(&mut self, basis: &Basis) {
        let polynomials = polynomials(basis);
        for (f, border_term) in polynomials.iter().zip(basis.order_ideal().border()) {
            assert_eq!(&f.terms()[0], border_term);
            assert!(f.terms().iter().skip(1).all(|term| basis.order_ideal().contains(term)));
        }
        self.claim(format!("vdim(G) == {}", basis.dimension()));
        self.claim_members(polynomials);
    }

    /// No degree compatible order ideal avoids the marks. If the error names a degree, Singular confirms that the
    /// terms which no mark divides span too little there. Otherwise every order ideal is tried.
    fn claim_no_basis(&mut self, ideal: &Ideal, options: &Options, no: &Error) {
        assert_eq!(no.kind(), ErrorKind::NoBasis, "{no}\n{ideal}");
        let marks = binding_marks(ideal, options);
        let Some(&Witness::Span { degree, .. }) = no.witness() else {
            let plain = compute(&unmarked(ideal), &Options::new()).unwrap();
            return assert!(
                admissible(&plain, &marks, Scope::DegreeCompatible).is_empty(),
                "{ideal}"
            );
        };
        let marks = list(marks.iter().map(|mark| monomial(ideal.ring(), mark)));
        self.run(format!("ideal H = reduce(maxideal({degree}), std({marks}));"));
        self.run("for (int i = 1; i <= size(G); i++) { H = H + (G[i] - jet(G[i], deg(G[i]) - 1)); } kill i;");
        self.claim(format!("size(reduce(maxideal({degree}), std(H))) > 0"));
        self.run("kill H;");
    }

    fn check(self) {
        let mut singular = Command::new("Singular")
            .args(["-q", "--no-rc", "--no-tty", "--no-warn"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut input = singular.stdin.take().unwrap();
        let writer =
            std::thread::spawn(move || input.write_all((self.text + "quit;\n").as_bytes()));
        let output = String::from_utf8(singular.wait_with_output().unwrap().stdout).unwrap();
        writer.join().unwrap().unwrap();
        for (line, claim) in output.lines().zip(&self.claims) {
            assert_eq!(line, "1", "{claim}");
        }
        assert_eq!(output.lines().count(), self.claims.len());
    }
}

fn referee(write_claims: impl FnOnce(&mut Script)) {
    if is_installed("Singular") {
        let mut script = Script::default();
        write_claims(&mut script);
        assert!(script.claims.len() >= 40);
        script.check();
    }
}

#[test]
fn dimensions_and_bases_of_marked_ideals() {
    referee(|script| {
        for mut random in streams(400) {
            let ring = random.ring(&[2, 3, 3, 4, 5], &SMALL_FIELDS);
            let ideal = random.marked_ideal(&ring);
            let options = with_method(random.pick(&[Method::Auto, Method::Search]));
            let options = options.order(random.order());
            script.start(&ideal, "dp");
            match compute(&ideal, &options) {
                Ok(basis) => script.claim_basis(&basis),
                Err(no) if no.kind() == ErrorKind::NotZeroDimensional => script.claim("dim(G) > 0"),
                Err(no) => script.claim_no_basis(&ideal, &options, &no),
            }
        }
    });
}

#[test]
fn bases_modulo_large_primes() {
    referee(|script| {
        for mut random in streams(40) {
            let (over_q, _) = random.small(&[2, 3, 4], &[0], 30);
            let ideal = modulo(&unmarked(&over_q), random.pick(&LARGE_PRIMES));
            let basis = compute(&ideal, &Options::new()).unwrap();
            script.start(&ideal, "dp");
            script.claim(format!("size(kbase(G)) == {}", basis.dimension()));
            script.claim_members(polynomials(&basis));
        }
    });
}

#[test]
fn bases_for_random_markings_of_the_benchmark_systems() {
    if !is_installed("python3") {
        return;
    }
    referee(|script| {
        let systems = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/systems.py");
        for name in ["dense-5", "katsura-5", "eco-7", "noon-4", "cyclic-5", "reimer-4"] {
            let file = Command::new("python3").args([systems, name, "32003"]).output().unwrap();
            let system = Ideal::parse(file.stdout).unwrap();
            script.start(&system, "dp");
            for mut random in streams(6) {
                let ideal = random.mark(system.clone());
                script.subject = ideal.to_string();
                match compute(&ideal, &Options::new()) {
                    Ok(basis) => {
                        let o = basis.order_ideal();
                        assert!(!basis.binding_marks().iter().any(|mark| o.contains(mark)));
                        script.claim_basis(&basis);
                    }
                    Err(no) => script.claim_no_basis(&ideal, &Options::new(), &no),
                }
            }
        }
    });
}

#[test]
fn normal_forms_and_membership() {
    referee(|script| {
        for mut random in streams(100) {
            let (ideal, plain) = random.small(&[1, 2, 3, 4], &SMALL_FIELDS, 30);
            let (ring, options) = (ideal.ring(), Options::new());
            let basis = basis_or(plain, &ideal, &options);
            let mut batch = [1, 3, 6, 14].map(|degree| random.polynomial(ring, degree)).to_vec();
            batch.push(polynomial(ring, &format!("({})*({})", batch[1], ideal.generators()[0])));
            script.start(&ideal, "dp");
            for (f, reduced) in batch.iter().zip(basis.normal_forms(&batch, &options).unwrap()) {
                assert!(reduced.terms().iter().all(|term| basis.order_ideal().contains(term)));
                script.claim_members([format!("{f} - ({reduced})")]);
                let is_member = u8::from(basis.contains(f, &options).unwrap());
                script.claim(format!("(reduce(poly({f}), G) == 0) == {is_member}"));
            }
        }
    });
}

#[test]
fn reduced_groebner_bases_from_any_border_basis() {
    referee(|script| {
        script.run("intvec ascending;");
        for mut random in streams(80) {
            let (ideal, plain) = random.small(&[2, 3, 4], &SMALL_FIELDS, 16);
            let basis = basis_or(plain, &ideal, &Options::new());
            let orders = [TermOrder::DegRevLex, TermOrder::DegLex, TermOrder::Lex];
            for (order, ordering) in orders.into_iter().zip(["dp", "Dp", "lp"]) {
                let ours = basis.groebner_basis(order, &Options::new()).unwrap();
                script.start(&ideal, "dp");
                script.claim_members(&ours);
                // Ours lie in the ideal. Singular's reduced basis of them is the same list.
                let mut generated = Ideal::new(ideal.ring());
                ours.iter().for_each(|f| generated.add(f.clone()).unwrap());
                script.start(&generated, ordering);
                script.claim(format!(
                    "vdim(G) == {} && size(G) == {}",
                    basis.dimension(),
                    ours.len()
                ));
                script.run("G = simplify(G, 1); ascending = sortvec(G);");
                for (index, f) in (1..).zip(&ours) {
                    script.claim(format!("G[ascending[{index}]] == {f}"));
                }
            }
        }
    });
}

#[test]
fn minimal_polynomials() {
    referee(|script| {
        for mut random in streams(120) {
            let (ideal, plain) = random.small(&[1, 2, 3], &SMALL_FIELDS, 14);
            let basis = basis_or(plain, &ideal, &Options::new());
            let degree = 1 + random.below(2);
            let element = random.polynomial(ideal.ring(), degree);
            let minimal = basis.minimal_polynomial(&element, &Options::new()).unwrap();
            let top = minimal.len() - 1;
            assert_eq!(minimal.get(top).unwrap().to_string(), "1");
            script.start(&ideal, "dp");
            script.run("ideal lower; poly next = 1; poly total;");
            for k in 0..=top {
                script.run(format!("total = total + next * ({});", minimal.get(k).unwrap()));
                if k < top {
                    script.run(format!(
                        "lower[{}] = next; next = reduce(next * ({element}), G);",
                        k + 1
                    ));
                }
            }
            script.claim_members(["total"]);
            if top > 0 {
                script.claim(format!("rank(coeffs(lower, kbase(G))) == {top}"));
            }
        }
    });
}

#[test]
fn a_weight_vector_gives_the_order_ideal() {
    referee(|script| {
        let mut compared = 0;
        for mut random in streams(90) {
            let (ideal, _) = random.small(&[2, 3], &[3, 7, 32003], 14);
            let Some(basis) = unless(ErrorKind::NoBasis, compute(&ideal, &Options::new())) else {
                continue;
            };
            compared += 1;
            if let Weighting::Weights(weights) = basis.term_ordering(&Options::new()).unwrap() {
                let weights: Vec<String> = weights.iter().map(u64::to_string).collect();
                script.start(&ideal, &format!("wp({})", weights.join(",")));
                let corners = list(texts(ideal.ring(), &basis.order_ideal().corners()));
                script.claim(format!("size(reduce({corners}, std(lead(G)))) == 0"));
            }
        }
        assert!(compared >= 40, "{compared}");
    });
}

#[test]
fn radicals_and_numbers_of_real_solutions() {
    referee(|script| {
        script.run(r#"LIB "primdec.lib"; LIB "rootsmr.lib";"#);
        for mut random in streams(30) {
            let (ideal, basis) = random.small(&[2, 3], &[0], 14);
            if basis.dimension() == 0 {
                continue;
            }
            script.start(&ideal, "dp");
            let real = borderbasis::solve(&ideal, &Options::new().over(Over::Real)).unwrap();
            script.claim(format!("nrRootsDeterm(G) == {}", real.len()));
            script.run("G = std(radical(G));");
            script.claim_basis(&basis.radical(&Options::new()).unwrap());
        }
    });
}

#[test]
fn primary_components() {
    referee(|script| {
        script.run(r#"LIB "primdec.lib"; int k; int found;"#);
        for mut random in streams(50) {
            let (ideal, basis) = random.small(&[2, 3], &[0, 0, 101, 32003], 12);
            if basis.dimension() == 0 {
                continue;
            }
            let ours = borderbasis::decompose(&ideal, borderbasis::Parts::Primary, &Options::new())
                .unwrap();
            script.start(&ideal, "dp");
            script.run("list L = primdecGTZ(G);");
            script.claim(format!("size(L) == {}", ours.len()));
            for component in ours.iter() {
                let (own, degree) = (component.basis().unwrap(), component.degree());
                script.run("found = 0; for (k = 1; k <= size(L); k++) { G = std(L[k][1]);");
                let (members, dimension) = (list(polynomials(own)), own.dimension());
                script.run(format!("found = found + (size(reduce({members}, G)) == 0 && vdim(G) == {dimension} && vdim(std(L[k][2])) == {degree}); }}"));
                script.claim("found == 1");
            }
        }
    });
}

#[test]
fn dimensions_groebner_bases_and_normal_forms_in_any_dimension() {
    referee(|script| {
        for mut random in streams(120) {
            let ring = random.ring(&[2, 3, 4], &[0, 2, 7, 32003]);
            let (mut ideal, options) = (
                Ideal::new(&ring),
                Options::new().any_dimension(true).certify(random.below(4) == 0),
            );
            for _ in 0..=random.below(3) {
                let (f, term) =
                    (random.polynomial(&ring, 2), monomial(&ring, &random.term(&ring, 1)));
                ideal.add(polynomial(&ring, &format!("({f})*{term}"))).unwrap();
            }
            script.start(&ideal, "dp");
            let found = ideal.dimension(&options).unwrap().value;
            script.claim(format!(
                "dim(G) == {} && mult(G) == {}",
                found.krull_dimension, found.degree
            ));
            let bound = (0..ring.nvars())
                .filter(|x| !found.free_variables.contains(x))
                .map(|x| &ring.variables()[x]);
            script.claim(format!("size(reduce(lead(G), std({}))) == 0", list(bound)));
            assert_eq!(found.free_variables.len() as i64, found.krull_dimension);
            let basis = ideal.groebner_basis(TermOrder::DegRevLex, &options).unwrap().value;
            script.claim(format!(
                "size(G) == {0} && size(reduce(lead(G), std(lead({1})))) == 0",
                basis.len(),
                list(&basis)
            ));
            script.claim_members(&basis);
            let f = random.polynomial(&ring, 5);
            let form =
                ideal.normal_forms(std::slice::from_ref(&f), &options).unwrap().value.remove(0);
            script.claim(format!("reduce(poly({f}), G) == {form}"));
        }
    });
}

#[test]
fn saturations_of_any_dimension() {
    referee(|script| {
        for mut random in streams(60) {
            let ring = random.ring(&[2, 3], &[0, 3, 32003]);
            let (mut ideal, factor) = (Ideal::new(&ring), random.polynomial(&ring, 2));
            for _ in 0..=random.below(ring.nvars()) {
                let (f, power) = (random.polynomial(&ring, 2), random.below(3));
                ideal.add(polynomial(&ring, &format!("({f})*({factor})^{power}"))).unwrap();
            }
            script.start(&ideal, "dp");
            script.run(format!(
                "for (int i = 0; i < 12; i++) {{ G = std(quotient(G, {})); }} kill i;",
                list([&factor])
            ));
            ideal.require(factor, borderbasis::Condition::NonZero).unwrap();
            let options = Options::new().any_dimension(true);
            let basis = ideal.groebner_basis(TermOrder::DegRevLex, &options).unwrap().value;
            script.claim_members(&basis);
            script.claim(format!("size(reduce(lead(G), std(lead({})))) == 0", list(&basis)));
            script.claim(format!(
                "dim(G) == {}",
                ideal.dimension(&options).unwrap().value.krull_dimension
            ));
        }
    });
}

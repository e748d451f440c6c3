//! Our output pasted into Singular and Macaulay2, and what they print read back.

use std::process::Command;

use borderbasis::{Format, Ideal, Options, Polynomial, Ring, TermOrder, compute};

use crate::common::is_installed;
use crate::support::{FIVE_POINTS, Random, ring, run, written};

/// Ideals that try the fields, the spellings of names, and the edges of each system's syntax.
const FILES: &[&str] = &[
    FIVE_POINTS,
    "x,y,z\n0\n[x^3] + x - 1, y^2 + y*z + z^2 + [x*z] + x^2, z^3 + [x^2*z] + x*y*z - y",
    "x,y\n0\n(3^420 + 1)/7*x^2 - y, y^2 - x/2^100",
    "a,b\n2\na^2 + [a*b] + 1, b^3 + a",
    "x[1], x[2]\n32003\nx[1]^2 - x[2]/2, x[2]^2 - 1",
    "x_1, x_2\n0\nx_1^2 - x_2/2, x_2^2 - 1",
    "x(1)(2), x(2)(-1)\n0\nx(1)(2)^2 - 3, x(2)(-1)^2 - x(1)(2)",
    "R, O, B, G, G0\n0\nR^2 - O, O^2 - 1/3, B - R, G, G0 - 1",
    "x,y\n2147483647\nx^2 - 1/3, y^2 - x",
    "x,y\n0\nx - 1, x, y",
];

/// The basis as the host's input, and the generators as a list of its expressions.
fn paste(file: &str, format: Format) -> (String, String, usize) {
    let ideal = Ideal::parse(file).unwrap();
    let basis = compute(&ideal, &Options::new()).unwrap();
    (written(&basis, format), expressions(ideal.generators(), format), basis.dimension())
}

fn expressions(polynomials: &[Polynomial], format: Format) -> String {
    let expression = |f: &Polynomial| {
        let mut text = Vec::new();
        f.write(&mut text, format, &Options::new()).unwrap();
        String::from_utf8(text).unwrap()
    };
    polynomials.iter().map(expression).collect::<Vec<_>>().join(", ")
}

/// All that the host says, errors included.
fn lines(command: &mut Command, script: &str) -> Vec<String> {
    let output = run(command, script.as_bytes()).unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    text.lines().map(String::from).collect()
}

fn singular(script: &str) -> Vec<String> {
    lines(Command::new("Singular").args(["-q", "--no-rc", "--no-warn"]), script)
}

fn macaulay2(script: &str) -> Vec<String> {
    let flags = ["-q", "--stop", "--silent", "--no-readline", "--no-prompts", "-e"];
    lines(Command::new("M2").args(flags).arg(format!("{script}\nexit 0")), "")
}

#[test]
fn singular_confirms_a_pasted_basis() {
    if !is_installed("Singular") {
        return;
    }
    let wide = ["x,y\n9223372036854775783\nx^2 - 1/3, y^2 - x", "x,y\n7\nx^40000 - 3, y - 1"];
    for file in FILES.iter().chain(&wide) {
        let (pasted, generators, dimension) = paste(file, Format::Singular);
        let [o, g] = if file.starts_with('R') { ["O0", "G00"] } else { ["O", "G"] };
        let said = singular(&format!(
            "{pasted} ideal S = std(ideal({generators})); ideal T = std({g});
             print(size(reduce({g}, S)) + size(reduce(S, T))); size({o}); size(kbase(S));"
        ));
        assert_eq!(said, ["0".into(), dimension.to_string(), dimension.to_string()], "{file}");
    }
}

#[test]
fn macaulay2_confirms_a_pasted_basis() {
    if !is_installed("M2") {
        return;
    }
    let (mut script, mut expected) = (String::new(), Vec::new());
    for file in FILES.iter().chain(&["x,y\n9223372036854775783\nx^2 - 1/3, y^2 - x"]) {
        let (pasted, generators, dimension) = paste(file, Format::Macaulay2);
        let [o, g] = if file.starts_with('R') { ["O0", "G00"] } else { ["O", "G"] };
        // As in a fresh session, the names of earlier rings must be free.
        script += &format!(
            "scan({{\"x\", \"y\", \"R\", \"O\", \"B\", \"G\"}}, s -> getSymbol s <- getSymbol s);
             {pasted} I = ideal {{{generators}}};
             print toString(I == ideal {g}, #{o}, degree I, all({o}, t -> ring t === ring I));\n"
        );
        expected.push(format!("(true,{dimension},{dimension},true)"));
    }
    assert_eq!(macaulay2(&script), expected);
}

/// Random polynomials, and the host's input that declares them as `G`.
fn sample(ring: &Ring, format: Format, random: &mut Random) -> (Vec<Polynomial>, String) {
    let (mut ideal, mut text) = (Ideal::new(ring), Vec::new());
    (0..40).for_each(|_| ideal.add(random.polynomial(ring)).unwrap());
    ideal.write(&mut text, format, &Options::new().order(TermOrder::Lex)).unwrap();
    (ideal.generators().to_vec(), String::from_utf8(text).unwrap())
}

fn read_back(ring: &Ring, lines: &[String]) -> Vec<Polynomial> {
    let read = |line: &String| Polynomial::parse(ring, line).expect(line);
    lines.iter().map(read).collect()
}

#[test]
fn what_singular_prints_reads_back() {
    if !is_installed("Singular") {
        return;
    }
    let mut random = Random::new(5);
    for names in ["x y z", "d e", "x1 x12 e", "x(1) x(2)", "a(1)(2) b_1"] {
        for ring in [ring(names, 0), ring(names, 32003)] {
            let (polynomials, pasted) = sample(&ring, Format::Singular, &mut random);
            let said = singular(&format!(
                "{pasted} for (int i = 1; i <= ncols(G); i++) {{ string(G[i]); }}
                 short = 0; string(G);"
            ));
            let (list, each) = said.split_last().unwrap();
            assert_eq!(read_back(&ring, each), polynomials);
            assert_eq!(Polynomial::parse_list(&ring, list, &Options::new()).unwrap(), polynomials);
        }
    }
}

#[test]
fn what_macaulay2_prints_reads_back() {
    if !is_installed("M2") {
        return;
    }
    let mut random = Random::new(6);
    let rings = [("a b c", 0), ("d e", 32003), ("x_1 x_12", 0), ("y_(1,2) y_(2,1)", 101)];
    let rings = rings.map(|(names, p)| ring(names, p));
    let samples = rings.each_ref().map(|ring| sample(ring, Format::Macaulay2, &mut random));
    let print = "print toString G; print toString ideal G; print toExternalString G;\n";
    let said = macaulay2(&samples.each_ref().map(|(_, pasted)| pasted.clone() + print).concat());
    assert_eq!(said.len(), 3 * rings.len(), "{said:?}");
    for ((ring, (polynomials, _)), lists) in rings.iter().zip(&samples).zip(said.chunks(3)) {
        for list in lists {
            let read = Polynomial::parse_list(ring, list, &Options::new()).expect(list);
            assert_eq!(&read, polynomials);
        }
    }
}

fn assert_refused(words: &[String], format: Format) {
    assert!(words.len() > 200, "{words:?}");
    let is_admitted =
        |word: &&String| Ring::new([*word], 0).is_ok_and(|r| format.check(&r).is_ok());
    assert_eq!(words.iter().filter(is_admitted).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn every_word_of_singular_is_refused_as_a_variable() {
    if is_installed("Singular") {
        let said = singular("string(reservedNameList()), string(names(Top));");
        let words: Vec<String> = said.concat().split([',', ' ']).map(String::from).collect();
        assert_refused(&words, Format::Singular);
    }
}

#[test]
fn every_word_of_macaulay2_is_refused_as_a_variable() {
    if is_installed("M2") {
        assert_refused(&macaulay2("scan(keys Core.Dictionary, print)"), Format::Macaulay2);
    }
}

/// Systems with real, complex, rational, tiny and multiple solutions, and in a prime field.
const SYSTEMS: [&str; 4] = [
    "x,y\n0\nx^3 - 2, y^2 - x/10^12",
    "x,I\n0\n(x^2 + 1)*(3*x - 1), I^2",
    "x,y\n0\n(2*x + 1)^2, y - x",
    "x,y\n7\nx^3 - 1, y - x/2",
];

/// The solutions as the host's input, the generators, and the number of solutions.
fn paste_solutions(file: &str, format: Format) -> (String, String, usize) {
    let (ideal, mut text) = (Ideal::parse(file).unwrap(), Vec::new());
    let solutions = borderbasis::solve(&ideal, &Options::new()).unwrap();
    solutions.write(&mut text, format, &Options::new()).unwrap();
    (String::from_utf8(text).unwrap(), expressions(ideal.generators(), format), solutions.len())
}

#[test]
fn singular_confirms_pasted_solutions() {
    for file in SYSTEMS.iter().filter(|_| is_installed("Singular")) {
        let (pasted, generators, count) = paste_solutions(file, Format::Singular);
        let said = singular(&format!(
            "{pasted} int good; for (int k = 1; k <= size(S); k++) {{
               ideal F = {generators}; F = subst(F, var(1), S[k][1], var(2), S[k][2]);
               number e = leadcoef(F[1])^2 + leadcoef(F[2])^2; e = repart(e)^2 + impart(e)^2;
               if (char(basering) == 0) {{ good = good + (e*number(10)^40 < 1); }} else {{ good = good + (e == 0); }}
               kill F, e; }} good;"
        ));
        assert_eq!(said, [count.to_string()], "{file}");
    }
}

#[test]
fn macaulay2_confirms_pasted_solutions() {
    let (mut script, mut expected) = (String::new(), Vec::new());
    for file in SYSTEMS {
        let (pasted, generators, count) = paste_solutions(file, Format::Macaulay2);
        let test = if file.contains("\n7\n") { "e == 0" } else { "abs e < 1e-10" };
        script += &format!(
            "{pasted} F = {{{generators}}};
             print number(S, s -> all(F, f -> (e := sub(f, matrix {{s}}); {test})));\n"
        );
        expected.push(count.to_string());
    }
    if is_installed("M2") {
        assert_eq!(macaulay2(&script), expected);
    }
}

#[test]
fn latex_compiles_whatever_the_names() {
    if !is_installed("latex") {
        return;
    }
    let ideal =
        Ideal::parse("ж, 変数, é_1, ðx, αβ, x'\n0\nж^2 + 2, 変数 - 1/3, é_1 - ж, ðx, αβ, x'")
            .unwrap();
    let (options, mut text) = (
        &Options::new(),
        Vec::from(r"\documentclass{article}\usepackage{amsmath}\begin{document}"),
    );
    compute(&ideal, options).unwrap().write(&mut text, Format::Latex, options).unwrap();
    borderbasis::solve(&ideal, options).unwrap().write(&mut text, Format::Latex, options).unwrap();
    borderbasis::parametrize(&ideal, options)
        .unwrap()
        .write(&mut text, Format::Latex, options)
        .unwrap();
    text.extend(br"\end{document}");
    let folder = env!("CARGO_TARGET_TMPDIR");
    std::fs::write(format!("{folder}/names.tex"), text).unwrap();
    let mut latex = Command::new("latex");
    let said = lines(latex.args(["-interaction=nonstopmode", "names.tex"]).current_dir(folder), "")
        .join("\n");
    assert!(said.contains("Output written") && !said.contains("\n!"), "{said}");
}

/// The components of one system, and its exact solutions.
fn paste_exact_answers(format: Format) -> [String; 2] {
    let (ideal, options) = (
        Ideal::parse("x,y\n0\nx^2*(x^2 + 12)*(x^3 - x - 10^30), y - x").unwrap(),
        Options::new().exact(true),
    );
    let (mut components, mut solutions) = (Vec::new(), Vec::new());
    borderbasis::decompose(&ideal, borderbasis::Parts::Primary, &options)
        .unwrap()
        .write(&mut components, format, &options)
        .unwrap();
    borderbasis::solve(&ideal, &options).unwrap().write(&mut solutions, format, &options).unwrap();
    [components, solutions].map(|text| String::from_utf8(text).unwrap())
}

#[test]
fn the_hosts_read_components_and_exact_solutions() {
    if is_installed("Singular") {
        let [components, solutions] = paste_exact_answers(Format::Singular);
        let sizes =
            "int i; for (i = 1; i <= size(C); i++) { vdim(std(C[i])) - D[i]*M[i]; } size(C); quit;";
        assert_eq!(singular(&(components + sizes)), ["0", "0", "0", "3"]);
        let said = singular(&(solutions + "P[A[2][1]][1] + bigint(10)^30; E[5][2]; quit;"));
        assert_eq!(said, ["0", "-2*sqrt(3)*I"]);
    }
    if is_installed("M2") {
        let [components, solutions] = paste_exact_answers(Format::Macaulay2);
        assert_eq!(
            macaulay2(&(components + "print(apply(C, g -> degree ideal g) == apply(D, M, times))")),
            ["true"]
        );
        let check = "print(P#(A#1#0)#0 == -10^30 and abs(value(E#4#1) - S#4#1) < 1e-12)";
        assert_eq!(macaulay2(&(solutions + check)), ["true"]);
    }
}

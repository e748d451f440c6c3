//! Tables of points, as spreadsheets save them.

use borderbasis::{ErrorKind, Options, Points, Result};

use crate::support::Random;

fn parse(table: impl AsRef<[u8]>) -> Result<Points> {
    Points::parse_csv(table, 0, &Options::new())
}

/// The variables and the points, as in `x y: 1 2; 3 4`.
fn read(table: impl AsRef<[u8]>) -> String {
    let shown = String::from_utf8_lossy(table.as_ref()).into_owned();
    let points = parse(table).unwrap_or_else(|error| panic!("{shown:?}: {error}"));
    let rows = points.coordinates().iter().map(|point| {
        (0..).map_while(|i| Some(point.get(i)?.to_string())).collect::<Vec<_>>().join(" ")
    });
    format!("{}: {}", points.ring().variables().join(" "), rows.collect::<Vec<_>>().join("; "))
}

#[test]
fn one_table_is_read_however_it_was_saved() {
    for table in [
        "x,y\n0.5,-2\n3,1.25\n",
        "0.5,-2\n3,1.25",
        "\u{feff}x,y\r\n1/2,-2\r\n\r\n3,5/4\r\n,\r\n",
        "x;y\n0,5;-2\n3;1,25",
        "0,5;−2\r3;1,25",
        "x;y\n0.5;-2\n3;1.25",
        "x\ty\n0,5\t-2\n3\t1,25",
        "x y\n0.5   -2\n 3\t1.25",
        "0,5 -2\n3 1,25",
        "1/2 -2\n3 5/4",
        "x|y\n.5|-2\n+3|1.250",
        "sep=;\nx;y\n0,5;-2\n3;1,25",
        "\"x\",\"y\"\n\"0,5\",\"-2\"\n3,\"1,25\"",
        " x , y \n 0.5 ,\t-2 \n3 , 1.25",
        "A design; of 2 runs\nx,y\n0.5,-2\n3,1.25",
        "Design,\n,\nx,y\n0.5,-2\n3,1.25",
        "Design, 2024\nx,y\n0.5,-2\n3,1.25",
        "First trial, in spring\nx,y\n0.5,-2\n3,1.25",
        "Operator,Smith\n\nx,y\n0.5,-2\n3,1.25",
        "Design\n0.5,-2\n3,1.25",
        "\"Café\"\n0,5;-2\n3;1,25",
        "2 runs, with a comma;;\n;;\nx;y;\n0,5;-2;\n3;1,25;",
        "\"Two\nlines, and \"\"quotes\"\"\"\nx,y\n0.5,-2\n3,1.25",
        "# saved today\nx,y\n0.5,-2\n# a remark\n3,1.25",
        ",,\n,x,y\n,0.5,-2\n,3,1.25",
        ",x,y\n0,0.5,-2\n1,3,1.25",
        "\"\",\"x\",\"y\"\n\"1\",0.5,-2\n\"2\",3,1.25",
        "x,y\n5E-01,-2.0e0\n300%,1 1/4",
    ] {
        assert_eq!(read(table), "x y: 1/2 -2; 3 5/4", "{table:?}");
    }
    let wide: Vec<u8> = "\u{feff}a\tb\r\n1\t2".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(read(wide), "a b: 1 2");
}

#[test]
fn headings_become_names() {
    assert_eq!(read("Dose (mg),x[1],2nd try,%\n1,2,3,4"), "Dose_mg x[1] x_2nd_try x4: 1 2 3 4");
    assert_eq!(read(b"Temp\xe9rature;t\n1;2"), "Température t: 1 2");
    assert_eq!(read("1,2,3,4"), "x1 x2 x3 x4: 1 2 3 4");
    assert_eq!(read("One factor\nt\n1\n2 1/2"), "t: 1; 5/2");
}

#[test]
fn thousands_are_read_only_where_they_are_clear() {
    assert_eq!(read("1.234,5;1 000;2'000,25;1.000.000"), "x1 x2 x3 x4: 2469/2 1000 8001/4 1000000");
    assert_eq!(read("\"1,234.5\",1.125"), "x y: 2469/2 9/8");
    assert_eq!(read("1 000,2\n2 500,3"), "x y: 1000 2; 2500 3");
    assert_eq!(read("1,2 1/2\n3,4 1/2"), "x y: 1 5/2; 3 9/2");
    assert_eq!(read("1,125;2"), "x y: 9/8 2");
}

#[test]
fn repeated_points_count_once() {
    let points = Points::parse_csv("1,2\n1.0,4/2\n8,9\n0,0", 7, &Options::new()).unwrap();
    assert_eq!((points.coordinates().len(), points.repeats()), (2, 2));
}

#[test]
fn no_faulty_row_is_passed_over() {
    for (table, line, cause) in [
        ("", 1, "no row of numbers"),
        ("x,y\n", 1, "no row of numbers"),
        ("x,y\n1,2\n3\n", 3, "1 value, but the table has 2"),
        ("x,y\n1\n3,4\n", 2, "1 value, but the table has 2"),
        ("x,y\n1,2\n\n3,4,5", 4, "3 values"),
        ("x,y,z\n1,2\n3,4", 2, "2 values"),
        ("x,y,z\n1,,2\n3,4,5", 2, "\"y\" has no value"),
        ("½,¼\n3,4", 1, "is not a number"),
        ("x,y\n1,,2\n3,4", 2, "out of line"),
        ("1\n2,3\n4,5", 2, "2 values"),
        ("x,y\n1,2\n3,four", 3, "\"four\" is not a number"),
        ("x,y\n1,two\n3,4", 2, "\"two\" is not a number"),
        ("x,y\nNA,NA\n3,4", 2, "\"NA\" is not a number"),
        ("Dose (mg),Time (h)\nnone,some\n3,4", 2, "\"none\" is not a number"),
        ("dose\n1 500\n2 000", 1, "between thousands"),
        ("1,two\n3,4", 1, "\"two\" is not a number"),
        ("run,x\nA,1\n2,2", 2, "\"A\" is not a number"),
        ("1O,2O\n3,4", 1, "\"1O\" is not a number"),
        ("1,2\n#N/A,#N/A", 2, "is not a number"),
        ("1,2\nTotal,3", 2, "is not a number"),
        ("1,2\n1/2/2024,3", 2, "is not a number"),
        ("1,2\n1/0,3", 2, "division by zero"),
        ("1,2\n\"3,4", 2, "never closed"),
        ("x,x\n1,2", 1, "named twice"),
        (",x\n5,1\n7,2", 2, "has no name"),
        ("0,5;1.234", 1, "separate thousands"),
        ("\"1,234\",2", 1, "separate thousands"),
        ("dose\n1,5\n2,5", 1, "decimal commas"),
    ] {
        let error = parse(table).map(|points| points.ring().clone()).expect_err(table);
        assert_eq!(error.kind(), ErrorKind::InvalidInput, "{table:?}");
        assert_eq!(error.position().map(|at| at.line), Some(line), "{table:?}: {error}");
        assert!(error.message().contains(cause), "{table:?}: {error}");
    }
}

#[test]
fn any_text_is_read_or_refused_with_a_place() {
    let mut random = Random::new(4);
    let pieces: Vec<&str> =
        "1 23 456 , , ; \n \n \r \t \u{a0} \" . / - − % e x # é sep=".split(' ').collect();
    for _ in 0..30_000 {
        let length = random.below(14);
        let table: String = (0..length).map(|_| pieces[random.below(22) as usize]).collect();
        match parse(&table) {
            Ok(points) => assert!(!points.coordinates().is_empty(), "{table:?}"),
            Err(error) => assert!(error.position().is_some(), "{table:?}: {error}"),
        }
    }
}

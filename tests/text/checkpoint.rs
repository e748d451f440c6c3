//! `--checkpoint` under kills and a full disk.

use std::path::Path;
use std::process::{Command, Output, Stdio};

use crate::common::{contents, scratch};

const PROGRAM: &str = env!("CARGO_BIN_EXE_borderbasis");

/// It takes some hundreds of primes.
const LONG: &str = "x,y,z\n0\nx^2 - 10^300*y + z, y^2 - x*z - 1/7^200, z^2 - 3*x - y";

/// The command on that ideal, after some lines of the shell.
fn command(directory: &Path, before: &str, words: &str) -> Command {
    std::fs::write(directory.join("long.ideal"), LONG).unwrap();
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("{before} exec \"$0\" {words} long.ideal"), PROGRAM]);
    shell.current_dir(directory);
    shell
}

fn output(directory: &Path, before: &str, words: &str) -> Output {
    command(directory, before, words).output().unwrap()
}

#[test]
fn a_killed_command_goes_on_and_prints_the_same() {
    let directory = &scratch();
    for (words, name) in [("solve", "a"), ("parametrize", "b"), ("groebner --order lex", "c")] {
        let (keeping, images) = (format!("{words} --checkpoint {name}"), directory.join(name));
        let count = || std::fs::read_dir(&images).map_or(0, Iterator::count);
        for more in [1, 10, 30] {
            let goal = count() + more;
            let mut child = command(directory, "", &keeping).stdout(Stdio::null()).spawn().unwrap();
            while count() < goal && child.try_wait().unwrap().is_none() {
                std::thread::yield_now();
            }
            child.kill().and_then(|()| child.wait()).unwrap();
        }
        let (resumed, plain) = (output(directory, "", &keeping), output(directory, "", words));
        assert!(plain.status.success() && count() > 40, "{words}");
        assert_eq!(resumed, plain, "{words}");
    }
}

#[test]
fn a_full_disk_is_an_error_and_loses_nothing() {
    let (directory, words) = (&scratch(), "solve --checkpoint images");
    let (images, expected) = (directory.join("images"), output(directory, "", words));
    contents(&images).keys().step_by(2).for_each(|path| std::fs::remove_file(path).unwrap());
    let stored = contents(&images);

    let full = output(directory, "trap '' XFSZ; ulimit -f 0;", words);
    let message = String::from_utf8(full.stderr).unwrap();
    assert_eq!((full.status.code(), &full.stdout[..]), (Some(3), &b""[..]), "{message}");
    assert!(message.contains("the checkpoint images/") && message.contains("cannot be written"));
    assert_eq!(contents(&images), stored);
    assert_eq!(output(directory, "", words), expected);
}

#[test]
fn a_file_is_no_checkpoint() {
    let directory = &scratch();
    let refused = output(directory, "", "solve --checkpoint long.ideal");
    assert!(String::from_utf8(refused.stderr).unwrap().contains("long.ideal cannot be made"));
    assert_eq!(std::fs::read_to_string(directory.join("long.ideal")).unwrap(), LONG);
}

//! What the integration tests share: the case files, scratch directories, and the rule for outside programs.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};

/// The lines of `tests/cases/<name>.jsonl`.
pub fn cases(name: &str) -> Vec<serde_json::Value> {
    let path = format!("{}/tests/cases/{name}.jsonl", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(path).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// Whether a program is on the `PATH`. If not, the running test says that it is skipped, or with
/// `BORDERBASIS_NO_SKIP=1` fails.
pub fn is_installed(program: &str) -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    if std::env::split_paths(&path).any(|folder| folder.join(program).is_file()) {
        return true;
    }
    let test = std::thread::current().name().unwrap_or("a test").to_owned();
    let may_skip = std::env::var_os("BORDERBASIS_NO_SKIP").is_none_or(|value| value != "1");
    assert!(may_skip, "{test} needs {program}");
    // Not `eprintln!`, which the test harness would capture.
    _ = writeln!(std::io::stderr(), "SKIPPED: {test} (needs {program})");
    false
}

/// An empty directory for the running test.
pub fn scratch() -> PathBuf {
    let test = std::thread::current().name().unwrap().replace(':', "-");
    let directory = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(test);
    _ = std::fs::remove_dir_all(&directory);
    std::fs::create_dir_all(&directory).unwrap();
    directory
}

/// The files of a directory, with their bytes.
pub fn contents(directory: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let paths = std::fs::read_dir(directory).unwrap().map(|entry| entry.unwrap().path());
    paths.map(|path| (path.clone(), std::fs::read(path).unwrap())).collect()
}

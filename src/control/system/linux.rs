//! Memory limits on Linux, from `/proc` and the control groups. Where those files are missing, no limit is known.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::spare;

type Files = fn(&str) -> Option<String>;

pub(in crate::control) struct System {
    files: Files,
    physical: Option<usize>,
    groups: Vec<Group>,
    address_space: Option<usize>,
    data: Option<usize>,
}

/// A control group with a limit, in which the process lies.
struct Group {
    folder: String,
    names: &'static Names,
    limit: usize,
}

/// The files and the statistics of one version of control groups.
struct Names {
    root: &'static str,
    /// Above `memory.high` a process is stalled, which is as bad as being killed.
    limits: &'static [&'static str],
    usage: &'static str,
    /// Pages of files, mapped or not, count as used but can be dropped.
    droppable: [&'static str; 2],
}

const VERSION_1: Names = Names {
    root: "/sys/fs/cgroup/memory",
    limits: &["memory.limit_in_bytes"],
    usage: "memory.usage_in_bytes",
    droppable: ["\ntotal_active_file ", "\ntotal_inactive_file "],
};

const VERSION_2: Names = Names {
    root: "/sys/fs/cgroup",
    limits: &["memory.max", "memory.high"],
    usage: "memory.current",
    droppable: ["\nactive_file ", "\ninactive_file "],
};

impl System {
    pub(in crate::control) fn read() -> Self {
        Self::from(|path| {
            // With this capacity, a file takes a single read.
            let mut text = String::with_capacity(4096);
            File::open(path).and_then(|mut file| file.read_to_string(&mut text)).ok().map(|_| text)
        })
    }

    fn from(files: Files) -> Self {
        let [limits, memory, groups] = ["/proc/self/limits", "/proc/meminfo", "/proc/self/cgroup"]
            .map(|path| files(path).unwrap_or_default());
        let physical = kilobytes(&memory, "MemTotal:");
        let mut groups: Vec<Group> =
            groups.lines().filter_map(|line| limited_groups(line, files)).flatten().collect();
        // Version 1 of control groups reports "no limit" as a huge number.
        groups.retain(|group| physical.is_none_or(|physical| group.limit < physical));
        let [address_space, data] =
            ["Max address space", "Max data size"].map(|label| number_after(&limits, label));
        Self { files, physical, groups, address_space, data }
    }

    /// The most that the process could ever use.
    pub(in crate::control) fn limit(&self) -> usize {
        let limits = [self.physical, self.address_space, self.data].into_iter().flatten();
        limits
            .chain(self.groups.iter().map(|group| group.limit))
            .fold(isize::MAX as usize, usize::min)
    }

    pub(in crate::control) fn bounds_address_space(&self) -> bool {
        self.address_space.or(self.data).is_some()
    }

    /// What the process can still allocate.
    pub(in crate::control) fn room(&self) -> usize {
        let read = self.files;
        let available =
            || Some(spare(self.physical?, kilobytes(&read("/proc/meminfo")?, "MemAvailable:")?));
        let left = |limit: Option<usize>, used: &str| {
            Some(limit?.saturating_sub(kilobytes(&read("/proc/self/status")?, used)?))
        };
        let in_group = |Group { folder, names, limit }: &Group| {
            let used = number_after(&read(&format!("{folder}/{}", names.usage))?, "")?;
            let statistics = read(&format!("{folder}/memory.stat")).unwrap_or_default();
            let droppable =
                names.droppable.iter().filter_map(|label| number_after(&statistics, label));
            Some(spare(*limit, limit.saturating_sub(used.saturating_sub(droppable.sum()))))
        };
        let rooms = [available(), left(self.address_space, "VmSize:"), left(self.data, "VmData:")];
        rooms
            .into_iter()
            .chain(self.groups.iter().map(in_group))
            .flatten()
            .fold(usize::MAX, usize::min)
    }
}

fn number_after(text: &str, label: &str) -> Option<usize> {
    text.split_once(label)?.1.split_whitespace().next()?.parse().ok()
}

fn kilobytes(text: &str, label: &str) -> Option<usize> {
    Some(number_after(text, label)?.saturating_mul(1024))
}

/// The group on a line of `/proc/self/cgroup` and those above it, as far as they have a limit.
fn limited_groups(line: &str, files: Files) -> Option<Vec<Group>> {
    let (controllers, path) = line.split_once(':')?.1.split_once(':')?;
    let names = match controllers {
        "" => &VERSION_2,
        _ if controllers.split(',').any(|name| name == "memory") => &VERSION_1,
        _ => return None,
    };
    let group = |path: &Path| {
        let folder = format!("{}{}", names.root, path.to_str()?.trim_end_matches('/'));
        let limit = |name| number_after(&files(&format!("{folder}/{name}"))?, "");
        Some(Group { limit: names.limits.iter().filter_map(limit).min()?, folder, names })
    };
    Some(Path::new(path).ancestors().filter_map(group).collect())
}

#[cfg(test)]
mod tests {
    use super::System;

    const MB: usize = 1 << 20;

    /// A machine of 8,000 MB with 3,000 left, on which this process maps a file of 7,500.
    fn machine(path: &str) -> Option<String> {
        let bytes = |megabytes: usize| format!("{}\n", megabytes * MB);
        Some(match path.trim_start_matches("/sys/fs/cgroup") {
            "/proc/meminfo" => {
                "MemTotal: 8192000 kB\nMemFree: 9 kB\nMemAvailable: 3072000 kB".into()
            }
            "/proc/self/status" => "VmRSS: 7680000 kB".into(),
            "/a/b/memory.max" | "/a/b/memory.high" => "max\n".into(),
            "/a/memory.max" => bytes(4000),
            "/a/memory.high" | "/memory/c/memory.limit_in_bytes" => bytes(2000),
            "/a/memory.current" | "/memory/c/memory.usage_in_bytes" => bytes(1900),
            "/a/memory.stat" => {
                format!("anon 1\ninactive_file {}active_file {}", bytes(300), bytes(200))
            }
            "/memory/memory.limit_in_bytes" => "9223372036854771712\n".into(),
            _ => return None,
        })
    }

    #[test]
    fn other_processes_count_and_mapped_files_do_not() {
        let megabytes = |system: System| (system.limit() / MB, system.room() / MB);
        assert_eq!(megabytes(System::from(machine)), (8000, 3000 - 128));
        let in_version_2 = |path: &str| {
            machine(path).or((path == "/proc/self/cgroup").then(|| "0::/a/b\n".into()))
        };
        assert_eq!(megabytes(System::from(in_version_2)), (2000, 100 + 500 - 100));
        let in_version_1 = |path: &str| {
            machine(path)
                .or((path == "/proc/self/cgroup").then(|| "5:cpu:/a\n4:memory:/c\n".into()))
        };
        assert_eq!(megabytes(System::from(in_version_1)), (2000, 0));
    }
}

//! Links the shared library as a system library is linked.

use std::env::var;

const MAJOR: &str = env!("CARGO_PKG_VERSION_MAJOR");

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    // Cargo passes link arguments on to the libraries of dependent crates, which have their own names.
    let is_ours = option_env!("CARGO_PRIMARY_PACKAGE").is_some();
    let name = match var("CARGO_CFG_TARGET_OS").as_deref() {
        Ok("linux") => {
            // Rust's runtime registers a destructor with each thread that starts threads. If dlclose
            // unmapped that code, the host would crash when such a thread ends. macOS unloads no
            // library that has such destructors.
            println!("cargo::rustc-link-arg-cdylib=-Wl,-z,nodelete");
            let soname = format!("libborderbasis.so.{MAJOR}");
            #[cfg(unix)]
            if is_ours {
                link_beside_library(&soname);
            }
            format!("-soname,{soname}")
        }
        Ok("macos") => format!("-install_name,@rpath/libborderbasis.{MAJOR}.dylib"),
        _ => return,
    };
    if is_ours {
        println!("cargo::rustc-link-arg-cdylib=-Wl,{name}");
    }
}

/// A program that is linked against `target/release` looks for the soname there when it starts.
#[cfg(unix)]
fn link_beside_library(soname: &str) {
    let out = std::path::PathBuf::from(var("OUT_DIR").unwrap_or_default());
    if let Some(profile) = out.ancestors().nth(3) {
        _ = std::os::unix::fs::symlink("libborderbasis.so", profile.join(soname));
    }
}

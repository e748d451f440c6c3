# The C suite on other platforms and under ThreadSanitizer, and the oldest Rust. docs/platforms.md
# names the programs that these need. On the platform itself, set its compiler to `cc` and its
# emulator to nothing.

PLATFORM_CHECKS := test-arm test-windows check-macos test-threads check-oldest-rust
SLOW_CHECKS += $(PLATFORM_CHECKS)
TESTS += test-portable-rules
LINTS += lint-workflow
.PHONY: $(PLATFORM_CHECKS) test-portable-rules lint-workflow

ARM := aarch64-unknown-linux-gnu
ARM_CC ?= aarch64-linux-gnu-gcc
QEMU ?= qemu-aarch64 -L /usr/aarch64-linux-gnu
WINDOWS := x86_64-pc-windows-gnu
WINDOWS_CC ?= x86_64-w64-mingw32-gcc
WINE ?= wine
MACOS := aarch64-apple-darwin
MACOS_CC ?=
ACTIONLINT ?= actionlint
OLDEST_RUST := $(shell sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
OLDEST_CARGO ?= $(CARGO) +$(OLDEST_RUST)

# $(call cross,VERB,TARGET,LINKER) runs cargo for a target. Where Rust lacks the target's standard
# library, that is built from the component rust-src.
has-std = $(call rust-library,libstd*,$(1))
cross = $(if $(call has-std,$(2)),$(CARGO),RUSTC_BOOTSTRAP=1 $(CARGO) -Zbuild-std) $(1) --locked \
    --target $(2) --profile unoptimized $(if $(3),--config 'target.$(2).linker="$(3)"')
built-for = $(TARGET_DIR)/$(1)/unoptimized

test-arm: $(SUITE)/sweep.inc
	$(call cross,build,$(ARM),$(ARM_CC)) --lib --no-default-features
	$(ARM_CC) $(SUITE_FLAGS) -o $(SUITE)/arm $(SUITE_SOURCES) -L$(call built-for,$(ARM)) \
	    -lborderbasis -Wl,-rpath,$(call built-for,$(ARM)) -ldl
	$(QEMU) $(SUITE)/arm --instrumented $(ONLY)
	CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="env $(QEMU)" \
	    $(call cross,test,$(ARM),$(ARM_CC)) --lib --no-default-features linalg

# A standard library that cargo builds comes without its two start-up objects, which are empty on
# x86-64. Wine 8 lacks the DLL from which Rust takes random bytes.
WINDOWS_OUT := $(call built-for,$(WINDOWS))
test-windows: $(SUITE)/sweep.inc
	$(if $(call has-std,$(WINDOWS)),,mkdir -p $(SUITE)/start && for name in rsbegin rsend; do \
	    $(WINDOWS_CC) -c -x c /dev/null -o $(SUITE)/start/$$name.o; done)
	RUSTFLAGS="-L $(SUITE)/start" $(call cross,build,$(WINDOWS),$(WINDOWS_CC)) --lib --no-default-features
	$(if $(WINE),$(WINDOWS_CC) $(WARNINGS) -shared -o $(WINDOWS_OUT)/bcryptprimitives.dll \
	    ffi-tests/systems/wine.c -ladvapi32)
	$(WINDOWS_CC) $(SUITE_FLAGS) -static -o $(WINDOWS_OUT)/suite.exe $(PORTABLE_SOURCES) \
	    ffi-tests/systems/windows.c $(WINDOWS_OUT)/libborderbasis.dll.a
	WINEPREFIX=$(BUILD)/wine WINEDEBUG=-all $(WINE) $(WINDOWS_OUT)/suite.exe --instrumented $(ONLY)

check-macos:
	$(call cross,$(if $(MACOS_CC),build,check),$(MACOS),$(MACOS_CC))

# ThreadSanitizer must see the standard library's locks, so that is always rebuilt.
TSAN_RUNTIME = $(call rust-library,librustc*_rt.tsan.a,$(RUST_HOST))
test-threads: $(SUITE)/sweep.inc
	RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Zsanitizer=thread $(CARGO) -Zbuild-std rustc --locked --lib \
	    --crate-type staticlib --profile unoptimized --no-default-features --target $(RUST_HOST) \
	    --target-dir $(TARGET_DIR)/threads
	$(CC) $(SUITE_FLAGS) -fsanitize=thread -r -o $(SUITE)/threads.o \
	    $(filter-out %/spawning.c,$(SUITE_SOURCES))
	$(CC) -o $(SUITE)/threads $(SUITE)/threads.o -Wl,--whole-archive "$(TSAN_RUNTIME)" \
	    -Wl,--no-whole-archive $(TARGET_DIR)/threads/$(RUST_HOST)/unoptimized/libborderbasis.a $(STATIC_NEEDS)
	$(SUITE)/threads --instrumented thread sigint token

check-oldest-rust:
	$(OLDEST_CARGO) --version | grep -F 'cargo $(OLDEST_RUST).'
	$(OLDEST_CARGO) build --locked --profile unoptimized --target-dir $(TARGET_DIR)/oldest

test-portable-rules: library
	+@MAKE="$(MAKE)" bash ffi-tests/package/portable.sh

# Debian has no actionlint, so this skip is allowed even where skips are forbidden.
lint-workflow:
	@if ! command -v "$(ACTIONLINT)" >/dev/null; then $(call skip,the workflow,actionlint); exit 0; fi; \
	set -x; "$(ACTIONLINT)" .github/workflows/*.yml

# Runs the rules of make beside stand-ins for programs that act otherwise on macOS and Windows.
# Run by `make test-portable-rules`.
source bindings/session.sh
mkdir macos windows

# On macOS, GNU's install refuses a pipe as its source.
cat >macos/install <<END
#!/bin/sh
for argument; do if [ -p "\$argument" ]; then echo "install: \$argument is a pipe" >&2; exit 1; fi; done
exec "$(command -v install)" "\$@"
END
chmod +x macos/install
(umask 077 && PATH=$scratch/macos:$PATH run_make install-library PREFIX="$scratch/prefix")
for file in pkgconfig/borderbasis.pc cmake/borderbasis/borderbasis-config{,-version}.cmake; do
    test -n "$(find "prefix/lib/$file" -perm 644 -size +0)" || fail "$file is empty, or not for all to read"
done
echo "ok install without pipes"

# On Windows, rustc prints its folders with backslashes.
folder="$scratch/Program Files/lib"
mkdir -p "$folder"
printf '%s\n' "$folder" | tr / '\\' >windows/folder
printf '#!/bin/sh\ncat "%s"\n' "$scratch/windows/folder" >windows/rustc
chmod +x windows/rustc
builds_std() {
    PATH=$scratch/windows:$PATH run_make --dry-run check-macos
    grep -qe -Zbuild-std make.log
}
builds_std || fail "a missing standard library is not built"
touch "$folder/libstd-0.rlib"
if builds_std; then fail "the standard library is not found in $(<windows/folder)"; fi
echo "ok folders with backslashes"

# Installs the package, checks it, runs each session in Macaulay2, and uninstalls it.
# Run by `make test-macaulay2`.
source bindings/session.sh
tests=$checkout/bindings/macaulay2/tests

# It is staged and then moved, so that no path of the installation or of the build can matter.
run_make install-macaulay2 PREFIX="$scratch/prefix" DESTDIR="$scratch/stage"
if grep -A 3 'warning:' make.log; then fail "the manual has gaps"; fi
test ! -e prefix || fail "install-macaulay2 wrote outside DESTDIR"
mv "stage$scratch/prefix" moved
m2=(M2 -q --silent --no-readline --no-debug -e "path = prepend(\"$scratch/moved/share/Macaulay2/\", path)")

"${m2[@]}" --stop -e 'check "BorderBases"; exit 0' </dev/null >check.log 2>&1 ||
    { cat check.log; fail "check BorderBases"; }
echo "ok macaulay2: check"
grep -qF "Version => \"$VERSION\"" moved/share/Macaulay2/BorderBases.m2 || fail "the package is not version $VERSION"
for name in errors interrupt; do
    check_session "macaulay2: $name" ': error: ' '^$' "${m2[@]}" --no-prompts --no-tty <"$tests/$name.m2"
done

# run_script NAME [CODE]: the script must end without an error, after CODE has set what it needs.
run_script() {
    "${m2[@]}" --stop -e "${2:-}" -e "load \"$tests/$1.m2\"; exit 0" </dev/null >"$1.log" 2>&1 ||
        { tail -n 40 "$1.log"; fail "macaulay2: $1 ${2:-}"; }
}
run_script cases "cases = \"$checkout/tests/cases/\""
grep -q '^-- note: .*x2, x10' cases.log || fail "the reader's note is not shown"
echo "ok macaulay2: cases"
run_script names
for order in 'BorderBases Cremona EdgeIdeals Posets RandomObjects' 'RandomObjects Posets EdgeIdeals Cremona BorderBases'; do
    run_script neighbours "packages = separate(\" \", \"$order\")"
done
echo "ok macaulay2: names"

run_example() { "${m2[@]}" --stop -e "load \"$1\"; exit 0"; }
check_page macaulay2.md macaulay2 run_example
check_uninstall macaulay2 moved PREFIX="$scratch/moved"

-- The cases that all hosts share, from the directory `cases`.
needsPackage "BorderBases";
needsPackage "JSON";

casesOf = name -> apply(lines get(cases | name | ".jsonl"), fromJSON);
-- fromJSON leaves escapes as they are.
idealOf = text -> ("case.ideal" << replace("\\\\n", "\n", text) << close; readIdealFile "case.ideal");
numberOf = text -> value replace("^(-?[0-9.]+)(e|$)", "\\1p200\\2", replace("e\\+", "e", text));

-- The expected values have 30 digits.
agrees = (s, expected) -> (
    if instance(expected#"exact", List) then toList s == apply(expected#"exact", value)
    else all(toList s, expected#"near", (z, near) -> (
        w := toCC(numberOf near#0, numberOf near#1);
        abs(z - w) <= 1e-28 * abs w)));

count = 0;
for case in casesOf "solutions" do (
    print case#"name";
    S := borderSolve(idealOf case#"input", Digits => 30);
    assert(#S == #case#"solutions");
    for expected in case#"solutions" do (
        assert any(S, s -> agrees(s, expected) and (not expected#?"real"
            or isReal s == expected#"real" and multiplicity s == expected#"multiplicity"));
        count = count + 1));
assert(count > 200);

for case in casesOf "published" do (
    print case#"name";
    I := idealOf case#"input";
    order := if case#"order" == "deglex" then GLex else GRevLex;
    assert(countOrderIdeals(I, MonomialOrder => order) == case#"admissible");
    final := last borderTrace(I, MonomialOrder => order);
    assert(toString \ final#"O" == case#"marking"#"order_ideal" and #final#"U" == case#"marking"#"universe_size"));

assert(toString \ gens ring idealOf "x10 - 1, x2^2 - x10" == {"x2", "x10"});

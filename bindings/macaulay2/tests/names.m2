-- No name that the package exports may be one of a package that comes with Macaulay2.
needsPackage "BorderBases";

-- An export is a name in quotes, outside a comment. To load every package would take minutes.
distributed = prefixDirectory | currentLayout#"packages";
mentions = names -> lines get concatenate(
    "!grep -rE --include='*.m2' --exclude-dir='BorderBases' --exclude='BorderBases.m2' '^([^-]|-[^-])*\"(",
    demark("|", names), ")\"' '", distributed, "' || true");

assert all({"Certify", "TimeLimit", "orderIdeal"}, name -> #mentions {name} > 0);
assert(BorderBases.Dictionary#"orderIdeal" === (needsPackage "Posets").Dictionary#"orderIdeal");

-- StepLimit is a word of Core's that it does not export.
exported = select(keys BorderBases.Dictionary, name -> not match("\\$", name)) - set {"orderIdeal"};
assert(#exported > 40 and not any(exported, name -> Core.Dictionary#?name));
clashes = select(mentions exported, line -> not match("/Core/gb\\.m2:", line));
if #clashes > 0 then error demark(newline, clashes);

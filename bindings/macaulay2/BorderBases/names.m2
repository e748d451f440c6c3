-- Names that other packages have too. Of two exported symbols with one name, the later hides the
-- earlier, and the functions of its package then refuse it.

-- Only Posets has orderIdeal, so both packages can export the same function.
importFrom("Posets", {"orderIdeal"})
export {"orderIdeal"}

-- Cremona and RandomObjects each have a Certify, and EdgeIdeals has TimeLimit. In our tables these
-- two are strings, and they are exported only as BorderBases$Certify and BorderBases$TimeLimit.
for key in {symbol Certify, symbol TimeLimit} do (
    protect key;
    currentPackage.Dictionary#("BorderBases$" | toString key) = key)

-- A method that knows an option by its name, whichever package or user owns the symbol.
MethodWithNamedOptions = new Type of MethodFunctionWithOptions
MethodWithNamedOptions.synonym = "method function with options"

defaultsOf = new MutableHashTable
options MethodWithNamedOptions := f -> defaultsOf#f
methodOptions MethodWithNamedOptions := f -> methodOptions method(Options => options f)

-- `toString` qualifies the name of a hidden symbol, as in Cremona$Certify.
plainName = key -> first separate("\\$[0-9]+$", replace("^[^$]+\\$(?=[^0-9])", "", toString key))

methodWith = defaults -> (
    defaults = new OptionTable from defaults;
    ours := hashTable apply(keys defaults, key -> plainName key => key);
    rename := (key, given) -> (ours#(if ours#?(name := plainName key) then name
        else error("encountered an unknown key or option: ", name)), given);
    f := new MethodWithNamedOptions from (arguments -> (
        (given, rest) := override(, arguments);
        classes := apply(sequence rest, class);
        body := if 0 < #classes and #classes <= 4 then lookup prepend(f, classes);
        if body === null then error("no method found for applying ", toString f, " to ", toString classes);
        (body(defaults ++ applyPairs(given, rename))) rest));
    defaultsOf#f = defaults;
    f)

-- Loads the packages in `packages`. After each, the options of all that are loaded must work. The code
-- is text, since a name gets its meaning when it is read.
ours = ///
R = QQ[a,b];
I = ideal(a^2 + a*b - 1, b^2 - a);
assert(orderIdeal borderBasis(I, TimeLimit => 100) == {1, b, a, a*b});
for sure in {true, false} do (
    assert((certainty first borderSolve(I, Certify => sure, CheapProofs => false) == "proved") == sure));
assert(try (borderBasis(I, TimeLimit => -1); false) else true);
assert(degree borderBasis(I, BorderBases$Certify => true, BorderBases$TimeLimit => 100) == 4);
///;

uses = hashTable {
    "BorderBases" => ours,
    "Cremona" => ///S = ZZ/101[a,b,c]; assert(degreeMap(map(S, S, {b*c, a*c, a*b}), Certify => true) == 1)///,
    "RandomObjects" => ///
        never = new RandomObject from {Construction => arguments -> 1, Certification => arguments -> false};
        assert((random never)(1, Attempts => 1) === 1 and (random never)(1, Attempts => 1, Certify => true) === null)///,
    "EdgeIdeals" => ///assert(randomHyperGraph(QQ[a,b,c], {2}, TimeLimit => 5) =!= null)///,
    "Posets" => ///assert(set orderIdeal(chain 3, {2}) === set {1, 2})///};

loaded = {};
loadAndUse = name -> (
    needsPackage name;
    loaded = append(delete(name, loaded), name);
    -- Cremona and RandomObjects hide each other's Certify, whatever else is loaded.
    rivals := select(loaded, p -> p == "Cremona" or p == "RandomObjects");
    for p in loaded - set drop(rivals, -1) do value uses#p);

scan(append(packages, "BorderBases"), loadAndUse);

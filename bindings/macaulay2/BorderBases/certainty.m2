-- How sure a result is. A number, a polynomial or a list has no room to say so, and so the
-- certainty of the latest result is kept.

threadVariable latestCertainty

certaintyName = number -> (
    proved := 2; -- BB_CERTAINTY_PROVED
    if number == proved then "proved" else "probable")

certaintyOf = (type, handle) -> certaintyName query(int32, "bb_" | type | "_certainty", {handle})

noteCertainty = (type, handle) -> latestCertainty = certaintyOf(type, handle)

-- Calls `work` with the address at which the library stores a certainty.
withCertainty = work -> (
    cell := int32 0;
    result := work address cell;
    latestCertainty = certaintyName value cell;
    result)

certainty = method(TypicalValue => String)
installMethod(certainty, () -> (
    if latestCertainty === null then error "nothing has been computed yet" else latestCertainty))

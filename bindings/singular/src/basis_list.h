// A basis as the user holds it: list(basis, order ideal, border).
//
// The first entry keeps the library's handle in an attribute, so that a finished basis is not
// computed again. Lists can be edited, mapped and read from files, so the handle is used only while
// the list still has the fingerprint that it was made with.
#pragma once

#include <vector>

#include "call.h"
#include "value.h"

namespace markedbb {

using SharedBasis = std::shared_ptr<const bb_basis>;

// Makes the type of that attribute known to the interpreter. It must come first.
void registerHandleType();

Value toList(const SharedBasis &basis, const Call &call);

// The basis that a list stands for. One without a valid handle is proved to be a border basis.
SharedBasis fromList(const lists list, const Call &call);

// Where the list has each term of the order ideal of its basis. The user may have rearranged them.
std::vector<size_t> positionsInList(const bb_basis *basis, const lists list, const Call &call);

}  // namespace markedbb

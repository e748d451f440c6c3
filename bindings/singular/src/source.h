// What a question is about: the generators of an ideal, or a finished basis. The library has a
// function for each, since from generators it need not lift a whole basis.
#pragma once

#include "basis_list.h"
#include "options.h"

namespace markedbb {

struct Source {
  Source(leftv argument, const Options &options, const Call &call);

  // The finished basis, or else the one that the options choose.
  SharedBasis toBasis(const Call &call) const;

  // Either the first is null, or the other two are.
  Handle<bb_ideal> generators;
  SharedBasis basis;
  lists list = nullptr;
};

}  // namespace markedbb

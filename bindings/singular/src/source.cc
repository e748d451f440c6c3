#include "source.h"

#include "arguments.h"
#include "to_library.h"

namespace markedbb {

Source::Source(leftv argument, const Options &options, const Call &call) {
  if (argument->Typ() != LIST_CMD) {
    const Ideal given = asIdeal(argument, "the system, unless it is a finished basis,");
    generators = toMarkedIdeal(given.get(), options.marks.get(), call);
    return;
  }
  if (options.marks || options.orderIdeal) {
    throw Failure("a finished basis B has its order ideal: to choose another, pass the ideal B[1]");
  }
  list = static_cast<lists>(argument->Data());
  basis = fromList(list, call);
}

SharedBasis Source::toBasis(const Call &call) const {
  return basis ? basis : make<bb_basis>(bb_compute, generators.get(), call.options.get());
}

}  // namespace markedbb

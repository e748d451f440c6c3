// The procedures that return a border basis.

#include "procedures.h"
#include "source.h"
#include "to_library.h"

namespace markedbb {
namespace {

Value result(const SharedBasis &basis, const Options &options, const Call &call) {
  if (!options.format) return toList(basis, call);
  return make<char>(bb_basis_write, basis.get(), *options.format, call.options.get());
}

}  // namespace

Value compute(Arguments &arguments, Call &call) {
  const leftv given = arguments.next();
  const Options options(arguments.list(), Choice | Format, call);
  return result(Source(given, options, call).toBasis(call), options, call);
}

Value vanishingIdeal(Arguments &arguments, Call &call) {
  const matrix coordinates = arguments.table();
  const Options options(arguments.list(), Marks | Method | Order | Format, call);
  const Terms avoid = toTerms(options.marks.get(), "the marks", call);
  return result(make<bb_basis>(bb_points_vanishing_ideal, toPoints(coordinates, call).get(),
                               avoid.exponents.data(), avoid.count, call.options.get()),
                options, call);
}

Value radical(Arguments &arguments, Call &call) {
  const leftv given = arguments.next();
  const Options options(arguments.list(), Choice | Format, call);
  const Source source(given, options, call);
  const bb_options *settings = call.options.get();
  return result(source.basis ? make<bb_basis>(bb_basis_radical, source.basis.get(), settings)
                             : make<bb_basis>(bb_ideal_radical, source.generators.get(), settings),
                options, call);
}

}  // namespace markedbb

// Arithmetic in the quotient ring.

#include <numeric>

#include "procedures.h"
#include "source.h"
#include "to_library.h"
#include "to_singular.h"

namespace markedbb {

Value normalForms(Arguments &arguments, Call &call) {
  const leftv entries = arguments.next(), given = arguments.next();
  const int type = entries->Typ();
  const bool single = type == POLY_CMD || type == NUMBER_CMD || type == INT_CMD || type == BIGINT_CMD;
  if (!single && type != IDEAL_CMD) {
    throw Failure(std::string("expected a poly or an ideal, not ") + Tok2Cmdname(type));
  }
  const Source source(given, Options(arguments.list(), Choice, call), call);
  const Polynomials polynomials(asIdeal(entries, "the first argument").get(), call);
  bb_certainty certainty = bb_basis_certainty(source.basis.get());
  const auto forms =
      source.basis ? make<bb_polys>(bb_basis_normal_forms, source.basis.get(), polynomials.data(),
                                    polynomials.size(), call.options.get())
                   : makeWith<bb_polys>(certainty, bb_ideal_normal_forms, source.generators.get(),
                                        polynomials.data(), polynomials.size(), call.options.get());
  if (single) return certain(fromPolynomial(bb_polys_get(forms.get(), 0), call), certainty);
  return certain(fromPolynomials(forms.get(), call), certainty);
}

Value multiplicationMatrix(Arguments &arguments, Call &call) {
  const auto f = toPolynomial(arguments.polynomial(), call);
  const leftv given = arguments.next();
  const Source source(given, Options(arguments.list(), Choice, call), call);
  const SharedBasis basis = source.toBasis(call);
  const auto sparse =
      make<bb_matrix>(bb_basis_multiplication_matrix, basis.get(), f.get(), call.options.get());
  std::vector<size_t> positions(bb_basis_dimension(basis.get()));
  std::iota(positions.begin(), positions.end(), 0);
  if (source.list) positions = positionsInList(basis.get(), source.list, call);
  return certain(fromMatrix(sparse.get(), positions, call), bb_basis_certainty(basis.get()));
}

Value minimalPolynomial(Arguments &arguments, Call &call) {
  const auto f = toPolynomial(arguments.polynomial(), call);
  const leftv given = arguments.next();
  const Options options(arguments.list(), Variable, call);
  const Source source(given, options, call);
  bb_certainty certainty = bb_basis_certainty(source.basis.get());
  const auto coefficients =
      source.basis ? make<bb_coefficients>(bb_basis_minimal_polynomial, source.basis.get(), f.get(),
                                           call.options.get())
                   : makeWith<bb_coefficients>(certainty, bb_ideal_minimal_polynomial,
                                               source.generators.get(), f.get(), call.options.get());
  return certain(fromUnivariate(coefficients.get(), options.variable, call), certainty);
}

}  // namespace markedbb

// A look inside Kaspar's algorithm: Marked Interreduction, and the state after each step.

#include <exception>

#include "options.h"
#include "procedures.h"
#include "to_library.h"
#include "to_singular.h"

namespace markedbb {
namespace {

// list(polynomials, marks)
Value rows(const bb_trace *trace, bb_trace_list list, const Call &call) {
  const size_t count = bb_trace_length(trace, list);
  Ideal polynomials = zeros(count), marks = zeros(count);
  for (size_t i = 0; i < count; i++) {
    polynomials->m[i] = fromPolynomial(bb_trace_polynomial(trace, list, i), call);
    marks->m[i] = fromTerm(bb_trace_mark(trace, list, i), call);
  }
  return listOf(std::move(polynomials), std::move(marks));
}

// No exception may cross the library, so one is kept here while the call is cancelled.
struct Recorder {
  static void record(const bb_trace *trace, void *userdata) {
    auto &[call, steps, failure] = *static_cast<Recorder *>(userdata);
    if (failure) return;
    try {
      steps.push_back(listOf(integer(bb_trace_step(trace)), fromTerms(bb_trace_universe(trace), call),
                             rows(trace, BB_TRACE_V, call), rows(trace, BB_TRACE_W, call),
                             fromTerms(bb_trace_order_ideal(trace), call)));
    } catch (...) {
      failure = std::current_exception();
      call.cancel();
    }
  }

  const Call &call;
  std::vector<Value> steps = {};
  std::exception_ptr failure = nullptr;
};

}  // namespace

Value interreduce(Arguments &arguments, Call &call) {
  const ideal generators = arguments.entries();
  const Options options(arguments.list(), Marks | Order | Enumeration | Format, call);
  const Terms enumeration = toTerms(options.enumeration.get(), "the enumeration", call);
  const auto reduced =
      make<bb_ideal>(bb_ideal_interreduce, toMarkedIdeal(generators, options.marks.get(), call).get(),
                     enumeration.exponents.data(), enumeration.count, call.options.get());
  if (options.format) return make<char>(bb_ideal_write, reduced.get(), *options.format, call.options.get());
  auto [polynomials, marks] = fromMarkedIdeal(reduced.get(), call);
  return listOf(std::move(polynomials), std::move(marks));
}

Value traceSteps(Arguments &arguments, Call &call) {
  const ideal generators = arguments.entries();
  const Options options(arguments.list(), Marks | Order, call);
  const auto marked = toMarkedIdeal(generators, options.marks.get(), call);
  Recorder recorder{call};
  check(bb_options_set_method, call.options.get(), BB_METHOD_MARKING);
  check(bb_options_set_trace, call.options.get(), Recorder::record, &recorder);
  try {
    make<bb_basis>(bb_compute, marked.get(), call.options.get());
  } catch (const Failure &failure) {
    // The steps up to a stop in T7 are what one wants to see of it.
    if (!recorder.failure && failure.status != BB_NOT_ORDER_IDEAL) throw;
  }
  if (recorder.failure) std::rethrow_exception(recorder.failure);
  return std::move(recorder.steps);
}

}  // namespace markedbb

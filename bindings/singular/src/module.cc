// The entry point by which Singular finds the procedures, and what each call goes through.

#include "basis_list.h"
#include "procedures.h"

namespace markedbb {
namespace {

// A Failure becomes an error of the interpreter.
template <Procedure body, bool needsBasering = true>
BOOLEAN procedure(leftv result, leftv given) {
  try {
    Call call;
    if (needsBasering) call.useRing(currRing);
    Arguments arguments(given);
    Value value = body(arguments, call);
    call.checkPoint();
    value.moveTo(result);
    return FALSE;
  } catch (const Failure &failure) {
    WerrorS(failure.what());
  } catch (const std::exception &) {
    WerrorS("out of memory");
  }
  return TRUE;
}

}  // namespace
}  // namespace markedbb

extern "C" [[gnu::visibility("default")]] int SI_MOD_INIT(markedbbcore)(SModulFunctions *singular) {
  using namespace markedbb;
  registerHandleType();
  const auto add = [&](const char *name, BOOLEAN (*function)(leftv, leftv)) {
    singular->iiAddCproc("markedbbcore.so", name, FALSE, function);
  };
  add("compute", procedure<compute>);
  add("vanishingIdeal", procedure<vanishingIdeal>);
  add("radical", procedure<radical>);
  add("normalForms", procedure<normalForms>);
  add("multiplicationMatrix", procedure<multiplicationMatrix>);
  add("minimalPolynomial", procedure<minimalPolynomial>);
  add("groebnerBasis", procedure<groebnerBasis>);
  add("termOrdering", procedure<termOrdering>);
  add("solve", procedure<solve>);
  add("countSolutions", procedure<countSolutions>);
  add("parametrize", procedure<parametrize>);
  add("listOrderIdeals", procedure<listOrderIdeals>);
  add("countOrderIdeals", procedure<countOrderIdeals>);
  add("bestOrderIdeal", procedure<bestOrderIdeal>);
  add("borderAndCorners", procedure<borderAndCorners>);
  add("termIndex", procedure<termIndex>);
  add("checkPrebasis", procedure<checkPrebasis>);
  add("divide", procedure<divide>);
  add("interreduce", procedure<interreduce>);
  add("traceSteps", procedure<traceSteps>);
  add("readIdeal", procedure<readIdeal, false>);
  add("readPoints", procedure<readPoints, false>);
  return MAX_TOK;
}

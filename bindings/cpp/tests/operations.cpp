// Bases and all that comes of them, against tests/cases/ and values worked out on paper.
#include <set>

#include "polys.hpp"

// No member is left uncompiled because no test calls it.
template class bb::Basis<P>;
template class bb::Orders<P>;
template class bb::Prebasis<P>;
template struct bb::Points<P>;
template struct bb::System<P>;

static const bb::Ring xy({"x", "y"});

template <class Body> static bb::Error failure(Body body) {
    try {
        body();
    } catch (const bb::Error &error) {
        return error;
    }
    return bb::Error(BB_OK, "no failure");
}

static void marked_case(const Json &expected) {
    const auto system = bb::read_system(expected["input"].text);
    const Json &marking = expected["marking"];
    bb::Options options;
    options.order = expected["order"].text == "deglex" ? bb::Order::DegLex : bb::Order::DegRevLex;

    bb::Orders<P> orders(system, bb::Scope::DegreeCompatible, options);
    std::set<std::string> listed;
    for (const List &O : orders.list(SIZE_MAX, options)) listed.insert(text(O));
    CHECK(listed.size() == expected["admissible"].number() && orders.count() == listed.size());
    if (expected["greedy"].text != "null") CHECK(listed.count(expected["greedy"].joined()) == 1);

    options.method = bb::Method::Marking;
    if (marking["status"].text != "ok") {
        const auto stop = failure([&] { system.basis(options); });
        const auto witness = bb::witness(stop, system.generators()[0]);
        CHECK(stop.status() == BB_NOT_ORDER_IDEAL && witness.kind == BB_WITNESS_MISSING_DIVISOR);
        CHECK(text(witness.set) == marking["order_ideal"].joined());
        CHECK(witness.universe_size == marking["universe_size"].number());
        return;
    }
    const auto basis = system.basis(options);
    CHECK(text(basis.binding_marks()) == expected["binding_marks"].joined());
    CHECK(basis.universe_size() == marking["universe_size"].number());
    CHECK(same(basis.polynomials(), marking["basis"].joined()));
    CHECK(same(orders.basis_for(basis.order_ideal(), options).polynomials(),
               marking["basis"].joined()));
}

static void pasted_case(const Json &pasted) {
    const std::string &input = pasted["input"].text, &command = pasted["command"].text;
    if (pasted.has("status")) {
        const auto refusal = failure([&] { bb::read_system(input).basis(); });
        CHECK(holds(refusal.what(), pasted["message_names"].text));
    } else if (command == "compute") {
        const auto read = bb::read_system(input), plain = bb::read_system(pasted["same_as"].text);
        CHECK(read.generators()[0].ring() == plain.generators()[0].ring());
        CHECK(text(read.basis().polynomials()) == text(plain.basis().polynomials()));
    } else {
        bb::Options options;
        if (holds(command, "--columns")) options.columns = command.substr(command.rfind(' ') + 1);
        const auto points = bb::read_points(input, options).coordinates();
        CHECK(points.size() == 3 && text(points[0]) == "1,4" && text(points[2]) == "5,7");
    }
}

static void readers() {
    const std::string bare = "x^2 = 2\ny = x";
    const auto notes = bb::read_system(bare).notes();
    CHECK(notes.size() == 1 && holds(notes[0], "x, y") && !holds(notes[0], "\n"));
    CHECK(bb::read_system(five_points).notes().empty());
    CHECK(text(bb::read_system(five_points).marks()) == "x*y,y^3,x*y^2");
    CHECK(text(bb::read_system(bare).marks()) == "0,0");

    const auto conditions = bb::read_system("x\n0\nx^2 - x, x != 0");
    CHECK(text(conditions.basis().polynomials()) == "x - 1");
    CHECK(bb::read_system(conditions.write(bb::Format::Text)).count_solutions().value == 1);
    CHECK_THROWS(bb::InvalidInput, conditions.generators());
    CHECK_THROWS(bb::InvalidInput, conditions.interreduce());

    const P like(bb::Ring({"y", "x"}, 7), "0");
    bb::Options options;
    options.variables = "y, x";
    CHECK_THROWS(bb::InvalidInput, bb::read_system_like(like, bare, options));
    options.characteristic = "7";
    CHECK(text(bb::read_system_like(like, bare, options).generators()) == "x^2 + 5,y + 6*x");

    const auto points = bb::read_points_like(like, "run,y,x\na,1,0\nb,8,7\nc,2,3\n");
    CHECK(points.size() == 2 && points.repeats() == 1 && holds(points.notes().at(0), "run"));
    CHECK_THROWS(bb::InvalidInput, bb::read_points_like(like, "x,y\n1,2\n"));
    const auto fault = failure([] { bb::read_system("x,y\n0\nx + z"); });
    CHECK(fault.line() == 3 && fault.column() == 5);
}

static void quotient_ring() {
    const auto system = bb::read_system(five_points);
    const auto basis = system.basis();
    // x + 2y takes the values 0, 1, 3 and -2 on the points.
    CHECK(text(basis.minimal_polynomial({xy, "x+2y"})) == "0,6,-5,-2,1");
    CHECK(text(system.minimal_polynomial({xy, "x+2y"}).value) == "0,6,-5,-2,1");
    const List large = list(xy, "x^100*y, y^3-y");
    CHECK(same(basis.normal_forms(large), "(y^2+y)/2, 0"));
    CHECK(same(system.normal_forms(large).value, "(y^2+y)/2, 0"));
    CHECK(basis.normal_forms({}).empty() && system.normal_forms({}).value.empty());
    CHECK(!basis.contains(large[0]) && basis.contains(large[1]));
    const auto divided = basis.divide({xy, "x^4"});
    CHECK(text(divided.quotients) == "0,0,0,0,x" && divided.remainder.text() == "x^2");

    const auto entries = bb::compute(list(xy, "x^2, y-3")).sparse_multiplication_matrix({xy, "x*y"});
    CHECK(entries.size() == 1 && entries[0].row == 0 && entries[0].column == 1);
    CHECK(entries[0].value.text() == "3");

    const bb::System<P> conics(list(xy, "x^2+y^2-4, x*y-1"));
    const std::string lex = "y^4-4*y^2+1, x+y^3-4*y";
    CHECK(same(conics.groebner_basis(bb::Order::Lex).value, lex));
    CHECK(same(conics.basis().groebner_basis(bb::Order::Lex), lex));
    CHECK(same(conics.groebner_basis().value, "x*y-1, x^2+y^2-4, y^3+x-4*y"));

    const bb::System<P> fat(list(xy, "(x-1)^2, (y+2)^3"));
    CHECK(same(fat.radical().polynomials(), "y+2, x-1"));
    CHECK(same(fat.basis().radical().polynomials(), "y+2, x-1"));
}

static void certainty() {
    const auto system = bb::read_system("x,y\n0\nx^2+y^2-4, x*y-1");
    bb::Options options;
    options.method = bb::Method::Search;
    CHECK(system.basis(options).proved());
    options.cheap_proofs = false;
    CHECK(system.basis(options).certainty() == bb::Certainty::Probable);
    CHECK(system.groebner_basis(bb::Order::Lex, options).certainty == bb::Certainty::Probable);
    options.certify = true;
    CHECK(system.basis(options).method_certainty() == bb::Certainty::Proved);
    CHECK(system.groebner_basis(bb::Order::Lex, options).proved());
    CHECK(system.minimal_polynomial({xy, "x"}, options).proved());
    CHECK(system.normal_forms(list(xy, "x^5"), options).proved());
    CHECK(bb::Orders<P>(system, bb::Scope::All, options).proved());
}

static void term_orderings() {
    const auto no = bb::read_system(five_points).basis().term_ordering();
    CHECK(!no.exists && no.weights.empty() && no.inequalities.size() == 2);
    std::set<std::string> claims;
    for (const auto &claim : no.inequalities)
        claims.insert(claim.corner.text() + ">" + claim.term.text());
    CHECK(claims == std::set<std::string>{"x*y>x^2", "x*y>y^2"});
    CHECK(no.inequalities[0].multiplier == no.inequalities[1].multiplier);

    const bb::System<P> system(list(xy, "y-x^3, x^4-1"));
    const auto yes = system.basis_for(list(xy, "1,x,x^2,x^3")).term_ordering();
    CHECK(yes.exists && yes.inequalities.empty() && yes.weights.at(1) > 3 * yes.weights.at(0));
}

static void points_and_models() {
    const bb::Points<P> line({list(xy, "0,0"), list(xy, "1,1"), list(xy, "2,4"), list(xy, "1,1")});
    CHECK(line.size() == 3 && line.repeats() == 1 && line.notes().empty());
    CHECK(line.basis_for(list(xy, "1,x,x^2")).normal_form({xy, "y"}).text() == "x^2");
    CHECK(bb::Orders<P>(line.basis()).count() == 1);
    CHECK(bb::Orders<P>(line.basis(), {}, bb::Scope::All).count() == 3);
    CHECK(bb::Orders<P>(line.basis(), list(xy, "y^2"), bb::Scope::All).count() == 2);

    bb::Orders<P> all(line.basis(), {}, bb::Scope::All);
    const auto best = all.best({{{xy, "x^2"}, 5}, {{xy, "y^2"}, 7}, {{xy, "y"}, -3}});
    CHECK(text(best.order_ideal) == "1,x,x^2" && best.weight == 5 && best.optimal);
    CHECK(all.list(2).size() == 2 && all.list().size() == 1 && all.list().empty());
    // The unit ideal has one order ideal, which is empty.
    CHECK(bb::Orders<P>(bb::System<P>(list(xy, "1"))).list().size() == 1);
    CHECK_THROWS(bb::InvalidInput, bb::Points<P>(std::vector<List>{}));

    const auto five = bb::read_points("x,y\n-1,1\n1,1\n0,0\n1,0\n0,-1\n");
    const auto dependent = failure([&] { five.basis_for(list(xy, "1,x,x^2,x^3,y")); });
    CHECK(dependent.certainty() == bb::Certainty::Proved);
    CHECK(bb::witness(dependent, P(xy, "0")).relation.text() == "x^3 - x");
    const auto size = bb::witness(failure([&] { five.basis_for(list(xy, "1,x")); }), P(xy, "0"));
    CHECK(size.kind == BB_WITNESS_SIZE && size.found == 2 && size.needed == 5);
    const auto gap = bb::witness(failure([&] { bb::Border(list(xy, "1,x^2")); }), P(xy, "0"));
    CHECK(gap.term.text() == "x^2" && gap.divisor.text() == "x" && gap.relation.text() == "0");

    bb::Options options;
    options.steps = 1;
    CHECK_THROWS(bb::Undecided, bb::Orders<P>(five.basis()).count(options));
}

static void prebases() {
    // The example of BorderDivAlg in ApCoCoA's manual.
    const List O = list(xy, "1,x,y"), G = list(xy, "x^2+x+1, x*y+y, y^2+x+1");
    const P f(xy, "x^3*y^2 - x*y^2 + x^2 + 2");
    const auto divided = bb::BorderDivAlg(f, O, G);
    CHECK(same(divided.quotients, "x*y^2-y^2+1, -y, 2") && same({divided.remainder}, "-3*x-1"));
    CHECK(same({bb::Prebasis<P>(O, G).divide(f).remainder}, "-2*x-1"));

    const bb::Prebasis<P> bad(O, list(xy, "x^2-y, x*y, y^2-1")), good(O, list(xy, "x^2-y, x*y, y^2"));
    const auto verdict = bad.check();
    // x * (y^2 - 1) - y * (x*y)
    CHECK(!verdict.is_basis && text({verdict.first, verdict.second, verdict.remainder}) == "y^2,x*y,-x");
    CHECK_THROWS(bb::NoBasis, bad.to_basis());
    CHECK(good.check().is_basis && good.to_basis().proved() && good.to_basis().dimension() == 3);
    CHECK(text(bb::corners(list(xy, "1,x,y,x*y"))) == "y^2,x^2");
    CHECK(text(bb::compute(list(xy, "y^2,x^2,x*y^2,x^2*y")).order_ideal()) == "1,y,x,x*y");
}

static void trace() {
    const auto system = bb::read_system(five_points);
    std::vector<bb::TraceStep<P>> steps;
    bb::MarkingCallbacks<P> callbacks;
    callbacks.trace = [&](const bb::TraceStep<P> &step) { steps.push_back(step); };
    system.basis({}, callbacks);
    CHECK(steps.size() > 4 && steps[0].step == 1 && steps.back().step == 9 && steps.back().next == 0);
    for (std::size_t i = 1; i < steps.size(); i++) CHECK(steps[i].step == steps[i - 1].next);
    CHECK(steps[2].step == 3 && !steps[2].W.empty() && steps.back().W.empty());
    const bb::TraceStep<P> &last = steps.back();
    CHECK(last.universe.size() == 13 && text(last.order_ideal) == "1,y,x,y^2,x^2");
    CHECK(last.V.size() == 5 && last.V[0].second.text() == "x*y" && holds(last.text, "(T9)"));
    CHECK(same({last.V[0].first}, "x^2+x*y-y^2/2-x-y/2"));

    struct Stop {};
    int calls = 0;
    callbacks.trace = [&](const bb::TraceStep<P> &) { calls++, throw Stop(); };
    CHECK_THROWS(Stop, system.basis({}, callbacks));
    CHECK(calls == 1);
}

static void pivots() {
    // The second row becomes y^2 - xy + 1.
    const bb::System<P> rows(list(xy, "x^2+x*y, x^2+y^2+1"), list(xy, "x^2,x^2"));
    CHECK(text(rows.interreduce().marks()) == "x^2,x*y");
    CHECK(text(rows.interreduce(list(xy, "y^2,x*y,x^2,1")).marks()) == "x^2,y^2");
    CHECK(rows.basis().moved_marks() == std::vector<std::size_t>{1});
    bb::MarkingCallbacks<P> callbacks;
    callbacks.pivot = [](const P &, const List &candidates) {
        CHECK(text(candidates) == "x*y,y^2");
        return 1;
    };
    CHECK(same(rows.interreduce({}, {}, callbacks).generators(), "x^2+x*y, y^2-x*y+1"));
    struct Stop {};
    callbacks.pivot = [](const P &, const List &) -> std::size_t { throw Stop(); };
    CHECK_THROWS(Stop, rows.interreduce({}, {}, callbacks));
}

static void formats() {
    const auto system = bb::read_system(five_points);
    CHECK(text(bb::read_system(system.write(bb::Format::Text)).marks()) == "x*y,y^3,x*y^2");
    std::istringstream whole(system.basis().write(bb::Format::Json));
    CHECK(read_json(whole)["order_ideal"].joined() == "1,y,x,y^2,x^2");
    std::istringstream summary(system.basis().write_summary(bb::Format::Json));
    CHECK(!read_json(summary).has("basis"));
    CHECK(holds(bb::write_order_ideal(list(xy, "1,x"), bb::Format::Svg), "<svg"));
    CHECK(holds(P(xy, "x/2").write(bb::Format::Latex), "frac{1}{2}"));
}

static void cancellation() {
    const auto system = bb::read_system(five_points);
    const bb::CancelToken token;
    bb::Options options;
    options.cancel = &token;
    token.request();
    CHECK(token.requested());
    CHECK_THROWS(bb::Cancelled, system.solve(options));
    token.reset();
    CHECK(system.solve(options).size() == 5);
}

static bb_status fail_with(bb_status status, bb_error **) { return status; }

/// No input is known to cause a panic, so the statuses come from a stand-in.
static void statuses() {
    CHECK_THROWS(bb::Panic, bb::detail::run(fail_with, BB_PANIC));
    bb_status status = 1;
    for (; std::string(bb_status_name(status)) != "unknown"; status++) {
        try {
            bb::detail::run(fail_with, status);
        } catch (const bb::Error &error) {
            CHECK(error.status() == status && typeid(error) != typeid(bb::Error));
        }
    }
    CHECK(status > BB_NO_SEPARATING_FORM);
    CHECK(failure([&] { bb::detail::run(fail_with, status); }).status() == status);
}

int main() {
    each_case("published", 6, marked_case);
    each_case("generated", 96, marked_case);
    each_case("pasted", 30, pasted_case);
    for (auto test : {readers, quotient_ring, certainty, term_orderings, points_and_models, prebases,
                      trace, pivots, formats, cancellation, statuses})
        test();
}

// Watching and steering the paper's algorithm. docs/marking.md names its steps.
#ifndef BORDERBASIS_TRACE_HPP
#define BORDERBASIS_TRACE_HPP

#include "host.hpp"

namespace borderbasis {

/// The state after one step.
template <class P> struct TraceStep {
    /// 1 for T1, and so on. After the last step, `next` is 0.
    std::uint32_t step, next;
    /// U, and from T7 on O.
    std::vector<P> universe, order_ideal;
    /// Polynomials paired with their marks.
    std::vector<std::pair<P, P>> V, W;
    /// What the step has changed, in words.
    std::string text;
};

/// Either may be empty. What one throws cancels the call, and is thrown on to the caller.
template <class P> struct MarkingCallbacks {
    std::function<void(const TraceStep<P> &)> trace{};
    /// Picks the index of the new mark of a row that has lost its own. The default is 0.
    std::function<std::size_t(const P &row, const std::vector<P> &candidates)> pivot{};
};

namespace detail {

/// A call that runs those callbacks.
template <class P> class MarkingCall : public Call {
public:
    MarkingCall(const Host<P> &host, const Options &options, const MarkingCallbacks<P> &callbacks)
        : Call(options), host_(host), callbacks_(callbacks) {
        if (callbacks.trace) set_callback(bb_options_set_trace, &trace, this);
        if (callbacks.pivot) set_callback(bb_options_set_pivot, &pivot, this);
    }

private:
    static void trace(const bb_trace *state, void *userdata) {
        MarkingCall &call = *static_cast<MarkingCall *>(userdata);
        call.guard([&] { call.callbacks_.trace(call.convert(state)); });
    }

    static std::size_t pivot(const bb_poly *row, const bb_terms *candidates, void *userdata) {
        MarkingCall &call = *static_cast<MarkingCall *>(userdata);
        std::size_t index = bb_terms_length(candidates); // out of range, which ends the call
        call.guard([&] {
            index = call.callbacks_.pivot(call.host_.make_poly(row),
                                          call.host_.make_terms(candidates));
        });
        return index;
    }

    TraceStep<P> convert(const bb_trace *state) const {
        const auto marked = [&](bb_trace_list list) {
            return tabulate(bb_trace_length(state, list), [&](std::size_t i) {
                return std::make_pair(host_.make_poly(bb_trace_polynomial(state, list, i)),
                                      host_.make_term(bb_trace_mark(state, list, i)));
            });
        };
        return {bb_trace_step(state),
                bb_trace_next_step(state),
                host_.make_terms(bb_trace_universe(state)),
                host_.make_terms(bb_trace_order_ideal(state)),
                marked(BB_TRACE_V),
                marked(BB_TRACE_W),
                detail::make(bb_string_free, bb_trace_text, state).get()};
    }

    const Host<P> &host_;
    const MarkingCallbacks<P> &callbacks_;
};

} // namespace detail

} // namespace borderbasis

#endif

// The library's own polynomials, to and from text with commas.
#pragma once

#include <borderbasis.hpp>

#include <sstream>

#include "cases.hpp"

namespace bb = borderbasis;
using P = bb::Poly;
using List = std::vector<P>;

inline List list(const bb::Ring &ring, const std::string &text) {
    std::istringstream stream(text);
    List all;
    for (std::string part; std::getline(stream, part, ',');) all.emplace_back(ring, part);
    return all;
}

inline std::string text(const List &polys) {
    std::string all;
    for (const P &f : polys) all += (all.empty() ? "" : ",") + f.text();
    return all;
}

/// Whether these are the polynomials in the text, however it orders their terms.
inline bool same(const List &polys, const std::string &expected) {
    return polys.empty() ? expected.empty() : text(polys) == text(list(polys[0].ring(), expected));
}

inline bool holds(const std::string &whole, const std::string &part) {
    return whole.find(part) != std::string::npos;
}

const std::string five_points =
    "x,y\n0\nx^2 + [x*y] - 1/2*y^2 - x - 1/2*y, [y^3] - y, [x*y^2] - x*y";

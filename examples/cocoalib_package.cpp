// Border bases in CoCoALib, under the names of ApCoCoA's package BB. With CoCoALib built in $COCOALIB_DIR:
//
//     flags="-isystem $COCOALIB_DIR/include $(pkg-config --cflags --libs borderbasis)"
//     c++ cocoalib_package.cpp $flags $COCOALIB_DIR/lib/libcocoa.a -lgmp
#include <borderbasis_cocoalib.hpp>

#include <iostream>

namespace BB = borderbasis;
using namespace CoCoA;
using std::cout;

static void program() {
    const SparsePolyRing P = NewPolyRing(RingQQ(), symbols("x,y"));
    const RingElem x = indet(P, 0), y = indet(P, 1);

    // The ideal of the five points (-1, 1), (1, 1), (0, 0), (1, 0) and (0, -1).
    const std::vector<RingElem> F = RingElems(P, "x^2+x*y-y^2/2-x-y/2, y^3-y, x*y^2-x*y");
    const ideal I(F);
    cout << "BBasis: " << BB::BBasis(I) << "\n";

    // No term ordering makes x*y the leading term of the first generator, but a mark can.
    cout << "BBasisForMP:\n";
    for (const auto &g : BB::BBasisForMP<RingElem>({{F[0], x * y}, {F[1], y * y * y}, {F[2], x * y * y}}))
        cout << "  " << g.second << ": " << g.first << "\n";

    const std::vector<RingElem> O = RingElems(P, "1, x, y, x^2, y^2");
    cout << "Border: " << BB::Border(O) << "\n";
    cout << "IndexO: " << BB::IndexO(power(x * y, 2), O) << "\n";

    const auto division = BB::BorderDivAlg(power(x, 4), O, BB::BBasisForOI(F, O));
    cout << "BorderDivAlg: " << division.quotients << ", " << division.remainder << "\n";

    for (const auto &solution : BB::cocoalib::system(I).solve())
        cout << "solution: " << solution.exact << "\n";
}

int main() {
    GlobalManager manager;
    try {
        program();
        return 0;
    } catch (const BB::Error &error) {
        std::cerr << error.what() << "\n";
    } catch (const ErrorInfo &error) {
        ANNOUNCE(std::cerr, error);
    }
    return 1;
}

// The order of evaluation of one amplitude. Written by amplgen; amplgen/internal/tables.hpp explains each table.
//
// The legs, all incoming: u(1) u~(2) e-(3) e+(4)
// The comment on a block starts with the number of its first entry, and uses these signs:
//   g*(1,2)               the off-shell current of a gluon that the legs 1 and 2 form
//   -g-(1)-u-(2,3)-u-(4)  a ring of the propagators g, u and u, with the legs that enter between them
// A current sums all trees of its kind with one colour structure, so a ring stands for several diagrams.
#include <amplgen/internal/tables.hpp>

namespace amplgen_generated {

using namespace amplgen::abi1;

namespace {

constexpr Leg legs[] = {
    // 0: u(1)
    {2, 0, 3, 1, 1},
    // 1: u~(2)
    {3, 0, 3, 1, 1},
    // 2: e-(3)
    {2, 0, 1, 1, 1},
    // 3: e+(4)
    {3, 0, 1, 1, 1},
};

constexpr Wavefunction wavefunctions[] = {
    // 0: e+(4)
    {3, 1, 0},
    // 1: e-(3)
    {2, 1, 1},
    // 2: u~(2)
    {1, 1, 2},
    // 3: u(1)
    {0, 1, 3},
    // 4: e+(4)
    {3, 2, 6},
    // 5: e-(3)
    {2, 2, 7},
    // 6: u~(2)
    {1, 2, 8},
    // 7: u(1)
    {0, 2, 9},
};

constexpr std::uint16_t maps[] = {
    0, 0, 0, 0, 0,
};

constexpr Junction junctions[] = {
    // 0: u~(2) u(1)
    {1, 1, 0, {2, 3, 0, 0}, {2, 1, 0, 0}},
    // 1: e+(4) e-(3) a*(1,2)
    {0, 1, 0, {0, 1, 4, 0}, {8, 4, 3, 0}},
    // 2: e+(4) e-(3) z*(1,2)
    {0, 1, 0, {0, 1, 5, 0}, {8, 4, 3, 0}},
    // 3: e+(4) e-(3) a*(1,2)
    {2, 1, 0, {6, 7, 4, 0}, {8, 4, 3, 0}},
    // 4: e+(4) e-(3) z*(1,2)
    {2, 1, 0, {6, 7, 5, 0}, {8, 4, 3, 0}},
    // 5: u~(2) u(1)
    {3, 1, 0, {8, 9, 0, 0}, {2, 1, 0, 0}},
    // 6: e+(4) e-(3) a*(1,2)
    {0, 1, 0, {0, 1, 10, 0}, {8, 4, 3, 0}},
    // 7: e+(4) e-(3) z*(1,2)
    {0, 1, 0, {0, 1, 11, 0}, {8, 4, 3, 0}},
    // 8: e+(4) e-(3) a*(1,2)
    {2, 1, 0, {6, 7, 10, 0}, {8, 4, 3, 0}},
    // 9: e+(4) e-(3) z*(1,2)
    {2, 1, 0, {6, 7, 11, 0}, {8, 4, 3, 0}},
    // 10: e+(4) e-(3)
    {1, 1, 0, {0, 1, 0, 0}, {8, 4, 0, 0}},
    // 11: a*(3,4)
    {0, 1, 0, {12, 0, 0, 0}, {12, 0, 0, 0}},
    // 12: u(1)
    {1, 1, 0, {3, 0, 0, 0}, {1, 0, 0, 0}},
    // 13: u~(2)
    {2, 1, 0, {2, 0, 0, 0}, {2, 0, 0, 0}},
    // 14: u~(2) u(1) a*(3,4)
    {0, 1, 0, {2, 3, 12, 0}, {2, 1, 12, 0}},
    // 15: z*(3,4)
    {0, 1, 0, {13, 0, 0, 0}, {12, 0, 0, 0}},
    // 16: u~(2) u(1) z*(3,4)
    {4, 1, 0, {2, 3, 13, 0}, {2, 1, 12, 0}},
    // 17: e+(4) e-(3)
    {3, 1, 0, {6, 7, 0, 0}, {8, 4, 0, 0}},
    // 18: a*(3,4)
    {0, 1, 0, {14, 0, 0, 0}, {12, 0, 0, 0}},
    // 19: u~(2) u(1) a*(3,4)
    {0, 1, 0, {2, 3, 14, 0}, {2, 1, 12, 0}},
    // 20: z*(3,4)
    {0, 1, 0, {15, 0, 0, 0}, {12, 0, 0, 0}},
    // 21: u~(2) u(1) z*(3,4)
    {4, 1, 0, {2, 3, 15, 0}, {2, 1, 12, 0}},
    // 22: a*(3,4)
    {3, 1, 0, {12, 0, 0, 0}, {12, 0, 0, 0}},
    // 23: u(1)
    {4, 1, 0, {9, 0, 0, 0}, {1, 0, 0, 0}},
    // 24: u~(2)
    {5, 1, 0, {8, 0, 0, 0}, {2, 0, 0, 0}},
    // 25: u~(2) u(1) a*(3,4)
    {2, 1, 0, {8, 9, 12, 0}, {2, 1, 12, 0}},
    // 26: z*(3,4)
    {3, 1, 0, {13, 0, 0, 0}, {12, 0, 0, 0}},
    // 27: u~(2) u(1) z*(3,4)
    {5, 1, 0, {8, 9, 13, 0}, {2, 1, 12, 0}},
    // 28: a*(3,4)
    {3, 1, 0, {14, 0, 0, 0}, {12, 0, 0, 0}},
    // 29: u~(2) u(1) a*(3,4)
    {2, 1, 0, {8, 9, 14, 0}, {2, 1, 12, 0}},
    // 30: z*(3,4)
    {3, 1, 0, {15, 0, 0, 0}, {12, 0, 0, 0}},
    // 31: u~(2) u(1) z*(3,4)
    {5, 1, 0, {8, 9, 15, 0}, {2, 1, 12, 0}},
};

constexpr Production productions[] = {
    // 0: a*(1,2) from u~(2) u(1)
    {0, 92},
    // 1: z*(1,2) from u~(2) u(1)
    {0, 100},
    // 2: a*(1,2) from u~(2) u(1)
    {5, 92},
    // 3: z*(1,2) from u~(2) u(1)
    {5, 96},
    // 4: a*(3,4) from e+(4) e-(3)
    {10, 93},
    // 5: z*(3,4) from e+(4) e-(3)
    {10, 104},
    // 6: a*(3,4) from e+(4) e-(3)
    {17, 93},
    // 7: z*(3,4) from e+(4) e-(3)
    {17, 103},
};

constexpr Current currents[] = {
    // 0: a*(1,2)
    {4, 1, 3, 0, 1},
    // 1: z*(1,2)
    {5, 1, 3, 2, 2},
    // 2: a*(1,2)
    {10, 1, 3, 0, 3},
    // 3: z*(1,2)
    {11, 1, 3, 2, 4},
    // 4: a*(3,4)
    {12, 1, 12, 0, 5},
    // 5: z*(3,4)
    {13, 1, 12, 2, 6},
    // 6: a*(3,4)
    {14, 1, 12, 0, 7},
    // 7: z*(3,4)
    {15, 1, 12, 2, 8},
};

constexpr Index rows[] = {
    0, 1,
};

constexpr RowEntry row_entries[] = {
    {0, 3}, {4294967295, 1}, {16, 3}, {4294967295, 0},
};

constexpr BornTerm born_terms[] = {
    // 0: the tree diagrams that join e+(4) e-(3) a*(1,2)
    {1, 93, 0, 0},
    // 1: the tree diagrams that join e+(4) e-(3) z*(1,2)
    {2, 104, 0, 0},
    // 2: the tree diagrams that join e+(4) e-(3) a*(1,2)
    {3, 93, 1, 0},
    // 3: the tree diagrams that join e+(4) e-(3) z*(1,2)
    {4, 103, 1, 0},
    // 4: the tree diagrams that join e+(4) e-(3) a*(1,2)
    {6, 93, 2, 0},
    // 5: the tree diagrams that join e+(4) e-(3) z*(1,2)
    {7, 104, 2, 0},
    // 6: the tree diagrams that join e+(4) e-(3) a*(1,2)
    {8, 93, 3, 0},
    // 7: the tree diagrams that join e+(4) e-(3) z*(1,2)
    {9, 103, 3, 0},
};

constexpr BornProduct born_products[] = {
    {0, 0}, {1, 1}, {2, 2}, {3, 3},
};

constexpr Index colour_matrices[] = {
    13, 14,
};

constexpr ColourSum colour_sums[] = {
    {0, 0}, {1, 0}, {2, 0}, {3, 0},
};

constexpr Counterterm counterterms[] = {
    // 0: the rational terms between u~(2) u(1) a*(3,4)
    {14, 129, 0, 0},
    // 1: the rational terms between u~(2) u(1) z*(3,4)
    {16, 130, 0, 0},
    // 2: the rational terms between u~(2) u(1) a*(3,4)
    {19, 129, 1, 0},
    // 3: the rational terms between u~(2) u(1) z*(3,4)
    {21, 130, 1, 0},
    // 4: the rational terms between u~(2) u(1) a*(3,4)
    {25, 129, 2, 0},
    // 5: the rational terms between u~(2) u(1) z*(3,4)
    {27, 133, 2, 0},
    // 6: the rational terms between u~(2) u(1) a*(3,4)
    {29, 129, 3, 0},
    // 7: the rational terms between u~(2) u(1) z*(3,4)
    {31, 133, 3, 0},
};

constexpr Step steps[] = {
    // 0: -u~-(3,4)-u~-(1)-g-(2)
    {11, 0, 111, 4, 1, 2, 0, 1, 2, 3, 0}, {15, 0, 122, 4, 1, 2, 0, 1, 0, 3, 0}, {18, 1, 111, 4, 1, 2, 0, 1, 0, 3, 0},
    {20, 1, 122, 4, 1, 2, 0, 1, 0, 3, 0}, {12, none, 0, 0, 1, 1, 1, 1, 4, 0, 0}, {13, none, 0, 0, 1, 0, 1, 2, 2, 1, 0},
    {22, 2, 111, 4, 1, 2, 0, 1, 2, 3, 0}, {26, 2, 126, 4, 1, 2, 0, 1, 0, 3, 0}, {28, 3, 111, 4, 1, 2, 0, 1, 0, 3, 0},
    {30, 3, 126, 4, 1, 2, 0, 1, 0, 3, 0}, {23, none, 0, 0, 1, 1, 1, 1, 4, 0, 0}, {24, none, 0, 0, 1, 0, 1, 2, 0, 1, 0},
};

constexpr Trace traces[] = {
    // 0: rings with the denominators of -u~-(3,4)-u~-(1)-g-(2)
    {0, 12, 2, 2, 0, 0},
};

constexpr Loop loops[] = {
    // 0: the denominators of -u~-(3,4)-u~-(1)-g-(2)
    {3, 2, {0, 1, 3, 0, 0, 0}, {0, 0, 0, 0, 0, 0}},
};

}  // namespace

extern const Plan amplitude_0{
    /*alpha_s_power=*/0,
    /*halved=*/false,
    /*current_size=*/16,
    /*born_currents=*/4,
    /*sectors=*/4,
    /*basis_size=*/1,
    legs,
    wavefunctions,
    maps,
    junctions,
    productions,
    currents,
    rows,
    row_entries,
    born_terms,
    born_products,
    colour_matrices,
    colour_sums,
    counterterms,
    steps,
    traces,
    loops,
};

}  // namespace amplgen_generated

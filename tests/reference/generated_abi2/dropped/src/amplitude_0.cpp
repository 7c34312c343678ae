// The order of evaluation of one amplitude. Written by amplgen; amplgen/internal/tables.hpp explains each table.
#include <amplgen/internal/tables.hpp>

namespace amplgen_generated {

using namespace amplgen::abi1;

namespace {

constexpr Leg legs[] = {
    {2, 0, 3, 1, 1}, {3, 0, 3, 1, 1}, {2, 0, 3, 1, 1}, {3, 0, 3, 1, 1},
};

constexpr Wavefunction wavefunctions[] = {
    {3, 1, 0}, {2, 1, 1}, {1, 1, 2}, {0, 1, 3}, {3, 2, 5}, {2, 2, 6},
};

constexpr std::uint16_t maps[] = {
    0, 0, 0, 0, 0,
};

constexpr Junction junctions[] = {
    {1, 1, 0, {2, 3, 0, 0}, {2, 1, 0, 0}}, {0, 1, 0, {0, 1, 4, 0}, {8, 4, 3, 0}},
    {2, 1, 0, {5, 6, 4, 0}, {8, 4, 3, 0}}, {0, 1, 0, {4, 0, 0, 0}, {3, 0, 0, 0}},
    {1, 1, 0, {0, 1, 0, 0}, {8, 4, 0, 0}}, {0, 1, 0, {7, 0, 0, 0}, {12, 0, 0, 0}},
    {3, 1, 0, {4, 7, 0, 0}, {3, 12, 0, 0}}, {1, 1, 0, {2, 0, 0, 0}, {2, 0, 0, 0}},
    {2, 1, 0, {0, 0, 0, 0}, {8, 0, 0, 0}}, {3, 1, 0, {1, 0, 0, 0}, {4, 0, 0, 0}},
    {4, 1, 0, {3, 0, 0, 0}, {1, 0, 0, 0}}, {4, 1, 0, {5, 6, 0, 0}, {8, 4, 0, 0}},
    {0, 1, 0, {8, 0, 0, 0}, {12, 0, 0, 0}}, {3, 1, 0, {4, 8, 0, 0}, {3, 12, 0, 0}},
    {5, 1, 0, {5, 0, 0, 0}, {8, 0, 0, 0}}, {6, 1, 0, {6, 0, 0, 0}, {4, 0, 0, 0}},
};

constexpr Production productions[] = {
    {0, 10}, {4, 10}, {11, 10},
};

constexpr Current currents[] = {
    {4, 1, 3, 0, 1}, {7, 1, 12, 0, 2}, {8, 1, 12, 0, 3},
};

constexpr Index rows[] = {
    0, 1,
};

constexpr RowEntry row_entries[] = {
    {0, 2}, {4294967295, 1}, {4144, 10}, {12304, 11}, {4294967295, 0},
};

constexpr BornTerm born_terms[] = {
    {1, 10, 0, 0}, {2, 10, 1, 0},
};

constexpr BornProduct born_products[] = {
    {0, 0}, {1, 1},
};

constexpr Index colour_matrices[] = {
    1, 7, 8, 9, 9, 8, 7,
};

constexpr ColourSum colour_sums[] = {
    {0, 0}, {1, 0},
};

constexpr Counterterm counterterms[] = {
    {6, 26, 0, 0}, {13, 26, 1, 0},
};

constexpr Step steps[] = {
    {3, 0, 17, 4, 1, 1, 0, 1, 4, 0, 0}, {5, none, 0, 0, 1, 0, 1, 2, 4, 3, 0}, {3, 1, 17, 4, 1, 1, 0, 1, 4, 0, 0},
    {12, none, 0, 0, 1, 0, 1, 2, 0, 3, 0}, {7, 0, 23, 4, 1, 3, 0, 0, 4, 1, 0}, {8, none, 0, 0, 1, 2, 0, 1, 2, 3, 0},
    {9, none, 0, 0, 1, 1, 1, 1, 4, 11, 0}, {7, 1, 23, 4, 1, 3, 0, 0, 4, 1, 0}, {14, none, 0, 0, 1, 2, 0, 1, 2, 3, 0},
    {15, none, 0, 0, 1, 1, 1, 1, 0, 11, 0}, {10, none, 0, 0, 1, 0, 1, 2, 2, 0, 0},
};

constexpr Trace traces[] = {
    {0, 4, 2, 4, 0, 0}, {1, 11, 2, 2, 0, 0},
};

constexpr Loop loops[] = {
    {2, 2, {0, 3, 0, 0, 0, 0}, {0, 0, 0, 0, 0, 0}}, {4, 2, {0, 1, 3, 11, 0, 0}, {0, 0, 0, 0, 0, 0}},
};

}  // namespace

extern const Plan amplitude_0{
    /*alpha_s_power=*/2,
    /*halved=*/true,
    /*current_size=*/9,
    /*born_currents=*/1,
    /*sectors=*/2,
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

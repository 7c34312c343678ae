// The order of evaluation of one amplitude. Written by amplgen; amplgen/internal/tables.hpp explains each table.
#include <amplgen/internal/tables.hpp>

namespace amplgen_generated {

using namespace amplgen::abi1;

namespace {

constexpr Leg legs[] = {
    {1, 0, 8, 2, 1}, {1, 0, 8, 2, 1}, {0, 2, 1, 1, 1},
};

constexpr Wavefunction wavefunctions[] = {
    {0, 0, 0}, {1, 0, 1}, {2, 0, 2},
};

constexpr std::uint16_t maps[] = {
    0, 0, 0, 0, 0,
};

constexpr Junction junctions[] = {
    {0, 1, 0, {0, 0, 0, 0}, {1, 0, 0, 0}}, {0, 1, 0, {1, 0, 0, 0}, {2, 0, 0, 0}},
    {1, 1, 0, {2, 0, 0, 0}, {4, 0, 0, 0}}, {0, 1, 0, {2, 0, 1, 0}, {4, 1, 2, 0}},
    {2, 1, 0, {0, 0, 0, 0}, {1, 0, 0, 0}}, {2, 1, 0, {1, 0, 0, 0}, {2, 0, 0, 0}},
    {3, 1, 0, {2, 0, 0, 0}, {4, 0, 0, 0}},
};

constexpr Index rows[] = {
    0, 1,
};

constexpr RowEntry row_entries[] = {
    {0, 3},
};

constexpr BornProduct born_products[] = {
    {0, 0},
};

constexpr Index colour_matrices[] = {
    1,
};

constexpr ColourSum colour_sums[] = {
    {0, 0},
};

constexpr Counterterm counterterms[] = {
    {3, 100, 0, 0},
};

constexpr Step steps[] = {
    {0, 0, 93, 4, 1, 2, 0, 1, 4, 0, 1}, {1, none, 0, 0, 1, 1, 1, 2, 4, 1, 1}, {2, none, 0, 0, 1, 0, 2, 3, 4, 3, 1},
    {4, 0, 93, 4, 1, 2, 0, 1, 4, 0, 1}, {5, none, 0, 0, 1, 1, 1, 2, 4, 1, 1}, {6, none, 0, 0, 1, 0, 2, 3, 0, 3, 1},
};

constexpr Trace traces[] = {
    {0, 6, 3, 4, 0, 0},
};

constexpr Loop loops[] = {
    {3, 3, {0, 1, 3, 0, 0, 0}, {1, 1, 1, 0, 0, 0}},
};

}  // namespace

extern const Plan amplitude_0{
    /*alpha_s_power=*/2,
    /*halved=*/true,
    /*current_size=*/3,
    /*born_currents=*/0,
    /*sectors=*/1,
    /*basis_size=*/1,
    legs,
    wavefunctions,
    maps,
    junctions,
    {},
    {},
    rows,
    row_entries,
    {},
    born_products,
    colour_matrices,
    colour_sums,
    counterterms,
    steps,
    traces,
    loops,
};

}  // namespace amplgen_generated

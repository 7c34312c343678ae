// The order of evaluation of one amplitude. Written by amplgen; its docs/generated-code.md explains each table.
//
// The legs, all incoming: d(1) d~(2) t(3) t~(4)
// The comment on a block starts with the number of its first row, and uses these signs:
//   g*(1,2)               the off-shell current of a gluon that the legs 1 and 2 form
//   -g-(1)-u-(2,3)-u-(4)  a ring of the propagators g, u and u, with the legs that enter between them
// A current sums all trees of its kind with one colour structure, so a ring stands for several diagrams.
#include <amplgen/internal/descriptor.hpp>

namespace amplgen_generated {

using namespace amplgen::descriptor;

constexpr Section amplitude_0_sections[] = {
  table("plan", "order coupling_orders halved drops_diagrams current_size born_currents sectors basis_size light_flavours loop_factor running scheme_shift born_constant",
    "1 ['QCD' 4] 1 0 11 1 1 1 5 138 139 0 1;"
  ),
  table("legs", "kind mass colours states summed casimir gamma k_constant",
    // 0: d(1)
    "2 0 3 1 1 132 6 135;"
    // 1: d~(2)
    "3 0 3 1 1 132 6 135;"
    // 2: t(3)
    "2 1 3 2 2 132 6 135;"
    // 3: t~(4)
    "3 1 3 2 2 132 6 135;"
  ),
  table("wavefunctions", "leg chirality current",
    // 0: t~(4)
    "3 0 0;"
    // 1: t(3)
    "2 0 2;"
    // 2: d~(2)
    "1 1 4;"
    // 3: d(1)
    "0 1 5;"
  ),
  table("maps", "entry",
    "0; 0; 0; 0; 0; 0; 0; 0; 0; 1; 0; 0; 1; 0; 0; 0; 1; 1; 0; 0; 0; 0; 0; 0; 1; 0; 0; 0; 2; 0; 0; 0; 3; 0; 0; 0; 0;"
    "1; 2; 3; 0; 0; 0; 0; 0; 1; 0; 0; 0; 2; 0; 0; 0; 3; 0; 0; 0; 0; 0; 0; 1; 0; 0; 0; 0; 2; 1; 3; 0; 0; 0; 0; 0; 0;"
    "1; 0; 0; 0; 2; 0; 0; 0; 3; 0;"
  ),
  table("junctions", "kernel helicities helicity_map inputs",
    // 0: d~(2) d(1)
    "1 1 0 [4 2  5 1];"
    // 1: t~(4) t(3) g*(1,2)
    "0 4 4 [0 8  2 4  6 3];"
    // 2: t~(4) t(3)
    "2 4 4 [0 8  2 4];"
    // 3: g*(3,4)
    "0 4 20 [7 12];"
    // 4: g*(1,2)
    "0 1 0 [6 3];"
    // 5: g*(1,2) g*(3,4)
    "3 4 40 [6 3  7 12];"
    // 6: t~(4)
    "1 2 56 [0 8];"
    // 7: t(3)
    "2 2 56 [2 4];"
    // 8: d~(2)
    "3 1 0 [4 2];"
    // 9: d(1)
    "4 1 0 [5 1];"
    // 10: d~(2) d(1) g*(3,4)
    "4 4 68 [4 2  5 1  7 12];"
    // 11: t~(4)
    "5 2 56 [0 8];"
    // 12: t(3)
    "6 2 56 [2 4];"
    // 13: g*(3,4)
    "7 4 20 [7 12];"
    // 14: g*(1,2)
    "7 1 0 [6 3];"
    // 15: g*(3,4)
    "8 4 20 [7 12];"
    // 16: g*(1,2)
    "8 1 0 [6 3];"
    // 17: g*(1,2) g*(3,4)
    "5 4 40 [6 3  7 12];"
    // 18: g*(3,4)
    "9 4 20 [7 12];"
    // 19: g*(1,2)
    "9 1 0 [6 3];"
    // 20: g*(3,4)
    "10 4 20 [7 12];"
    // 21: d(1)
    "11 1 0 [5 1];"
    // 22: d~(2)
    "12 1 0 [4 2];"
    // 23: g*(3,4)
    "13 4 20 [7 12];"
    // 24: g*(1,2)
    "13 1 0 [6 3];"
    // 25: g*(1,2) g*(3,4)
    "6 4 40 [6 3  7 12];"
    // 26: g*(1,2)
    "14 1 0 [6 3];"
  ),
  table("productions", "junction coupling",
    // 0: g*(1,2) from d~(2) d(1)
    "0 86;"
    // 1: g*(3,4) from t~(4) t(3)
    "2 86;"
  ),
  table("currents", "current blocks legs mass end",
    // 0: g*(1,2)
    "6 1 3 0 1;"
    // 1: g*(3,4)
    "7 4 12 0 2;"
  ),
  table("rows", "entry",
    "0; 1;"
  ),
  table("row_entries", "basis rational",
    "0 1;"
  ),
  table("basis_terms", "basis trace rational",
    "0 4144 4; 0 12304 18;"
  ),
  table("born_terms", "junction coupling sector row",
    // 0: the tree diagrams that join t~(4) t(3) g*(1,2)
    "1 86 0 0;"
  ),
  table("born_products", "left right",
    "0 0;"
  ),
  table("colour_matrices", "entry",
    "2; 12; 16; 17; 17; 16; 12;"
  ),
  table("colour_sums", "sector row",
    "0 0;"
  ),
  table("counterterms", "junction coupling colour_sum constant",
    // 0: the rational terms between t~(4) t(3) g*(1,2)
    "1 118 0 0;"
    // 1: the rational terms between g*(1,2) g*(3,4)
    "5 121 0 0;"
    // 2: the rational terms between d~(2) d(1) g*(3,4)
    "10 118 0 0;"
    // 3: the rational terms between g*(1,2) g*(3,4)
    "17 124 0 0; 25 129 0 0;"
  ),
  table("steps", "junction colour_sum coupling permutation remaining_helicities level rank_in rank_out clears offset mass",
    // 0: -gh-(3,4)-gh-(1,2)
    "13 0 93 36 1 1 0 1 1 3 0; 14 - 0 0 1 0 1 2 1 0 0;"
    // 2: -b-(3,4)-b-(1,2); -c-(3,4)-c-(1,2); -d-(3,4)-d-(1,2); -s-(3,4)-s-(1,2); -u-(3,4)-u-(1,2)
    "15 0 96 36 1 1 0 1 2 3 0; 16 - 0 0 1 0 1 2 2 0 0; 18 0 96 36 1 1 0 1 2 3 0; 19 - 0 0 1 0 1 2 0 0 0;"
    // 6: -g-(3,4)-g-(1,2)
    "3 0 99 36 1 1 0 1 4 3 0; 4 - 0 0 1 0 1 2 4 0 0;"
    // 8: -t-(4)-g-(1,2)-g-(3)
    "6 0 102 64 2 2 0 0 4 7 0; 4 - 0 0 2 1 0 1 4 0 0; 7 - 0 0 1 0 1 2 4 3 1;"
    // 11: -d-(2)-g-(3,4)-g-(1)
    "8 0 102 36 4 2 0 0 4 1 0; 3 - 0 0 1 1 0 1 4 3 0; 9 - 0 0 1 0 1 2 2 0 0;"
    // 14: -d~-(3,4)-d~-(1)-g-(2)
    "20 0 104 36 1 2 0 1 2 3 0; 21 - 0 0 1 1 1 1 4 0 0; 22 - 0 0 1 0 1 2 0 1 0;"
    // 17: -d-(2)-g-(4)-t~-(3)-g-(1)
    "8 0 109 64 4 3 0 0 4 1 0; 11 - 0 0 2 2 0 1 4 3 1; 12 - 0 0 1 1 1 1 4 11 0; 9 - 0 0 1 0 1 2 2 0 0;"
    // 21: -d-(2)-g-(3)-t-(4)-g-(1)
    "8 0 112 36 4 3 0 0 4 1 0; 7 - 0 0 2 2 0 1 4 3 1; 6 - 0 0 1 1 1 1 4 7 0; 9 - 0 0 1 0 1 2 2 0 0;"
    // 25: -t-(3,4)-t-(1,2)
    "23 0 115 36 1 1 0 1 4 3 1; 24 - 0 0 1 0 1 2 4 0 1;"
    // 27: -t~-(3)-g-(4)-t~-(1,2)
    "12 0 104 36 2 2 0 0 4 3 0; 11 - 0 0 1 1 0 1 4 7 1; 26 - 0 0 1 0 1 2 4 0 1;"
  ),
  table("traces", "loop end rank dimension reflected sector",
    // 0: rings with the denominators of -g-(3,4)-g-(1,2)
    "0 2 2 1 0 0; 0 6 2 2 0 0; 0 8 2 4 0 0;"
    // 3: rings with the denominators of -t-(4)-g-(1,2)-g-(3)
    "1 11 2 4 0 0;"
    // 4: rings with the denominators of -d-(2)-g-(3,4)-g-(1)
    "2 17 2 2 0 0;"
    // 5: rings with the denominators of -d-(2)-g-(4)-t~-(3)-g-(1)
    "3 21 2 2 0 0;"
    // 6: rings with the denominators of -d-(2)-g-(3)-t-(4)-g-(1)
    "4 25 2 2 0 0;"
    // 7: rings with the denominators of -t-(3,4)-t-(1,2)
    "5 27 2 4 0 0;"
    // 8: rings with the denominators of -t~-(3)-g-(4)-t~-(1,2)
    "6 30 2 4 0 0;"
  ),
  table("loops", "rank denominators",
    // 0: the denominators of -g-(3,4)-g-(1,2)
    "2 [0 0  3 0];"
    // 1: the denominators of -t-(4)-g-(1,2)-g-(3)
    "2 [0 0  3 0  7 1];"
    // 2: the denominators of -d-(2)-g-(3,4)-g-(1)
    "2 [0 0  1 0  3 0];"
    // 3: the denominators of -d-(2)-g-(4)-t~-(3)-g-(1)
    "2 [0 0  1 0  3 0  11 1];"
    // 4: the denominators of -d-(2)-g-(3)-t-(4)-g-(1)
    "2 [0 0  1 0  3 0  7 1];"
    // 5: the denominators of -t-(3,4)-t-(1,2)
    "2 [0 1  3 1];"
    // 6: the denominators of -t~-(3)-g-(4)-t~-(1,2)
    "2 [0 1  3 1  7 0];"
  ),
};
extern constinit const Descriptor amplitude_0(1, amplitude_0_sections);

}  // namespace amplgen_generated

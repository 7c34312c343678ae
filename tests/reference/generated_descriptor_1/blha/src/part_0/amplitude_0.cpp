// The order of evaluation of one amplitude. Written by amplgen; its docs/generated-code.md explains each table.
//
// The legs, all incoming: u(1) u~(2) e-(3) e+(4)
// The comment on a block starts with the number of its first row, and uses these signs:
//   g*(1,2)               the off-shell current of a gluon that the legs 1 and 2 form
//   -g-(1)-u-(2,3)-u-(4)  a ring of the propagators g, u and u, with the legs that enter between them
// A current sums all trees of its kind with one colour structure, so a ring stands for several diagrams.
#include <amplgen/internal/descriptor.hpp>

namespace amplgen_generated_0 {

using namespace amplgen::descriptor;

constexpr Section amplitude_0_sections[] = {
  table("plan", "order coupling_orders halved drops_diagrams current_size born_currents sectors basis_size light_flavours loop_factor running scheme_shift born_constant",
    "1 ['QCD' 0] 0 0 16 4 4 1 5 141 0 0 1;"
  ),
  table("legs", "kind mass colours states summed casimir gamma k_constant",
    // 0: u(1)
    "2 0 3 1 1 135 6 138;"
    // 1: u~(2)
    "3 0 3 1 1 135 6 138;"
    // 2: e-(3)
    "2 0 1 1 1 - - -;"
    // 3: e+(4)
    "3 0 1 1 1 - - -;"
  ),
  table("wavefunctions", "leg chirality current",
    // 0: e+(4)
    "3 1 0;"
    // 1: e-(3)
    "2 1 1;"
    // 2: u~(2)
    "1 1 2;"
    // 3: u(1)
    "0 1 3;"
    // 4: e+(4)
    "3 2 6;"
    // 5: e-(3)
    "2 2 7;"
    // 6: u~(2)
    "1 2 8;"
    // 7: u(1)
    "0 2 9;"
  ),
  table("maps", "entry",
    "0; 0; 0; 0; 0;"
  ),
  table("junctions", "kernel helicities helicity_map inputs",
    // 0: u~(2) u(1)
    "1 1 0 [2 2  3 1];"
    // 1: e+(4) e-(3) a*(1,2)
    "0 1 0 [0 8  1 4  4 3];"
    // 2: e+(4) e-(3) z*(1,2)
    "0 1 0 [0 8  1 4  5 3];"
    // 3: e+(4) e-(3) a*(1,2)
    "2 1 0 [6 8  7 4  4 3];"
    // 4: e+(4) e-(3) z*(1,2)
    "2 1 0 [6 8  7 4  5 3];"
    // 5: u~(2) u(1)
    "3 1 0 [8 2  9 1];"
    // 6: e+(4) e-(3) a*(1,2)
    "0 1 0 [0 8  1 4  10 3];"
    // 7: e+(4) e-(3) z*(1,2)
    "0 1 0 [0 8  1 4  11 3];"
    // 8: e+(4) e-(3) a*(1,2)
    "2 1 0 [6 8  7 4  10 3];"
    // 9: e+(4) e-(3) z*(1,2)
    "2 1 0 [6 8  7 4  11 3];"
    // 10: e+(4) e-(3)
    "1 1 0 [0 8  1 4];"
    // 11: a*(3,4)
    "0 1 0 [12 12];"
    // 12: u(1)
    "1 1 0 [3 1];"
    // 13: u~(2)
    "2 1 0 [2 2];"
    // 14: u~(2) u(1) a*(3,4)
    "0 1 0 [2 2  3 1  12 12];"
    // 15: z*(3,4)
    "0 1 0 [13 12];"
    // 16: u~(2) u(1) z*(3,4)
    "4 1 0 [2 2  3 1  13 12];"
    // 17: e+(4) e-(3)
    "3 1 0 [6 8  7 4];"
    // 18: a*(3,4)
    "0 1 0 [14 12];"
    // 19: u~(2) u(1) a*(3,4)
    "0 1 0 [2 2  3 1  14 12];"
    // 20: z*(3,4)
    "0 1 0 [15 12];"
    // 21: u~(2) u(1) z*(3,4)
    "4 1 0 [2 2  3 1  15 12];"
    // 22: a*(3,4)
    "3 1 0 [12 12];"
    // 23: u(1)
    "4 1 0 [9 1];"
    // 24: u~(2)
    "5 1 0 [8 2];"
    // 25: u~(2) u(1) a*(3,4)
    "2 1 0 [8 2  9 1  12 12];"
    // 26: z*(3,4)
    "3 1 0 [13 12];"
    // 27: u~(2) u(1) z*(3,4)
    "5 1 0 [8 2  9 1  13 12];"
    // 28: a*(3,4)
    "3 1 0 [14 12];"
    // 29: u~(2) u(1) a*(3,4)
    "2 1 0 [8 2  9 1  14 12];"
    // 30: z*(3,4)
    "3 1 0 [15 12];"
    // 31: u~(2) u(1) z*(3,4)
    "5 1 0 [8 2  9 1  15 12];"
  ),
  table("productions", "junction coupling",
    // 0: a*(1,2) from u~(2) u(1)
    "0 92;"
    // 1: z*(1,2) from u~(2) u(1)
    "0 100;"
    // 2: a*(1,2) from u~(2) u(1)
    "5 92;"
    // 3: z*(1,2) from u~(2) u(1)
    "5 96;"
    // 4: a*(3,4) from e+(4) e-(3)
    "10 93;"
    // 5: z*(3,4) from e+(4) e-(3)
    "10 104;"
    // 6: a*(3,4) from e+(4) e-(3)
    "17 93;"
    // 7: z*(3,4) from e+(4) e-(3)
    "17 103;"
  ),
  table("currents", "current blocks legs mass end",
    // 0: a*(1,2)
    "4 1 3 0 1;"
    // 1: z*(1,2)
    "5 1 3 2 2;"
    // 2: a*(1,2)
    "10 1 3 0 3;"
    // 3: z*(1,2)
    "11 1 3 2 4;"
    // 4: a*(3,4)
    "12 1 12 0 5;"
    // 5: z*(3,4)
    "13 1 12 2 6;"
    // 6: a*(3,4)
    "14 1 12 0 7;"
    // 7: z*(3,4)
    "15 1 12 2 8;"
  ),
  table("rows", "entry",
    "0; 1;"
  ),
  table("row_entries", "basis rational",
    "0 1;"
  ),
  table("basis_terms", "basis trace rational",
    "0 16 1;"
  ),
  table("born_terms", "junction coupling sector row",
    // 0: the tree diagrams that join e+(4) e-(3) a*(1,2)
    "1 93 0 0;"
    // 1: the tree diagrams that join e+(4) e-(3) z*(1,2)
    "2 104 0 0;"
    // 2: the tree diagrams that join e+(4) e-(3) a*(1,2)
    "3 93 1 0;"
    // 3: the tree diagrams that join e+(4) e-(3) z*(1,2)
    "4 103 1 0;"
    // 4: the tree diagrams that join e+(4) e-(3) a*(1,2)
    "6 93 2 0;"
    // 5: the tree diagrams that join e+(4) e-(3) z*(1,2)
    "7 104 2 0;"
    // 6: the tree diagrams that join e+(4) e-(3) a*(1,2)
    "8 93 3 0;"
    // 7: the tree diagrams that join e+(4) e-(3) z*(1,2)
    "9 103 3 0;"
  ),
  table("born_products", "left right",
    "0 0; 1 1; 2 2; 3 3;"
  ),
  table("colour_matrices", "entry",
    "13; 14;"
  ),
  table("colour_sums", "sector row",
    "0 0; 1 0; 2 0; 3 0;"
  ),
  table("counterterms", "junction coupling colour_sum constant",
    // 0: the rational terms between u~(2) u(1) a*(3,4)
    "14 129 0 0;"
    // 1: the rational terms between u~(2) u(1) z*(3,4)
    "16 130 0 0;"
    // 2: the rational terms between u~(2) u(1) a*(3,4)
    "19 129 1 0;"
    // 3: the rational terms between u~(2) u(1) z*(3,4)
    "21 130 1 0;"
    // 4: the rational terms between u~(2) u(1) a*(3,4)
    "25 129 2 0;"
    // 5: the rational terms between u~(2) u(1) z*(3,4)
    "27 133 2 0;"
    // 6: the rational terms between u~(2) u(1) a*(3,4)
    "29 129 3 0;"
    // 7: the rational terms between u~(2) u(1) z*(3,4)
    "31 133 3 0;"
  ),
  table("steps", "junction colour_sum coupling permutation remaining_helicities level rank_in rank_out clears offset mass",
    // 0: -u~-(3,4)-u~-(1)-g-(2)
    "11 0 111 4 1 2 0 1 2 3 0; 15 0 122 4 1 2 0 1 0 3 0; 18 1 111 4 1 2 0 1 0 3 0; 20 1 122 4 1 2 0 1 0 3 0;"
    "12 - 0 0 1 1 1 1 4 0 0; 13 - 0 0 1 0 1 2 2 1 0; 22 2 111 4 1 2 0 1 2 3 0; 26 2 126 4 1 2 0 1 0 3 0;"
    "28 3 111 4 1 2 0 1 0 3 0; 30 3 126 4 1 2 0 1 0 3 0; 23 - 0 0 1 1 1 1 4 0 0; 24 - 0 0 1 0 1 2 0 1 0;"
  ),
  table("traces", "loop end rank dimension reflected sector",
    // 0: rings with the denominators of -u~-(3,4)-u~-(1)-g-(2)
    "0 12 2 2 0 0;"
  ),
  table("loops", "rank denominators",
    // 0: the denominators of -u~-(3,4)-u~-(1)-g-(2)
    "2 [0 0  1 0  3 0];"
  ),
};
extern constinit const Descriptor amplitude_0(1, amplitude_0_sections);

}  // namespace amplgen_generated_0

/* The C interface of libreference.so. Written by amplgen 0.1.0. */
#pragma once

#include <amplgen/amplgen.h>

#ifdef __cplusplus
extern "C" {
#endif

const amplgen_library* reference_library(void);

/* An evaluator for one channel, counted from 0, or NULL. Release it with amplgen_destroy. */
static inline amplgen_evaluator* reference_create(size_t channel) { return amplgen_create(reference_library(), channel); }

#ifdef __cplusplus
}
#endif

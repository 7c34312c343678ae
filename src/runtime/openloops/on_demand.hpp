// Gets a channel's library from the store, and has the executable generate it if the store lacks it.
#pragma once

#include "runtime/store/store.hpp"

namespace amplgen::openloops {

/// Throws AbsentProcess if the channel has no diagram at its order, and std::runtime_error for any other failure.
StoredLibrary library_on_demand(const StoreRequest& request);

}  // namespace amplgen::openloops

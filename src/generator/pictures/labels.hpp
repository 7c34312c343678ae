// Finds a free place for each label of a picture.
#pragma once

#include "generator/pictures/picture.hpp"

namespace amplgen::pictures {

/// Sets the centres of the labels: that of a leg beyond its tip, and that of a propagator beside it, nearer to it than
/// to any other stroke. Returns false if one of them has no room.
bool place_labels(Picture& picture);

}  // namespace amplgen::pictures

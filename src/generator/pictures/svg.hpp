// Writes pictures as SVG. Each style of line is defined once, and every stroke refers to it.
#pragma once

#include <string>
#include <vector>

#include "generator/pictures/picture.hpp"

namespace amplgen::pictures {

/// A <defs> element with the shapes that these pictures need.
std::string svg_shapes(const std::vector<Picture>& pictures);

/// An <svg> element for an HTML page that holds the shapes elsewhere.
std::string svg_element(const Picture& picture);

/// A file that stands alone. `comment` must not hold "--".
std::string svg_file(const Picture& picture, const std::string& title, const std::string& comment);

}  // namespace amplgen::pictures

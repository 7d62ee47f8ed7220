#pragma once

#include <string>

namespace servodesk {

struct Identity {
    std::string model;  ///< "TGA"
    std::string firmware;
    std::string link;  ///< "RS-232, 57600 b/s"
    bool simulated = false;
    std::string serial;  ///< empty if the link cannot tell

    bool operator==(const Identity&) const = default;
};

}  // namespace servodesk

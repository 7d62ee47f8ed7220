#pragma once

#include <memory>
#include <optional>
#include <string>

#include "protocols/transports/byte_stream.h"

namespace servodesk {

/// The device's end of a pseudo-terminal in raw mode. Hosts may come and go at the other end; that is
/// no loss, and costs no processor time.
class PseudoTerminal : public ByteStream {
public:
    /// The rate that the host has set on its end. Nothing while it has set none, or an unusual one.
    virtual std::optional<int> hostBaud() const = 0;
};

/// open() makes `linkPath` a symbolic link to the host's end, and close() removes it. A dangling link
/// is replaced; anything else at that path is refused.
std::unique_ptr<PseudoTerminal> makePseudoTerminal(const std::string& linkPath);

}  // namespace servodesk

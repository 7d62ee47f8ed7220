#pragma once

#include <string>

#include <tl/expected.hpp>

namespace servodesk {

/// What a caller may want to tell apart. The message says the rest.
enum class Cause {
    Invalid,    ///< bad input: a value, a name, a file's content
    Refused,    ///< not allowed now, by a rule of ours
    Rejected,   ///< the device answered with an error
    Timeout,    ///< the device did not answer
    Damaged,    ///< the answer was cut or corrupt
    PortLost,   ///< the port cannot be opened, or went away
    File,       ///< a file cannot be read or written
    Cancelled,  ///< by the user, or by Stop
};

struct Error {
    Cause cause = Cause::Invalid;
    std::string message;  ///< translated, and names the cause

    bool isLinkFailure() const {
        return cause == Cause::Timeout || cause == Cause::Damaged || cause == Cause::PortLost;
    }
};

template <class T = void>
using Result = tl::expected<T, Error>;

inline tl::unexpected<Error> fail(Cause cause, std::string message) {
    return tl::unexpected<Error>(Error{cause, std::move(message)});
}

inline tl::unexpected<Error> fail(Error error) {
    return tl::unexpected<Error>(std::move(error));
}

}  // namespace servodesk

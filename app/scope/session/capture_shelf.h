#pragma once

#include "app/scope/session/scope_session.h"

namespace servodesk {

/// The earlier captures, newest first, within bounds.
class CaptureShelf {
public:
    /// Of each origin, so that a quick trigger does not push out tests and faults.
    static constexpr std::size_t kMostOfAKind = 12;
    static constexpr std::size_t kMostSamples = 16'000'000;

    /// The samples of one that `isOnDisk` take no memory. The newest stays, however large it is.
    void add(std::shared_ptr<const Capture> capture, ScopeSession::Origin origin, bool isOnDisk = false);
    const std::vector<ScopeSession::Kept>& kept() const { return kept_; }

private:
    void remove(std::size_t index);

    std::vector<ScopeSession::Kept> kept_;
    std::vector<bool> isOnDisk_;
};

}  // namespace servodesk

#pragma once

#include <map>

#include "protocols/transports/byte_stream.h"

namespace servodesk::tga {

/// Notices when a reply that came twice may have shifted all later ones by a request.
///
/// Such a shift begins with a reply that repeats the one before it. Equal values are common, though, so
/// from then on only those replies need proof that could be wrong in a way that matters.
class RepeatWatch {
public:
    /// Notes the data of a reply, and says whether it must be proven to answer `request`. Polling may
    /// take an unchanged value on trust: at worst it is one reading old.
    bool needsProof(const Bytes& request, const Bytes& data, bool isPolling);
    void noteAccepted(const Bytes& request, const Bytes& data) { acceptedByRequest_[request] = data; }
    /// A marker has been answered, with `data`.
    void noteInStep(const Bytes& data);

private:
    bool mayBeShifted_ = false;
    Bytes lastRequest_;
    Bytes lastData_;
    std::map<Bytes, Bytes> acceptedByRequest_;
};

}  // namespace servodesk::tga

#pragma once

#include <string>

#include "tests/support/real_io.h"

namespace servodesk::test {

/// Two adapters joined by a cable, in a network namespace of their own, so that no frame leaves the test.
/// The calling thread, and the threads and programs that it starts, are in there while this lives.
///
///     const VethPair veth;
///     if (!veth.problem().empty()) { GTEST_SKIP() << veth.problem(); }
class VethPair {
public:
    static constexpr const char* kMasterEnd = "ecat0";
    static constexpr const char* kSlaveEnd = "ecat1";

    VethPair();
    ~VethPair();
    VethPair(const VethPair&) = delete;
    VethPair& operator=(const VethPair&) = delete;

    /// Why there is none, as without root rights. Empty if it is there.
    const std::string& problem() const { return problem_; }
    /// Takes one end down, which is a pulled cable to the other, or up again.
    bool setUp(const std::string& end, bool isUp) const;
    /// `servoctl sim ethercat` on the slaves' end, once it has said `ready`. If it never does, the test
    /// fails.
    std::unique_ptr<ChildProgram> serveDrives(int count) const;

private:
    int formerNamespace_;
    bool hasLeft_ = false;
    std::string problem_;
};

}  // namespace servodesk::test

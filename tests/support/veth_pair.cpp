#include "tests/support/veth_pair.h"

#include <cstring>
#include <filesystem>
#include <fstream>

#include <fcntl.h>
#include <sched.h>
#include <unistd.h>

#include "tests/support/paths.h"

namespace servodesk::test {
namespace {

ProgramOutcome runIp(const std::vector<std::string>& arguments) {
    return runProgram(std::filesystem::exists("/bin/ip") ? "/bin/ip" : "/sbin/ip", arguments);
}

/// The kernel drops frames for a moment after the link has come.
bool awaitCarrier(const std::string& end) {
    return spinUntil(
        [&end] { return runIp({"link", "show", end}).out.find("state UP") != std::string::npos; });
}

}  // namespace

VethPair::VethPair() : formerNamespace_(open("/proc/thread-self/ns/net", O_RDONLY | O_CLOEXEC)) {
    if (formerNamespace_ < 0 || unshare(CLONE_NEWNET) != 0) {
        problem_ =
            std::string("This test needs root rights for a network namespace: ") + std::strerror(errno);
        return;
    }
    hasLeft_ = true;
    // IPv6 would put frames of its own on the pair.
    std::ofstream("/proc/sys/net/ipv6/conf/default/disable_ipv6") << "1";
    const ProgramOutcome made = runIp({"link", "add", kMasterEnd, "type", "veth", "peer", "name", kSlaveEnd});
    if (made.status != 0 || runIp({"link", "set", "lo", "up"}).status != 0 ||
        runIp({"link", "set", kMasterEnd, "up"}).status != 0 || !setUp(kSlaveEnd, true)) {
        problem_ = "This test needs iproute2 and a kernel with veth. " + made.err;
    }
}

VethPair::~VethPair() {
    if (hasLeft_) {
        setns(formerNamespace_, CLONE_NEWNET);
    }
    close(formerNamespace_);
}

bool VethPair::setUp(const std::string& end, bool isUp) const {
    return hasLeft_ && runIp({"link", "set", end, isUp ? "up" : "down"}).status == 0 &&
           (!isUp || (awaitCarrier(kMasterEnd) && awaitCarrier(kSlaveEnd)));
}

std::unique_ptr<ChildProgram> VethPair::serveDrives(int count) const {
    if (!hasLeft_) {
        ADD_FAILURE() << problem_;
        return nullptr;
    }
    auto drives = std::make_unique<ChildProgram>(
        programPath("servoctl"), std::vector<std::string>{"sim", "ethercat", "--interface", kSlaveEnd,
                                                          "--drives", std::to_string(count)});
    EXPECT_TRUE(drives->waitForLine("ready")) << drives->terminate().err;
    return drives;
}

}  // namespace servodesk::test

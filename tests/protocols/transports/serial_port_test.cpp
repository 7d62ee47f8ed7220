#include <atomic>
#include <filesystem>
#include <fstream>
#include <numeric>

#include <gmock/gmock.h>
#include <unistd.h>

#include "protocols/base/event_loop_scheduler.h"
#include "protocols/transports/adapters.h"
#include "protocols/transports/pseudo_terminal.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

/// A host's serial port, and a device that echoes what it gets.
class SerialLine : public testing::Test {
protected:
    void SetUp() override {
        device->onBytes = [this](std::span<const std::uint8_t> bytes) { device->write(bytes); };
        device->onLost = [](const Error& error) { ADD_FAILURE() << error.message; };
        host->onBytes = [this](std::span<const std::uint8_t> bytes) {
            received.insert(received.end(), bytes.begin(), bytes.end());
        };
        host->onLost = [this](const Error& error) { losses.push_back(error.message); };
        ASSERT_EQ(messageOf(device->open(57600)), "");
    }

    Bytes echoOf(const Bytes& bytes) {
        received.clear();
        host->write(bytes);
        spinUntil([&] { return received.size() >= bytes.size(); });
        return received;
    }

    TemporaryFolder folder;
    std::string link = folder.path("drive");
    std::unique_ptr<PseudoTerminal> device = makePseudoTerminal(link);
    std::unique_ptr<ByteStream> host = makeSerialPort(link);
    Bytes received;
    std::vector<std::string> losses;
};

TEST_F(SerialLine, CarriesEveryByteValueAtTheChosenRate) {
    EXPECT_EQ(device->hostBaud(), std::nullopt);
    ASSERT_EQ(messageOf(host->open(19200)), "");
    EXPECT_EQ(device->hostBaud(), 19200);
    Bytes all(256);
    std::iota(all.begin(), all.end(), 0);
    EXPECT_EQ(echoOf(all), all);
    ASSERT_TRUE(host->setBaud(57600));
    EXPECT_EQ(device->hostBaud(), 57600);
    EXPECT_FALSE(host->setBaud(0));
    EXPECT_THAT(losses, testing::IsEmpty());
}

TEST_F(SerialLine, HostsComeAndGoAndOldBytesAreDropped) {
    ASSERT_TRUE(host->open(9600));
    host->close();
    host->write(Bytes{1});
    device->write(Bytes{2});
    EXPECT_LT(spinFor(50ms), 10) << "a terminal without a host keeps its thread busy";
    ASSERT_TRUE(host->open(9600));
    EXPECT_EQ(echoOf({3}), Bytes{3});
}

TEST_F(SerialLine, UnpluggingIsOneLossAndPluggingInAgainWorks) {
    ASSERT_TRUE(host->open(9600));
    device->close();
    host->write(Bytes{1});
    EXPECT_THAT(losses, testing::IsEmpty()) << "a handler ran inside a call";
    ASSERT_TRUE(spinUntil([&] { return !losses.empty(); }));
    EXPECT_LT(spinFor(50ms), 10) << "the lost port keeps its thread busy";
    EXPECT_THAT(losses, testing::ElementsAre(HasSubstr("unplugged")));
    EXPECT_THAT(messageOf(host->open(9600)), HasSubstr("There is no port " + link));

    ASSERT_TRUE(device->open(9600));
    ASSERT_TRUE(host->open(9600));
    EXPECT_EQ(echoOf({2}), Bytes{2});
}

TEST_F(SerialLine, ASecondOpenerIsRefusedUnderAnyName) {
    ASSERT_TRUE(host->open(19200));
    const std::filesystem::path target = std::filesystem::canonical(link);
    const std::filesystem::path relative =
        std::filesystem::path(link).lexically_relative(std::filesystem::current_path());
    for (const std::string& name : {link, target.string(), relative.string()}) {
        EXPECT_THAT(messageOf(makeSerialPort(name)->open(9600)), HasSubstr(name + " is in use"));
    }
    const std::string script = "import serial, sys; serial.Serial(sys.argv[1], exclusive=True)";
    EXPECT_THAT(runProgram("/usr/bin/python3", {"-c", script, link}).err, HasSubstr("exclusively lock"));
    EXPECT_EQ(device->hostBaud(), 19200);
    EXPECT_EQ(echoOf({1}), Bytes{1});
    host->close();
    EXPECT_EQ(messageOf(makeSerialPort(relative)->open(9600)), "");
}

TEST_F(SerialLine, MissingRightsComeWithTheCure) {
    std::filesystem::permissions(link, std::filesystem::perms::none);
    // Root may open anything, so for this one call it is "nobody".
    const bool isRoot = geteuid() == 0;
    ASSERT_TRUE(!isRoot || seteuid(65534) == 0);
    const Result<> opened = host->open(9600);
    ASSERT_TRUE(!isRoot || seteuid(0) == 0);
    EXPECT_THAT(messageOf(opened), HasSubstr("dialout"));
}

TEST_F(SerialLine, AFileIsNeitherAPortNorReplacedByOne) {
    const std::string file = folder.path("notes");
    std::ofstream(file) << "kept";
    EXPECT_THAT(messageOf(makeSerialPort(file)->open(9600)), HasSubstr("not a serial port"));
    EXPECT_THAT(messageOf(makePseudoTerminal(file)->open(9600)), HasSubstr("already there"));
    EXPECT_EQ(std::filesystem::file_size(file), 4);
}

TEST_F(SerialLine, OnlyADanglingLinkIsReplaced) {
    EXPECT_THAT(messageOf(makePseudoTerminal(link)->open(9600)), HasSubstr("already there"));
    EXPECT_TRUE(std::filesystem::exists(link));
    device->close();
    EXPECT_FALSE(std::filesystem::is_symlink(link));
    std::filesystem::create_symlink(folder.path("gone"), link);
    EXPECT_EQ(messageOf(device->open(9600)), "");
}

TEST_F(SerialLine, AHandlerOnAPortThreadMayDestroyThePort) {
    std::atomic<bool> answered = false;
    host->onBytes = [&](std::span<const std::uint8_t>) {
        host.reset();
        answered = true;
    };
    PortThread thread;
    thread.scheduler().post([&] {
        EXPECT_TRUE(host->open(9600));
        host->write(Bytes{1});
    });
    ASSERT_TRUE(spinUntil([&] { return answered.load(); }));
    EXPECT_EQ(messageOf(makeSerialPort(link)->open(9600)), "");
}

TEST_F(SerialLine, BothEndsMayBeDestroyedByTheirHandlers) {
    device->onBytes = [&](std::span<const std::uint8_t>) { device.reset(); };
    host->onLost = [&](const Error&) { host.reset(); };
    ASSERT_TRUE(host->open(9600));
    host->write(Bytes{1});
    EXPECT_TRUE(spinUntil([&] { return !host; }));
}

}  // namespace
}  // namespace servodesk::test

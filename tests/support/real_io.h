#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "protocols/base/task.h"

class QProcess;

/// For tests on the real clock. The limits are generous, so that only a hang reaches them.
namespace servodesk::test {

constexpr std::chrono::seconds kPatience{60};

/// Runs this thread's Qt event loop until `done` holds. False if `limit` passes first.
bool spinUntil(const std::function<bool()>& done, std::chrono::milliseconds limit = kPatience);

/// Runs the event loop until the task ends, and gives its result.
template <class T>
T finish(Task<T> task) {
    if (!spinUntil([&task] { return task.isDone(); })) {
        ADD_FAILURE() << "the task never ended";
        std::abort();
    }
    return std::move(task.result());
}

/// Gives something that must not happen the time to happen. Returns how often the thread woke.
int spinFor(std::chrono::milliseconds duration);

/// "tcp://127.0.0.1:PORT/can0" on a port that was free. It stays the same, as Qt serves one per process.
std::string virtualCanPort();

struct ProgramOutcome {
    int status = -1;  ///< stays -1 if it did not start, crashed or outlasted kPatience
    std::string out;
    std::string err;
};

/// Another program, which ends with this object at the latest. Waiting runs the event loop, so
/// the child can talk to something that the test serves.
class ChildProgram {
public:
    /// `program` is a path, such as programPath("servoctl").
    ChildProgram(const std::string& program, const std::vector<std::string>& arguments);
    ~ChildProgram();
    ChildProgram(const ChildProgram&) = delete;
    ChildProgram& operator=(const ChildProgram&) = delete;

    /// False if the program ends without printing that line on standard output.
    bool waitForLine(const std::string& line);
    ProgramOutcome waitForExit();
    /// Asks it to end (SIGTERM), and waits.
    ProgramOutcome terminate();

private:
    void collectOutput();
    bool hasEnded() const;

    std::unique_ptr<QProcess> process_;
    ProgramOutcome outcome_;
};

ProgramOutcome runProgram(const std::string& program, const std::vector<std::string>& arguments);
ProgramOutcome runServoctl(const std::vector<std::string>& arguments);

/// `servoctl sim tga --pty LINK`, once it has said `ready`. If it never does, the test fails.
std::unique_ptr<ChildProgram> startSimulatedTga(const std::string& linkPath,
                                                const std::vector<std::string>& moreArguments = {});

}  // namespace servodesk::test

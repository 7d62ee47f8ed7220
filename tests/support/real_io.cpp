#include "tests/support/real_io.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QProcess>
#include <QTcpServer>
#include <QTimer>

#include <gtest/gtest.h>

#include "tests/support/paths.h"

namespace servodesk::test {

bool spinUntil(const std::function<bool()>& done, std::chrono::milliseconds limit) {
    // Another thread can make `done` true without waking this one.
    QTimer heartbeat;
    heartbeat.start(5);
    const QDeadlineTimer deadline(limit);
    while (!done()) {
        if (deadline.hasExpired()) {
            return false;
        }
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return true;
}

int spinFor(std::chrono::milliseconds duration) {
    QTimer end;
    end.setSingleShot(true);
    end.start(duration);
    int wakeUps = 0;
    for (; end.isActive(); ++wakeUps) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return wakeUps;
}

std::string virtualCanPort() {
    static const int number = [] {
        QTcpServer probe;
        EXPECT_TRUE(probe.listen(QHostAddress::LocalHost));
        return probe.serverPort();
    }();
    return "tcp://127.0.0.1:" + std::to_string(number) + "/can0";
}

ChildProgram::ChildProgram(const std::string& program, const std::vector<std::string>& arguments)
    : process_(std::make_unique<QProcess>()) {
    QStringList words;
    for (const std::string& argument : arguments) {
        words.append(QString::fromStdString(argument));
    }
    process_->setStandardInputFile(QProcess::nullDevice());
    process_->start(QString::fromStdString(program), words);
    if (!process_->waitForStarted(-1)) {
        ADD_FAILURE() << program << " did not start: " << process_->errorString().toStdString();
    }
}

ChildProgram::~ChildProgram() {
    process_->terminate();
    if (!hasEnded() && !process_->waitForFinished(5000)) {
        process_->kill();
        process_->waitForFinished(-1);
    }
}

bool ChildProgram::waitForLine(const std::string& line) {
    const auto printed = [&] {
        collectOutput();
        return ("\n" + outcome_.out).find("\n" + line + "\n") != std::string::npos;
    };
    spinUntil([&] { return printed() || hasEnded(); });
    return printed();
}

ProgramOutcome ChildProgram::waitForExit() {
    if (spinUntil([this] { return hasEnded(); }) && process_->error() == QProcess::UnknownError) {
        outcome_.status = process_->exitCode();
    }
    collectOutput();
    return outcome_;
}

ProgramOutcome ChildProgram::terminate() {
    process_->terminate();
    return waitForExit();
}

void ChildProgram::collectOutput() {
    outcome_.out += process_->readAllStandardOutput().toStdString();
    outcome_.err += process_->readAllStandardError().toStdString();
}

bool ChildProgram::hasEnded() const {
    return process_->state() == QProcess::NotRunning;
}

ProgramOutcome runProgram(const std::string& program, const std::vector<std::string>& arguments) {
    return ChildProgram(program, arguments).waitForExit();
}

ProgramOutcome runServoctl(const std::vector<std::string>& arguments) {
    return runProgram(programPath("servoctl"), arguments);
}

std::unique_ptr<ChildProgram> startSimulatedTga(const std::string& linkPath,
                                                const std::vector<std::string>& moreArguments) {
    std::vector<std::string> arguments{"sim", "tga", "--pty", linkPath};
    arguments.insert(arguments.end(), moreArguments.begin(), moreArguments.end());
    auto simulator = std::make_unique<ChildProgram>(programPath("servoctl"), arguments);
    if (!simulator->waitForLine("ready")) {
        ADD_FAILURE() << "The simulator did not get ready: " << simulator->terminate().err;
    }
    return simulator;
}

}  // namespace servodesk::test

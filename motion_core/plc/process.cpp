#include "motion_core/plc/process.h"

#include <cerrno>
#include <csignal>
#include <thread>
#include <utility>

#include <fcntl.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>

namespace servodesk::core::plc {
namespace {

constexpr int kPipeBytes = 1 << 18;
constexpr std::size_t kLongestLine = 1024;

LogLine logLineOf(std::string text) {
    if (text.size() < 2 || text[0] != kSeverityMark || text[1] < '0' || text[1] > '2') {
        return {.text = std::move(text)};
    }
    return {static_cast<LogLine::Severity>(text[1] - '0'), text.substr(2)};
}

}  // namespace

Process::Process(const std::string& hostPath, const std::string& libraryPath, bool isStepped,
                 const std::array<std::uint32_t, kProgramCount>& periodsUs)
    : file_(memfd_create("servodesk-plc", MFD_CLOEXEC)) {
    void* link = file_ < 0 || ftruncate(file_, kLinkBytes) != 0
                     ? MAP_FAILED
                     : mmap(nullptr, kLinkBytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_POPULATE, file_, 0);
    if (link == MAP_FAILED) {
        error_ = errno;
        return;
    }
    link_ = static_cast<std::byte*>(link);
    mlock(link_, kLinkBytes);
    control().isStepped = isStepped ? 1 : 0;
    control().periodsUs = periodsUs;
    control().asked = Control::kLoading;
    error_ = spawn(hostPath, libraryPath);
}

int Process::spawn(const std::string& hostPath, const std::string& libraryPath) {
    // Neither end waits: a PLC that prints too much loses lines, and no time.
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC | O_NONBLOCK) != 0) {
        return errno;
    }
    output_ = ends[0];
    fcntl(output_, F_SETPIPE_SZ, kPipeBytes);

    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&files, ends[1], STDERR_FILENO);
    posix_spawn_file_actions_adddup2(&files, file_, kLinkDescriptor);
    posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    // It must not inherit the way to a drive.
    posix_spawn_file_actions_addclosefrom_np(&files, kLinkDescriptor + 1);

    // In a group of its own, so that Ctrl+C is a Stop and not its death.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);

    std::array<std::string, 3> words{hostPath, std::to_string(getpid()), libraryPath};
    const std::array<char*, 4> arguments{words[0].data(), words[1].data(), words[2].data(), nullptr};
    const int error = posix_spawn(&id_, hostPath.c_str(), &files, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    close(ends[1]);
    return error;
}

Process::~Process() {
    if (error_ == 0) {
        askToQuit();
        const auto giveUpAt = std::chrono::steady_clock::now() + std::chrono::milliseconds(150);
        while (!exit() && std::chrono::steady_clock::now() < giveUpAt) {
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
        kill();
        while (waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
        }
    }
    if (link_ != nullptr) {
        munmap(link_, kLinkBytes);
    }
    for (const int descriptor : {file_, output_}) {
        if (descriptor >= 0) {
            close(descriptor);
        }
    }
}

std::vector<LogLine> Process::takeLines() {
    std::vector<LogLine> lines;
    std::array<char, 4096> chunk{};
    ssize_t count = 0;
    for (ssize_t taken = 0; taken < kPipeBytes && (count = read(output_, chunk.data(), chunk.size())) > 0;
         taken += count) {
        for (const char letter : std::string_view(chunk.data(), static_cast<std::size_t>(count))) {
            if (letter != '\n' && unfinishedLine_.size() < kLongestLine) {
                unfinishedLine_ += letter;
            } else if (letter == '\n' && !unfinishedLine_.empty()) {
                lines.push_back(logLineOf(std::exchange(unfinishedLine_, {})));
            }
        }
    }
    return lines;
}

bool Process::shareTablesAt(std::byte* data) const {
    return mmap(data, kCam.end(), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_FIXED | MAP_POPULATE, file_, 0) !=
           MAP_FAILED;
}

void Process::unshareTablesAt(std::byte* data) {
    // If this fails the shared pages stay, which serve as well.
    [[maybe_unused]] const void* place =
        mmap(data, kCam.end(), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_FIXED | MAP_ANONYMOUS, -1, 0);
}

std::optional<Process::Exit> Process::exit() const {
    // It stays a zombie, so that its id cannot pass to another process before the destructor.
    siginfo_t info{};
    if (waitid(P_PID, static_cast<id_t>(id_), &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid == 0) {
        return std::nullopt;
    }
    return Exit{info.si_code != CLD_EXITED, info.si_status};
}

void Process::askToQuit() const {
    control().mustQuit = 1;
    ++control().asked;
    wake(control().asked);
}

void Process::kill() const {
    // With whatever it has started.
    ::kill(-id_, SIGKILL);
    ::kill(id_, SIGKILL);
}

}  // namespace servodesk::core::plc

// servodesk-plc: the process that a PLC's library runs in, so that nothing it does can reach the cycle.
#include <csignal>
#include <cstdio>
#include <cstring>
#include <string>
#include <thread>

#include <dlfcn.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <ucontext.h>

#include "../include/servodesk_plc.h"
#include "motion_core/cycle/real_time.h"
#include "motion_core/plc/link.h"

namespace servodesk::core::plc {
namespace {

using namespace std::chrono_literals;

static_assert(kLayout == SERVODESK_PLC_LAYOUT && sizeof(Status) == offsetof(TGM_SERVODESK, Guard));
static_assert(kData.bytes == TGM_DATA_BYTES && kCam.bytes == TGM_CAM_ELEMENTS * sizeof(std::int32_t));

constexpr std::size_t kIni = 0;
constexpr std::size_t kInCycle = 4;
/// Between two calls of Program_01, so that an empty one does not heat a laptop.
constexpr Nanoseconds kFreeRunPause = 100us;
constexpr Nanoseconds kTimeToFinish = 100ms;
constexpr std::size_t kStackBytes = std::size_t{8} << 20U;

struct Program {
    std::int32_t (*entry)(PLC_DATA*) = nullptr;
    PLC_DATA data{};
    Nanoseconds period{0};
    std::atomic<bool> isInCall = false;
    /// On simulated time, where it is a coroutine that pauses in sleep().
    ucontext_t context{};
    Nanoseconds wakesAt{0};
};

Control* control = nullptr;
/// In the order of kEntryPoints.
std::array<Program, kEntryPoints.size()> programs;
bool isStepped = false;
Nanoseconds steppedTime{0};
Nanoseconds sleptInCycle{0};
ucontext_t steppingContext;
/// An index of `programs`, or beyond them in the library's constructors and its own threads.
thread_local std::size_t current = programs.size();

Nanoseconds readClock(clockid_t clock = CLOCK_MONOTONIC) {
    timespec time{};
    clock_gettime(clock, &time);
    return std::chrono::seconds(time.tv_sec) + Nanoseconds(time.tv_nsec);
}

std::int32_t print(std::uint32_t source, const char* text) {
    std::array<char, 1024> line{};
    const int length = std::snprintf(line.data(), line.size(), "%c%u%.1000s\n", kSeverityMark,
                                     std::min(source / 256, 2U), text != nullptr ? text : "");
    if (write(STDOUT_FILENO, line.data(), static_cast<std::size_t>(length)) < 0) {
        ++control->lostLines;
    }
    return 0;
}

void pauseUntil(Nanoseconds time) {
    Program& program = programs[current];
    program.wakesAt = time;
    swapcontext(&program.context, &steppingContext);
}

void sleep(const std::int64_t* duration) {
    constexpr std::int64_t kYear = std::int64_t{365} * 24 * 3600 * 10'000'000;
    const Nanoseconds span(100 * std::clamp<std::int64_t>(*duration, 1, kYear));
    if (current == kInCycle) {
        sleptInCycle += span;
    }
    if (!isStepped || current == programs.size()) {
        std::this_thread::sleep_for(span);
    } else if (current != kIni && current != kInCycle) {
        pauseUntil(steppedTime + std::max<Nanoseconds>(span, 50us));
    }
}

void noteSignal(int signal) {
    control->crashedIn = static_cast<std::uint32_t>(current + 1);
    control->fatalSignal = signal;
    wake(control->answered);
    raise(signal);
}

/// With a gap on either side, so that an index just outside a memory is a crash and not another's register.
template <class T>
T* mapPart(Part part) {
    auto* room = static_cast<std::byte*>(
        mmap(nullptr, part.bytes + 2 * kPageBytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
    void* place = room == MAP_FAILED ? MAP_FAILED
                                     : mmap(room + kPageBytes, part.bytes, PROT_READ | PROT_WRITE,
                                            MAP_SHARED | MAP_FIXED | MAP_POPULATE, kLinkDescriptor,
                                            static_cast<off_t>(part.start));
    if (place == MAP_FAILED) {
        std::perror("servodesk-plc");
        _exit(2);
    }
    return static_cast<T*>(place);
}

void mapMemories() {
    control = mapPart<Control>(kControl);
    isStepped = control->isStepped != 0;
    const PLC_DATA data{.structSize = sizeof(PLC_DATA),
                        .pSystem_Memory = mapPart<TGM_SYSTEM>(kSystem),
                        .pData_Memory = mapPart<std::uint8_t>(kData),
                        .pCam_Memory = mapPart<std::int32_t>(kCam),
                        .pServo_Memory = mapPart<TGM_SERVO>(kServo),
                        .pDio_Memory = mapPart<TGM_DIO>(kDio),
                        .pInterpolator_Memory = mapPart<TGM_INTERPOLATOR>(kInterpolator),
                        .pServoDesk = mapPart<TGM_SERVODESK>(kStatus),
                        .functions = {print, sleep}};
    close(kLinkDescriptor);
    for (std::size_t index = 0; index < programs.size(); ++index) {
        programs[index].data = data;
        programs[index].period = std::chrono::microseconds(index == kIni ? 0 : control->periodsUs[index - 1]);
    }
}

bool load(const char* path) {
    void* library = dlopen(path, RTLD_NOW);
    for (std::size_t index = 0; library != nullptr && index < programs.size(); ++index) {
        programs[index].entry =
            reinterpret_cast<decltype(Program::entry)>(dlsym(library, kEntryPoints[index]));
        library = programs[index].entry != nullptr ? library : nullptr;
    }
    if (library == nullptr) {
        std::snprintf(control->loadError.data(), control->loadError.size(), "%s", dlerror());
    }
    return library != nullptr;
}

/// Program_04 is just below the cycle, which waits for it. Without the right to that, niceness keeps the
/// order.
void takePriority(std::size_t index) {
    pthread_setname_np(pthread_self(), kEntryPoints[index]);
    prctl(PR_SET_TIMERSLACK, 1);
    const int stepsDown = static_cast<int>(kInCycle - index);
    const sched_param priority{.sched_priority = RealTimeClaim::kPriority - 1 - stepsDown};
    if (index == 1 || pthread_setschedparam(pthread_self(), SCHED_FIFO, &priority) != 0) {
        const auto thread = static_cast<id_t>(gettid());
        setpriority(PRIO_PROCESS, thread, index == 1 ? 19 : getpriority(PRIO_PROCESS, thread) + stepsDown);
    }
}

Nanoseconds call(std::size_t index) {
    Program& program = programs[index];
    const Nanoseconds begin = readClock();
    program.isInCall = true;
    program.entry(&program.data);
    program.isInCall = false;
    const Nanoseconds elapsed = readClock() - begin;
    const auto us = static_cast<std::uint32_t>(std::min<std::int64_t>((elapsed + 500ns) / 1us, UINT32_MAX));
    control->lastUs[index - 1] = us;
    if (us > control->longestUs[index - 1]) {
        control->longestUs[index - 1] = us;
    }
    return elapsed;
}

void runInThread(std::size_t index) {
    current = index;
    takePriority(index);
    for (Nanoseconds due = readClock(); control->mustQuit == 0;) {
        call(index);
        const Nanoseconds now = readClock();
        due = index == 1 ? now + kFreeRunPause : nextCall(due, programs[index].period, now);
        std::this_thread::sleep_for(due - now);
    }
}

void runAsCoroutine() {
    const std::size_t index = current;
    const Nanoseconds period = index == 1 ? programs[kInCycle].period : programs[index].period;
    for (Nanoseconds due = steppedTime;;) {
        call(index);
        // One that has slept beyond its period does not catch up.
        due = programs[index].wakesAt > due ? std::max(due + period, steppedTime + 1ns) : due + period;
        pauseUntil(due);
    }
}

bool isOn(std::size_t index) {
    return index == 1 || programs[index].period > 0ns;
}

void startPrograms() {
    for (std::size_t index = 1; index < kInCycle; ++index) {
        if (isOn(index) && !isStepped) {
            std::thread(runInThread, index).detach();
        } else if (isOn(index)) {
            ucontext_t& context = programs[index].context;
            getcontext(&context);
            context.uc_stack.ss_sp = mmap(nullptr, kStackBytes, PROT_READ | PROT_WRITE,
                                          MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
            context.uc_stack.ss_size = kStackBytes;
            mprotect(context.uc_stack.ss_sp, kPageBytes, PROT_NONE);
            makecontext(&context, runAsCoroutine, 0);
        }
    }
    if (!isStepped) {
        mlockall(MCL_CURRENT | MCL_ONFAULT);
        takePriority(kInCycle);
    }
}

/// All that falls due before the next cycle, by time and then by priority.
void stepOthers() {
    const Nanoseconds end = steppedTime + programs[kInCycle].period;
    while (true) {
        std::size_t next = 1;
        for (std::size_t index = 2; index < kInCycle; ++index) {
            next = isOn(index) && programs[index].wakesAt <= programs[next].wakesAt ? index : next;
        }
        if (programs[next].wakesAt >= end) {
            break;
        }
        steppedTime = programs[next].wakesAt;
        current = next;
        control->turn = static_cast<std::uint32_t>(next + 1);
        swapcontext(&steppingContext, &programs[next].context);
    }
    steppedTime = end;
}

void runCycle() {
    current = kInCycle;
    control->turn = kInCycle + 1;
    sleptInCycle = 0ns;
    const Nanoseconds busyBefore = readClock(CLOCK_THREAD_CPUTIME_ID);
    control->elapsedNs = call(kInCycle).count();
    control->busyNs = (readClock(CLOCK_THREAD_CPUTIME_ID) - busyBefore).count();
    control->sleptNs = sleptInCycle.count();
    if (isStepped) {
        stepOthers();
    }
}

/// Answers one call, and waits for the next. False if the PLC is to end.
bool answer(std::uint32_t number) {
    control->answered = number;
    wake(control->answered);
    while (control->asked == number && control->mustQuit == 0) {
        waitWhile(control->asked, number, 1s);
    }
    return control->mustQuit == 0;
}

void serve(const char* path) {
    std::uint32_t number = Control::kLoading;
    const bool isLoaded = load(path);
    control->result = isLoaded ? 1 : 0;
    if (!answer(number++) || !isLoaded) {
        return;
    }
    current = kIni;
    control->turn = kIni + 1;
    const std::int32_t result = programs[kIni].entry(&programs[kIni].data);
    control->result = result;
    // Before the answer, or the first cycle would wait for this.
    if (result == 1) {
        startPrograms();
    }
    while (answer(number++) && result == 1) {
        runCycle();
    }

    const Nanoseconds giveUpAt = readClock() + kTimeToFinish;
    const auto isInCall = [](const Program& program) { return program.isInCall.load(); };
    while (!isStepped && std::ranges::any_of(programs, isInCall) && readClock() < giveUpAt) {
        std::this_thread::sleep_for(1ms);
    }
}

}  // namespace
}  // namespace servodesk::core::plc

int main(int count, char** arguments) {
    using namespace servodesk::core::plc;
    if (count != 3 || std::to_string(getppid()) != arguments[1]) {
        std::fputs("servodesk and servoctl start this program to run a PLC. Use servoctl run --plc FILE.\n",
                   stderr);
        return 2;
    }
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    mapMemories();
    std::setvbuf(stdout, nullptr, _IOLBF, 0);
    struct sigaction action{};
    action.sa_handler = noteSignal;
    action.sa_flags = static_cast<int>(SA_RESETHAND);
    for (const int signal : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP}) {
        sigaction(signal, &action, nullptr);
    }
    serve(arguments[2]);
    // Not exit(), whose destructors would run under the programs that are still in a call.
    std::fflush(nullptr);
    _exit(0);
}

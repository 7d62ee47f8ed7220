#include "app/scope/feed/core_tap.h"

#include "app/motion/motion_service.h"
#include "app/motion/registers.h"
#include "motion_core/cycle/core.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::chrono::milliseconds kDrainPeriod{20};
constexpr std::chrono::milliseconds kCoreRetryPause{100};
/// A window that is busy for longer than this leaves a gap.
constexpr std::chrono::seconds kBufferedTime{4};
/// Bounds that buffer for hundreds of registers, at 16 MB.
constexpr std::size_t kMostBufferedWords = std::size_t{1} << 21U;

/// Shared, so that it outlasts a handler that destroys the tap.
class CoreFeed : public std::enable_shared_from_this<CoreFeed> {
public:
    CoreFeed(motion::MotionService& service, TapHandlers handlers)
        : service_(service), handlers_(std::move(handlers)), timer_(service.scheduler()) {}

    void setProbes(Probes probes) {
        wanted_ = std::make_shared<const Probes>(std::move(probes));
        if (wanted_->empty()) {
            close();
        } else if (!timer_.isActive()) {
            stepAfter(Nanoseconds(0));
        }
    }

    void close() {
        wanted_ = std::make_shared<const Probes>();
        timer_.stop();
        starting_.reset();
        for (Take* take : {&current_, &next_}) {
            if (take->recording) {
                take->recording->cancel();
            }
            *take = {};
        }
        last_.reset();
    }

    void drain() {
        const std::shared_ptr<CoreFeed> self = shared_from_this();
        while (current_.recording && current_.recording->take(row_)) {
            if (last_ && row_.time <= last_->time) {
                continue;
            }
            if (last_ && (row_.cycle != last_->cycle + 1 ||
                          row_.time - last_->time > period() + kLongestBridgedPause)) {
                lostCycles_ += row_.cycle - last_->cycle - 1;
                deliver();
                markGap(row_.time);
            }
            last_ = {row_.cycle, row_.time};
            times_.push_back(row_.time);
            rows_.insert(rows_.end(), row_.values.begin(), row_.values.end());
        }
        deliver();
    }

    std::uint64_t lostCycles() const { return lostCycles_; }

private:
    struct Take {
        std::shared_ptr<core::Recording> recording;
        std::shared_ptr<const Probes> probes;
    };
    struct Stamp {
        std::uint64_t cycle = 0;
        Nanoseconds time{0};
    };

    Nanoseconds period() const { return std::chrono::microseconds(service_.settings().cycleUs); }

    void stepAfter(Nanoseconds pause) {
        timer_.start(pause, [this] { shared_from_this()->step(); });
    }

    void step() {
        stepAfter(kDrainPeriod);
        const bool hasEnded = current_.recording && current_.recording->hasEnded();
        drain();
        if (hasEnded && current_.recording) {
            markGap(service_.scheduler().now());
            current_ = {};
        }
        if (starting_ && starting_->isDone()) {
            adoptNext();
        } else if (!starting_ && !wanted_->empty() && current_.probes != wanted_) {
            startNext();
        }
    }

    void startNext() {
        std::vector<core::Register> registers;
        for (const Probe& probe : *wanted_) {
            registers.push_back(motion::registerOf(*probe.parameter));
        }
        const std::size_t rows = std::min(static_cast<std::size_t>(kBufferedTime / period()),
                                          kMostBufferedWords / (registers.size() + 2));
        next_ = {std::make_shared<core::Recording>(std::move(registers), rows), wanted_};
        starting_ = service_.exchange({.recording = next_.recording});
    }

    void adoptNext() {
        Result<> started = starting_->result().map([](const core::Batch&) {});
        starting_.reset();
        // One that was refused has no row. One that a restart has ended does.
        if (started && next_.recording->hasEnded() && !next_.recording->take(row_)) {
            started = fail(Cause::Rejected,
                           Text::tr("The motion core has ended the recording. It makes %1 at most.")
                               .arg(core::Core::kMostRecordings));
        }
        if (!started) {
            next_ = {};
            const bool isFinal = started.error().cause == Cause::Rejected;
            isFinal ? close() : stepAfter(kCoreRetryPause);
            // A restart cancels the request, and is no failure.
            if (started.error().cause != Cause::Cancelled) {
                handlers_.failed(started.error(), isFinal);
            }
            return;
        }
        // The two have overlapped since the answer's cycle, which was before the last drain().
        if (current_.recording) {
            current_.recording->cancel();
        }
        current_ = std::exchange(next_, {});
        handlers_.planned({Text::tr("every cycle"), period()});
        drain();
    }

    /// Turns the gathered rows into columns.
    void deliver() {
        Samples samples{current_.probes, times_.size(), std::exchange(times_, {}), {}};
        const std::size_t width = samples.probes && samples.count > 0 ? samples.probes->size() : 0;
        samples.values.resize(samples.count * width);
        for (std::size_t column = 0; column < width; ++column) {
            for (std::size_t row = 0; row < samples.count; ++row) {
                samples.values[column * samples.count + row] = rows_[row * width + column];
            }
        }
        rows_.clear();
        if (width > 0) {
            handlers_.take(std::make_shared<const Samples>(std::move(samples)));
        }
    }

    void markGap(Nanoseconds notAfter) {
        if (const std::optional<Stamp> last = std::exchange(last_, std::nullopt); last && current_.probes) {
            const Nanoseconds time = std::max(last->time, std::min(last->time + period(), notAfter));
            handlers_.take(std::make_shared<const Samples>(Samples::gap(current_.probes, time)));
        }
    }

    motion::MotionService& service_;
    TapHandlers handlers_;
    std::shared_ptr<const Probes> wanted_;
    Take current_;
    Take next_;  ///< while it is starting
    std::optional<Task<Result<core::Batch>>> starting_;
    std::optional<Stamp> last_;  ///< absent after a gap
    core::Recording::Row row_;
    std::vector<Nanoseconds> times_;
    std::vector<double> rows_;
    std::uint64_t lostCycles_ = 0;
    Timer timer_;
};

class CoreTap final : public Tap {
public:
    explicit CoreTap(std::shared_ptr<CoreFeed> feed) : feed_(std::move(feed)) {}
    ~CoreTap() override { feed_->close(); }

    void setProbes(Probes probes) override { feed_->setProbes(std::move(probes)); }
    void flush() override { feed_->drain(); }
    std::uint64_t lostCycles() const override { return feed_->lostCycles(); }

private:
    std::shared_ptr<CoreFeed> feed_;
};

}  // namespace

std::unique_ptr<Tap> openCoreTap(motion::MotionService& service, TapHandlers handlers) {
    return std::make_unique<CoreTap>(std::make_shared<CoreFeed>(service, std::move(handlers)));
}

}  // namespace servodesk

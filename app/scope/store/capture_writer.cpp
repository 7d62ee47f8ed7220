#include "app/scope/store/capture_writer.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <vector>

#include "app/scope/store/recording_file.h"
#include "protocols/base/text.h"

namespace servodesk {

class CaptureWriter::Worker {
public:
    explicit Worker(std::string path) : path_(std::move(path)), thread_([this] { run(); }) {}
    ~Worker() {
        ask(nullptr, true);
        thread_.join();
    }
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    void ask(const Capture* capture, bool finishes) {
        const std::lock_guard lock(mutex_);
        if (isDone_ || asked_.finishes) {
            return;
        }
        if (capture != nullptr) {
            asked_.captures.push_back(*capture);
        }
        asked_.finishes = finishes;
        changed_.notify_all();
    }

    Result<> wait() {
        std::unique_lock lock(mutex_);
        const std::uint64_t ticket = ++asked_.settles;
        changed_.notify_all();
        changed_.wait(lock, [&] { return isDone_ || settled_ >= ticket; });
        return failure_ ? fail(*failure_) : Result<>();
    }

    bool isDone() const {
        const std::lock_guard lock(mutex_);
        return isDone_;
    }
    std::optional<Error> failure() const {
        const std::lock_guard lock(mutex_);
        return failure_;
    }
    const std::string& path() const { return path_; }
    std::uint64_t fileBytes() const { return fileBytes_; }

private:
    struct Orders {
        /// None is skipped, since a later one may have dropped samples.
        std::vector<Capture> captures;
        std::uint64_t settles = 0;  ///< counts the calls of wait()
        bool finishes = false;
    };

    void run() {
        std::unique_lock lock(mutex_);
        while (!isDone_) {
            changed_.wait(lock, [this] {
                return !asked_.captures.empty() || asked_.finishes || asked_.settles > settled_;
            });
            const Orders orders{std::exchange(asked_.captures, {}), asked_.settles, asked_.finishes};
            lock.unlock();
            const Result<> done = carryOut(orders);
            if (!done || orders.finishes) {
                file_.reset();
                latest_ = {};
            }
            lock.lock();
            settled_ = orders.settles;
            isDone_ = !done || orders.finishes;
            if (!done) {
                failure_ = done.error();
                asked_.captures.clear();
            }
            changed_.notify_all();
        }
    }

    /// Math channels are made anew whenever their formula changes, so they are written last, and once.
    static Capture measuredPart(Capture capture) {
        std::erase_if(capture.channels, [](const Channel& channel) { return !channel.formula.empty(); });
        return capture;
    }

    Result<> carryOut(const Orders& orders) {
        if (!file_) {
            if (orders.captures.empty()) {
                return {};
            }
            Result<std::unique_ptr<RecordingFile>> made =
                RecordingFile::create(path_, measuredPart(orders.captures.front()));
            if (!made) {
                return fail(made.error());
            }
            file_ = std::move(*made);
        }
        const Result<> written = write(orders);
        fileBytes_ = file_->size();
        if (!written) {
            const Error& error = written.error();
            file_->abandon(error.message);
            return fail(error.cause, Text::tr("Recording into %1 has ended: %2.").arg(path_, error.message));
        }
        return {};
    }

    Result<> write(const Orders& orders) {
        for (const Capture& capture : orders.captures) {
            if (Result<> added = file_->addSegments(measuredPart(capture)); !added) {
                return added;
            }
        }
        if (!orders.captures.empty()) {
            latest_ = orders.captures.back();
        }
        if (orders.finishes) {
            std::stable_partition(latest_.channels.begin(), latest_.channels.end(),
                                  [](const Channel& channel) { return channel.formula.empty(); });
            return file_->addSegments(latest_).and_then([this] { return file_->finish(latest_); });
        }
        return file_->addJournal(measuredPart(latest_)).and_then([&] {
            return orders.settles > settled_ ? file_->settle() : file_->tidy();
        });
    }

    const std::string path_;
    std::atomic<std::uint64_t> fileBytes_ = 0;

    mutable std::mutex mutex_;
    std::condition_variable changed_;
    Orders asked_;
    std::uint64_t settled_ = 0;
    bool isDone_ = false;
    std::optional<Error> failure_;

    // The thread's own.
    std::unique_ptr<RecordingFile> file_;
    Capture latest_;
    std::thread thread_;
};

CaptureWriter::CaptureWriter(std::string path) : worker_(std::make_unique<Worker>(std::move(path))) {}

CaptureWriter::~CaptureWriter() = default;

void CaptureWriter::write(const Capture& capture) {
    worker_->ask(&capture, false);
}

void CaptureWriter::finish(const Capture& capture) {
    worker_->ask(&capture, true);
}

Result<> CaptureWriter::wait() {
    return worker_->wait();
}

bool CaptureWriter::isDone() const {
    return worker_->isDone();
}

std::optional<Error> CaptureWriter::failure() const {
    return worker_->failure();
}

const std::string& CaptureWriter::path() const {
    return worker_->path();
}

std::uint64_t CaptureWriter::fileBytes() const {
    return worker_->fileBytes();
}

}  // namespace servodesk

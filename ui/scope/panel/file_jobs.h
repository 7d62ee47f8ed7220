#pragma once

#include <atomic>
#include <list>

#include <QTimer>

#include "app/scope/capture_file.h"
#include "ui/scope/background.h"

namespace servodesk::ui {

/// Reading and writing in the background, with progress and Cancel.
class FileJobs : public QObject {
public:
    explicit FileJobs(QObject* parent) : QObject(parent) {
        ticker_.setInterval(100);
        connect(&ticker_, &QTimer::timeout, this, [this] { changed(); });
    }

    /// `work` is given a SaveProgress. `done` gets its result, also after cancel().
    template <class Work, class Callback>
    void run(const QString& activity, const Work& work, const Callback& done) {
        const auto job = std::make_shared<Job>();
        job->activity = activity;
        jobs_.push_back(job);
        announce();
        const SaveProgress goesOn = [job](double share) {
            job->share = share;
            return !job->isCancelled;
        };
        runInBackground(
            this, [work, goesOn] { return work(goesOn); },
            [this, job, done](const auto& result) {
                jobs_.remove(job);
                announce();
                done(result);
            });
    }

    void cancel() {
        for (const std::shared_ptr<Job>& job : std::exchange(jobs_, {})) {
            job->isCancelled = true;
        }
        announce();
    }

    /// Of the latest job. Empty if there is none.
    QString activity() const { return jobs_.empty() ? QString() : jobs_.back()->activity; }
    /// From 0 to 1, or below 0 if the job does not tell.
    double share() const { return jobs_.empty() ? 0 : jobs_.back()->share.load(); }

    std::function<void()> changed;

private:
    struct Job {
        QString activity;
        std::atomic<double> share = -1;
        std::atomic<bool> isCancelled = false;
    };

    void announce() {
        jobs_.empty() ? ticker_.stop() : ticker_.start();
        changed();
    }

    std::list<std::shared_ptr<Job>> jobs_;
    QTimer ticker_;
};

}  // namespace servodesk::ui

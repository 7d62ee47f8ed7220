#pragma once

#include <future>

#include <QCoreApplication>

#include "app/project/recovery_file.h"
#include "protocols/base/scheduler.h"

class QWidget;

namespace servodesk::ui {

/// Keeps a copy of a window's unsaved work in a folder of ours, and offers what other windows have left
/// there. It never writes to a file of the user's.
class Autosave {
    Q_DECLARE_TR_FUNCTIONS(Autosave)

public:
    static constexpr std::chrono::seconds kPeriod{3};

    struct Window {
        QWidget* widget;
        /// None if all is saved.
        std::function<std::optional<UnsavedWork>()> unsavedWork;
        /// Calls `done` once the window holds the work, and not if the user keeps what is open.
        std::function<void(const UnsavedWork& work, std::function<void()> done)> recover;
        std::function<void(const QString& text)> warn;
    };

    Autosave(Scheduler& scheduler, std::string folder, Window window);
    /// Work that is still unsaved, as at a logout, stays for the next start.
    ~Autosave();
    Autosave(const Autosave&) = delete;
    Autosave& operator=(const Autosave&) = delete;

    /// Asks about one after another. False if there is none.
    bool offerRecovery();
    /// Without waiting for the period, as after a save.
    void update();

private:
    using Files = std::vector<std::shared_ptr<RecoveryFile>>;

    void offerFirstOf(Files orphans);
    static QString describe(const RecoveryFile& file, const UnsavedWork& work);
    void takeOver(std::shared_ptr<RecoveryFile> file);

    std::string folder_;
    Window window_;
    std::shared_ptr<RecoveryFile> file_;
    /// On a thread of its own: a window that waits for the disk would halt its axes.
    std::future<Result<>> writing_;
    bool hasFailed_ = false;
    Timer timer_;
};

}  // namespace servodesk::ui

#include "ui/keeping/autosave.h"

#include <QDateTime>
#include <QDialog>
#include <QFileInfo>

#include "ui/keeping/further_answer.h"
#include "ui/qt_text.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

Autosave::Autosave(Scheduler& scheduler, std::string folder, Window window)
    : folder_(std::move(folder)),
      window_(std::move(window)),
      file_(RecoveryFile::fresh(folder_)),
      timer_(scheduler) {
    timer_.start(kPeriod, [this] { update(); });
}

Autosave::~Autosave() {
    if (writing_.valid()) {
        writing_.wait();
    }
    if (const std::optional<UnsavedWork> work = window_.unsavedWork()) {
        std::ignore = file_->write(*work);
    } else {
        file_->discard();
    }
}

void Autosave::update() {
    timer_.start(kPeriod, [this] { update(); });
    if (writing_.valid()) {
        if (writing_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
            return;
        }
        const Result<> written = writing_.get();
        if (!std::exchange(hasFailed_, !written) && !written) {
            window_.warn(tr("Unsaved work would not survive a crash, so save it. %1").arg(reasonOf(written)));
        }
    }
    if (std::optional<UnsavedWork> work = window_.unsavedWork()) {
        writing_ = std::async(std::launch::async,
                              [file = file_, work = std::move(*work)] { return file->write(work); });
    } else {
        file_->discard();
    }
}

bool Autosave::offerRecovery() {
    Files orphans = RecoveryFile::claimOrphans(folder_);
    const bool hasAny = !orphans.empty();
    offerFirstOf(std::move(orphans));
    return hasAny;
}

QString Autosave::describe(const RecoveryFile& file, const UnsavedWork& work) {
    const QDateTime kept = QFileInfo(qt(file.path())).lastModified();
    const QString time = kept.toString("yyyy-MM-dd HH:mm");
    QStringList paragraphs{
        work.projectPath.empty()
            ? tr("ServoDesk ended with work that is in no file. It was last changed at %1.").arg(time)
            : tr("ServoDesk ended with unsaved changes to %1. They were last changed at %2.")
                  .arg(qt(work.projectPath), time)};
    QStringList names;
    for (const ProjectAxis& axis : work.project.axes) {
        names << qt(axis.name);
    }
    if (!names.isEmpty()) {
        constexpr qsizetype kLongestList = 200;
        const QString list = names.join(", ");
        paragraphs << tr("Its axes open in Observe: %1.")
                          .arg(list.size() > kLongestList ? list.left(kLongestList) + u'…' : list);
    }
    if (const QFileInfo own(qt(work.projectPath)); own.exists() && own.lastModified() > kept) {
        paragraphs << tr(
            "The project's file has been saved since. Saving the recovered work would replace it.");
    }
    paragraphs << tr("No file of yours changes until you save.");
    return paragraphs.join("\n\n");
}

void Autosave::offerFirstOf(Files orphans) {
    if (orphans.empty()) {
        return;
    }
    const std::shared_ptr<RecoveryFile> file = orphans.front();
    orphans.erase(orphans.begin());
    const auto discard = [this, file, orphans] {
        file->discard();
        offerFirstOf(orphans);
    };
    if (const Result<UnsavedWork> work = file->read()) {
        askConfirmation(window_.widget, tr("Recover unsaved work?"), describe(*file, *work), tr("Recover"),
                        [this, file, work] { window_.recover(*work, [this, file] { takeOver(file); }); });
        addAnswer("discard", tr("Discard"), discard);
    } else {
        askConfirmation(window_.widget, tr("Unsaved work cannot be recovered"), reasonOf(work), tr("Discard"),
                        discard);
    }
    renameCancel(tr("Later"), [this, orphans] { offerFirstOf(orphans); });
}

void Autosave::takeOver(std::shared_ptr<RecoveryFile> file) {
    if (writing_.valid()) {
        writing_.wait();
    }
    std::exchange(file_, std::move(file))->discard();
}

}  // namespace servodesk::ui

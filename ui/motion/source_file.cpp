#include "ui/motion/source_file.h"

#include <QFileInfo>

#include "app/files/file_io.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

SourceFile::SourceFile(SourceView& source, Kind kind, Scheduler& scheduler)
    : source_(source),
      kind_(std::move(kind)),
      edited_(source.edited.connect([this] { wasEditedWhileReading_ = true; })),
      reading_(scheduler) {}

bool SourceFile::isInNoFile() const {
    return source_.text() != origin_.text && !trimmed(source_.text()).empty();
}

QString SourceFile::caption() const {
    const QString name = QFileInfo(origin_.path).fileName();
    return isInNoFile() && !name.isEmpty() ? tr("%1, edited").arg(name) : name;
}

void SourceFile::afterAskingToDrop(std::function<void()> proceed) {
    if (isInNoFile()) {
        askConfirmation(&source_, kind_.replaceQuestion, kind_.lossWarning, tr("Replace"),
                        std::move(proceed));
    } else {
        proceed();
    }
}

void SourceFile::askToOpen() {
    afterAskingToDrop([this] {
        askOpenFile(&source_, kind_.openTitle, kind_.openFilter,
                    [this](const std::string& path) { load(path); });
    });
}

void SourceFile::open(const std::string& path) {
    afterAskingToDrop([this, path] { load(path); });
}

void SourceFile::openExample(const Origin& example) {
    afterAskingToDrop([this, example] {
        reading_.cancel();
        replaceText(example);
    });
}

void SourceFile::load(const std::string& path) {
    wasEditedWhileReading_ = false;
    reading_.start(
        [read = kind_.read, path] { return read(path); },
        [this, path](const Result<std::string>& text) {
            if (text && wasEditedWhileReading_) {
                showError(&source_, kind_.notOpened,
                          tr("The text changed while the file was read. Open the file again."));
            } else {
                replaceText(text.map([&path](const std::string& read) { return Origin{qt(path), read}; }));
            }
        });
}

void SourceFile::replaceText(const Result<Origin>& opened) {
    if (const QString obstacle = firstReason({source_.whyLocked(), reasonOf(opened)}); !obstacle.isEmpty()) {
        showError(&source_, kind_.notOpened, obstacle);
        return;
    }
    origin_ = *opened;
    source_.setText(opened->text);
}

void SourceFile::askToSave() {
    askSaveFile(&source_, kind_.saveTitle, kind_.saveFilter,
                origin_.path.isEmpty() ? kind_.usualName : origin_.path, [this](const std::string& path) {
                    if (const Result<> written = writeFile(path, source_.text()); !written) {
                        showError(&source_, kind_.notSaved, reasonOf(written));
                        return;
                    }
                    origin_ = {qt(path), source_.text()};
                    saved.notify();
                });
}

}  // namespace servodesk::ui
